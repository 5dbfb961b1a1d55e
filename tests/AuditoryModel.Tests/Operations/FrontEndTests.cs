using System.Text.Json;
using System.Text.RegularExpressions;
using AuditoryModel.Native;
using AuditoryModel.Operations;

namespace AuditoryModel.Tests;

/// <summary>The command line and the C interface must give the same rows, files, warnings and refusals.</summary>
public sealed partial class FrontEndTests : Scratch
{
    /// <summary>A line that works and one that is refused, for each command. <c>~</c> is the test's folder.</summary>
    private static readonly (string Command, string Good, string Bad)[] Lines =
    [
        ("consonance", "~/in/a.wav --chord Cmaj --model sc,chord --kameoka", "--chord A4 --calibrator-level 114"),
        ("pitch", "~/in/a.wav --chord A3 --a4 415 --pitch-high 900", "--chord H9x"),
        ("notes", "~/in/a.wav --a4 415 -o ~/out/n.mid", "~/in/a.wav -o ~/out/n.wav"),
        ("cochleagram", "--chord A4 --duration 0.1 --channels 8 -o ~/out/c.npy", "--chord A4 --chord E5 -o ~/out/c.npy"),
        ("signals", "--chord A4 --duration 0.1 --tap ear --low 90 -o ~/out/s.wav", "--chord A4 --tap nose -o ~/out/s.wav"),
        ("synth", "~/rated.csv --duration 0.1 --bits 16 -o ~/out", "--chord C8 --rate 8000 -o ~/out/high.wav"),
        ("tones", "--chord Am7/G --chord 4:5:6 --tuning meantone", "--chord A4 --a4 5"),
        ("models", "", "--threads 0"),
        ("curve", "--step 20 --model sethares --timbre harmonics:6 --extrema", "--triads --smooth 5"),
        ("compare", "chords --model sethares,hutchinson --show ranking", "chords --model sc"),
        ("evaluate", "~/rated.csv --model hutchinson,vassilakis", "~/rated.csv --rating-column missing"),
        ("explain", "--chord Cmaj --chord Cdim", "--chord Cmaj --model sc"),
        ("track", "~/in/a.wav --hop 0.1 --model sc,hutchinson", "~/in/a.wav --start 9"),
        ("chords", "~/in/a.wav --model hutchinson,huron --from-notes", "~/in/a.wav --model nonesuch"),
        ("batch", "~/in --model hutchinson -o ~/out/b.csv", "~/in --shard x -o ~/out/b.csv"),
        ("merge", "~/part.csv -o ~/out/m.csv", "~/rated.csv -o ~/out/m.csv"),
        ("temperament list", "", "--threads -1"),
        ("temperament show", "werckmeister3", "nonesuch"),
        ("temperament frequencies", "19edo --a4 415", "equal --kbm ~/none.kbm"),
        ("temperament purity", "vallotti", "~/none.scl"),
        ("temperament keys", "meantone --chords", "equal --chord-weights 1,x"),
        ("temperament rank", "equal vallotti 5edo", "equal nonesuch"),
        ("temperament design", "--max-fifth-error 3 --seed 1 -o ~/out/d.scl", "-o ~/out/d.txt"),
        ("temperament survey", "--from 11 --to 13", "--from 13 --to 11"),
        ("temperament export", "vallotti --a4 415 -o ~/out/v.scl", "vallotti -o ~/out/v.txt"),
        ("report", "~/in/a.wav --model hutchinson -o ~/out/r.html", "-o ~/out/r.html"),
    ];

    public FrontEndTests()
    {
        Directory.CreateDirectory(At("in"));
        Directory.CreateDirectory(At("out"));
        Run.Ok("synth", "--chord", "A3 E4", "--duration", "0.6", "-o", At("in/a.wav"));
        Save("rated.csv", "id,chord,rating\na,C4 G4,6\nb,C4 E4,5\nc,C4 F#4,3\nd,C4 C#4,1\n");
    }

    public static TheoryData<string> Commands => [.. Catalogue.All.Select(entry => entry.Name)];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Both_give_the_same_rows_files_and_warnings(string command)
    {
        Run.Ok("batch", At("in"), "--model", "sethares", "-o", At("part.csv"));
        string[] words = Words(Lines.Single(line => line.Command == command).Good);
        bool isBatch = command is "batch" or "merge";
        var shell = Run.Ok([.. command.Split(' '), .. words, "--format", isBatch ? "csv" : "json"]);
        var files = TakeFiles();
        var engine = Call(command, words);

        Assert.Null(engine.Error);
        Assert.Equal(files, TakeFiles());
        Assert.True(files.Count > 0 || shell.Rows.Length > 0);
        Assert.Equal(Messages(shell), engine.Warnings.Select(Plain));
        if (isBatch)
            Assert.Equal([At("in/a.wav")], engine.Columns["sound"].Select(sound => Path.Combine(At("in"), (string)sound!)));
        else if (shell.Output.Length > 0)
            AssertSameRows(shell.Rows, engine);
        else
            Assert.Empty(engine.Columns);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void Both_refuse_alike(string command) =>
        AssertSameRefusal(command, Words(Lines.Single(line => line.Command == command).Bad));

    [Theory]
    [MemberData(nameof(Commands))]
    public void Both_refuse_a_word_for_every_number(string command)
    {
        string[] good = Words(Lines.Single(line => line.Command == command).Good);
        foreach (var option in Catalogue.Create(command)!.Options.Where(option => option.Kind is "number" or "whole"))
        {
            int place = Array.IndexOf(good, $"--{option.Name}");
            string[] others = place < 0 ? good : [.. good[..place], .. good[(place + 2)..]];
            AssertSameRefusal(command, [.. others, $"--{option.Name}", "0,5"]);
        }
    }

    private static void AssertSameRows(JsonElement[] rows, EngineCall engine)
    {
        Assert.Equal(rows[0].Fields().Split(',').Order(), engine.Columns.Keys.Order());
        foreach (var (name, cells) in engine.Columns)
        {
            Assert.Equal(rows.Length, cells.Length);
            foreach (var (printed, cell) in rows.Select(row => row.GetProperty(name)).Zip(cells))
            {
                if (cell is double number && double.IsFinite(number))
                    Assert.Equal(printed.GetDouble(), number, 1e-9 * Math.Abs(number));
                else
                    Assert.Equal(printed.GetString(), cell as string);
            }
        }
    }

    private static void AssertSameRefusal(string command, string[] words)
    {
        var shell = Run.Of([.. command.Split(' '), .. words]);
        var engine = Call(command, words);
        Assert.NotEqual(0, shell.Status);
        Assert.Equal(Status.BadInput, engine.Status);
        Assert.Equal(Assert.Single(Messages(shell)), Plain(engine.Error!));
    }

    private static EngineCall Call(string command, string[] words)
    {
        var options = Catalogue.Create(command)!.Options;
        var given = new List<(string, string)>();
        for (int i = 0; i < words.Length; i++)
        {
            string word = words[i] == "-o" ? "--output" : words[i];
            given.Add(Array.Find(options, option => $"--{option.Name}" == word) switch
            {
                null => (options.Single(option => option.IsArgument).Name, word),
                SwitchOption option => (option.Name, "true"),
                var option => (option.Name.Replace('-', '_'), words[++i]),
            });
        }

        return EngineCall.Of(command, [.. given]);
    }

    private static string[] Messages(Run shell) =>
        [.. shell.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(Plain)];

    /// <summary>A message without what depends on the caller's spelling.</summary>
    private static string Plain(string message) => Spelling().Replace(message, "");

    [GeneratedRegex("; see 'auditory .*|, as in: .*|auditory:?|warning:|note:|[-_= ]")]
    private static partial Regex Spelling();

    private string[] Words(string line) =>
        [.. Run.Words(line).Select(word => word.Replace("~", Folder, StringComparison.Ordinal))];

    /// <summary>The digests of the files that were written, which are then deleted.</summary>
    private Dictionary<string, string> TakeFiles()
    {
        var files = Directory.GetFiles(At("out")).ToDictionary(path => path, Corpus.Digest);
        Array.ForEach([.. files.Keys], File.Delete);
        return files;
    }
}
