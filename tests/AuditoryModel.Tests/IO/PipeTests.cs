using System.IO.Pipes;
using System.Runtime.Versioning;

namespace AuditoryModel.Tests;

/// <summary>Pipes, signals and child processes. A wait without end fails at a time limit.</summary>
[UnsupportedOSPlatform("windows")]
public class PipeTests : Scratch
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private static readonly Dictionary<string, Action<string>> Readers = new()
    {
        ["audio"] = path => AudioFile.Read(path),
        ["table"] = path => SoundTable.Read(path),
        ["timbre"] = path => TimbreFile.Read(path),
        ["scale"] = path => ScalaFile.Read(path),
        ["map"] = path => KeyboardMapFile.Read(path),
        ["midi"] = path => MidiPiece.Read(path),
        ["digest"] = path => Corpus.Digest(path),
    };

    public static TheoryData<string> Kinds => [.. Readers.Keys];

    [TheoryNeeding(Needs.Bash)]
    [MemberData(nameof(Kinds))]
    public async Task A_wait_for_a_named_pipe_can_be_cancelled(string kind)
    {
        string pipe = NamedPipe("pipe");
        await AssertCancellable(() => Readers[kind](pipe));
        using var silentWriter = new FileStream(pipe, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        await AssertCancellable(() => Readers[kind](pipe));
    }

    [Fact]
    public async Task A_wait_for_a_callers_stream_can_be_cancelled()
    {
        using var writer = new AnonymousPipeServerStream(PipeDirection.Out);
        using var reader = new AnonymousPipeClientStream(PipeDirection.In, writer.ClientSafePipeHandle);
        await AssertCancellable(() => AudioFile.FromStream(reader));
        await AssertCancellable(() => AudioFile.OpenLive(reader));
    }

    [FactNeeding(Needs.Bash)]
    public async Task A_pipe_without_a_writer_is_given_up_but_a_slow_writer_is_not()
    {
        Save("a.wav", Signals.JustFifth);
        string unwritten = NamedPipe("unwritten");
        var refusal = Task.Run(() => Run.Refuses("no program opened", "consonance", unwritten));
        Assert.Equal(0, Bash("auditory consonance <(sleep 13; cat a.wav) --model sc").Status);
        await refusal.WaitAsync(Patience);
    }

    [FactNeeding(Needs.Bash)]
    public async Task A_cancelled_read_takes_nothing_from_the_next_whose_writer_comes_late()
    {
        string pipe = NamedPipe("pipe");
        await AssertCancellable(() => InputFile.ReadAll(pipe, 100));
        var read = Task.Run(() => InputFile.ReadAll(pipe, 100));
        Bash("sleep 0.3; printf abc >pipe");
        Assert.Equal("abc"u8.ToArray(), await read.WaitAsync(Patience));
    }

    [TheoryNeeding(Needs.Bash)]
    [InlineData("consonance --chord 'C4 E4' --timbre {0} --model sc --format csv", "timbre.csv")]
    [InlineData("consonance --chord 'C4 E4' --timbre {0} --model sc --format csv", "note.wav")]
    [InlineData("batch chords.csv --tuning {0} -o out.csv --restart && cat out.csv", "scale.scl")]
    public void Process_substitution_gives_what_the_file_gives(string command, string file)
    {
        Save("timbre.csv", "1,1\n2.1,0.5\n");
        Save("note.wav", Signals.Saws([220], seconds: 1));
        Save("chords.csv", "chord\nC4 E4\n");
        Run.Ok("temperament", "export", "pythagorean", "-o", At("scale.scl"));
        var piped = Bash("auditory " + command.Replace("{0}", $"<(cat {file})"));
        Assert.True(piped.Status == 0, piped.Error);
        Assert.Equal(Bash("auditory " + command.Replace("{0}", file)).Output, piped.Output);
    }

    [FactNeeding(Needs.Bash, Needs.Ffmpeg)]
    public void A_piped_calibrator_serves_every_channel()
    {
        Shell.Ffmpeg(Save("mono.wav", Signals.Saws([1000], seconds: 1)), "-ac 2", At("a.wav"));
        const string Command = "auditory consonance a.wav --channel each --model sc --calibrator ";
        var piped = Bash(Command + "<(cat a.wav)");
        Assert.True(piped.Status == 0, piped.Error);
        Assert.Equal(Bash(Command + "a.wav").Output, piped.Output);
    }

    [FactNeeding(Needs.Bash)]
    public void A_named_pipe_in_a_folder_gets_an_error_row()
    {
        Save("a.wav", Signals.JustFifth);
        NamedPipe("b.wav");
        string rows = Bash("auditory batch . -o out.csv; cat out.csv").Output;
        Assert.Contains("\na.wav,sc,", rows);
        Assert.Contains("\nb.wav,,,\"is a pipe", rows);
    }

    [TheoryNeeding(Needs.Bash)]
    [InlineData("out.wav", "synth --chord C4 -o out.wav")]
    [InlineData("out.csv.jsonl", "batch chords.csv -o out.csv")]
    [InlineData(".out.csv.lock", "batch chords.csv -o out.csv")]
    [InlineData("shard.csv.jsonl", "merge shard.csv -o out.csv")]
    public void A_pipe_is_refused_as_an_output_or_a_record(string pipe, string command)
    {
        Save("chords.csv", "chord\nC4 E4\n");
        NamedPipe(pipe);
        var run = Bash($"auditory {command}");
        Assert.Equal(1, run.Status);
        Assert.Contains("is a pipe", run.Error);
    }

    [FactNeeding(Needs.Bash)]
    public void A_live_track_ends_quietly_when_its_reader_leaves()
    {
        var run = Bash("yes 2>/dev/null | auditory track - --rate 44100 --format csv | head -2; exit ${PIPESTATUS[1]}");
        Assert.Equal((0, 2, ""), (run.Status, run.Output.Count('\n'), run.Error));
    }

    [FactNeeding(Needs.Bash, Needs.Perl)]
    public void A_hang_up_leaves_no_temporary_file()
    {
        // Under nohup the signal is ignored, which a shell cannot undo.
        var run = Bash("""
            mkdir tmp; mkfifo input; exec 3<>input
            TMPDIR=$PWD/tmp perl -e '$SIG{HUP} = "DEFAULT"; exec @ARGV' dotnet "$AUDITORY_DLL" consonance - <input &
            until compgen -G 'tmp/*.tmp' >/dev/null || ((SECONDS > 60)); do sleep 0.1; done
            sleep 0.3; kill -HUP $!; wait $!
            """);
        Assert.Equal(128 + 1, run.Status);
        Assert.Empty(Directory.GetFileSystemEntries(At("tmp")));
    }

    [FactNeeding(Needs.Bash, Needs.Ffmpeg)]
    public void Ffmpeg_is_read_while_SIGCHLD_is_ignored()
    {
        Shell.Ffmpeg(Save("a.wav", Signals.JustFifth), "", At("a.m4a"));
        var run = Bash("""trap "" CHLD; exec dotnet "$AUDITORY_DLL" consonance a.m4a --model sc""");
        Assert.Equal(Bash("auditory consonance a.m4a --model sc"), run);
        Assert.Equal(0, run.Status);
    }

    [FactNeeding(Needs.Bash)]
    public async Task A_stalled_ffmpeg_can_be_cancelled_and_is_given_up_and_stopped()
    {
        string program = Save("stalled", $"#!/bin/sh\necho $$ >'{At("id")}'\nexec sleep 100\n");
        File.SetUnixFileMode(program, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        await AssertCancellable(() => FfmpegDecoder.Open("a.m4a", null, program));
        var error = Assert.Throws<BadInputException>(() => FfmpegDecoder.Open("a.m4a", null, program, stallSeconds: 1));
        Assert.Equal("cannot be read: ffmpeg gave nothing for 1 s", error.Message);
        Assert.Contains("No such process", Bash("LC_ALL=C; kill -0 $(cat id)").Error);
    }

    /// <summary>The file systems of macOS and Windows hold no such names.</summary>
    [TheoryNeeding(Needs.Linux, Needs.Bash)]
    [InlineData("auditory consonance $name.wav")]
    [InlineData("auditory synth --chord C4 -o new-$name.wav")]
    [InlineData("auditory batch . -o out.csv")]
    [InlineData("rm $name.wav; mkdir $name; auditory batch . -o out.csv")]
    public void A_name_in_Latin_1_gets_its_true_cause(string command)
    {
        Save("a.wav", Signals.JustFifth);
        var run = Bash($"name=$'fl\\xfbte'; trap 'rm -r fl*' EXIT; cp a.wav $name.wav; {command}");
        Assert.Equal(1, run.Status);
        Assert.Contains("not in UTF-8", run.Error);
    }

    private static async Task AssertCancellable(Action read)
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromSeconds(0.2));
        var reading = Task.Run(() =>
        {
            using var watch = Cores.Watch(stop.Token, null);
            read();
        });
        await Assert.ThrowsAsync<OperationCanceledException>(() => reading.WaitAsync(Patience));
    }

    private string NamedPipe(string name)
    {
        Assert.Equal(0, Bash($"mkfifo {name}").Status);
        return At(name);
    }

    private Run Bash(string script) => Shell.Bash($$"""auditory() { dotnet "$AUDITORY_DLL" "$@"; }; {{script}}""", Folder);
}
