namespace AuditoryModel.Tests;

/// <summary>
/// Whole, joined and damaged files, held to ffmpeg's decoding. Some Vorbis files get short pages, since ffmpeg cuts the end
/// off a sound that fits in one.
/// </summary>
public class CodedFileTests : Scratch
{
    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("-q:a 4", "mp3")]
    [InlineData("-q:a 0 -ac 2 -ar 48000", "mp3")]
    [InlineData("-q:a 2 -ar 32000", "mp3")]
    [InlineData("-q:a 4 -ar 24000", "mp3")]
    [InlineData("-q:a 4 -ar 22050 -ac 2", "mp3")]
    [InlineData("-q:a 4 -ar 16000", "mp3")]
    [InlineData("-q:a 4 -ar 11025", "mp3")]
    [InlineData("-q:a 4 -ar 8000", "mp3")]
    [InlineData("-b:a 128k -write_xing 0 -write_id3v1 1 -metadata title=a", "mp3")]
    [InlineData("-c:a mp2", "mpg")]
    [InlineData("-c:a mp2", "ts")]
    [InlineData("-c:a libmp3lame", "avi")]
    [InlineData("-f lavfi -i color=s=32x32:d=1", "ogv")]
    [InlineData("-page_duration 100000", "ogv")]
    [InlineData("", "opus")]
    [InlineData("", "webm")]
    [InlineData("", "aac")]
    [InlineData("", "wma")]
    public void Attacks_decode_as_ffmpeg_decodes_them(string options, string ending)
    {
        string coded = Shell.Ffmpeg(Attacks(), options, At($"coded.{ending}"));
        AssertSame(Reference(coded), Read(coded), 1e-4);
    }

    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("")]
    [InlineData("-ac 2 -b:a 128k")]
    [InlineData("-ar 22050 -b:a 48k")]
    public void Layer_II_decodes_as_ffmpeg_decodes_it(string options)
    {
        string coded = Shell.Ffmpeg(Attacks(), options, At("coded.mp2"));
        AssertSame(Reference(coded), Read(coded), 1e-4);
    }

    [FactNeeding(Needs.Ffmpeg)]
    public void A_LAME_tag_aligns_the_sound_with_its_source()
    {
        byte[] bytes = File.ReadAllBytes(Shell.Ffmpeg(Attacks(), "-b:a 192k", At("coded.mp3")));
        "LAME3.100"u8.CopyTo(bytes.AsSpan(bytes.AsSpan().IndexOf("Info"u8) + 120));
        float[] ours = Read(Save("lame.mp3", bytes));
        Assert.Equal(44_100, ours.Length);
        AssertSame(Reference(At("lame.mp3")), ours, 1e-4);
    }

    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("mp3", "", "mp3")]
    [InlineData("mp3", "-ac 2", "mp3")]
    [InlineData("mp3", "-ar 22050", "mp3")]
    [InlineData("mp3", "-ar 32000 -ac 2 -write_xing 0", "mp3")]
    [InlineData("mp3", "", "flac")]
    [InlineData("ogg", "-page_duration 100000", "ogg")]
    [InlineData("ogg", "-ar 22050 -ac 2 -page_duration 100000", "ogg")]
    [InlineData("flac", "-ar 22050", "flac")]
    public void Files_joined_end_to_end_give_each_part_at_its_own_rate(string firstEnding, string options, string ending)
    {
        string first = Shell.Ffmpeg(Tone(220), firstEnding == "ogg" ? "-page_duration 100000" : "", At($"a.{firstEnding}"));
        string second = Shell.Ffmpeg(Tone(110), options, At($"b.{ending}"));
        AssertJoined(first, second, Save("joined", [.. File.ReadAllBytes(first), .. File.ReadAllBytes(second)]));
    }

    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("")]
    [InlineData("-sample_fmt s16")]
    [InlineData("-ar 22050 -ac 2")]
    public void FLAC_joined_by_copying_frames_gives_every_part(string options)
    {
        string first = Shell.Ffmpeg(Tone(220), "", At("a.flac"));
        string second = Shell.Ffmpeg(Tone(110), options, At("b.flac"));
        string list = Save("list.txt", "ffconcat version 1.0\nfile a.flac\nfile b.flac\n");
        AssertJoined(first, second, Shell.Ffmpeg(list, "-c copy", At("joined.flac")));
    }

    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("-movflags +faststart", "m4a")]
    [InlineData("", "webm")]
    [InlineData("-c:a alac", "mka")]
    [InlineData("-c:a pcm_mulaw", "caf")]
    [InlineData("", "opus")]
    [InlineData("", "wv")]
    public void A_file_for_ffmpeg_that_is_cut_short_says_so(string options, string ending)
    {
        string source = Save("long.wav", Signals.Saws([440], seconds: 3, belowHz: 2000));
        byte[] whole = File.ReadAllBytes(Shell.Ffmpeg(source, options, At($"whole.{ending}")));
        Assert.Contains("cut short", WarningOf(Save("cut", whole[..(whole.Length * 2 / 3)])), StringComparison.Ordinal);
    }

    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("mp3")]
    [InlineData("ogg")]
    [InlineData("flac")]
    public void What_follows_the_sound_is_told_of_unless_it_is_a_tag(string ending)
    {
        byte[] whole = File.ReadAllBytes(Shell.Ffmpeg(Tone(220), "", At($"whole.{ending}")));
        Assert.Equal("", WarningOf(Save("tagged", [.. whole, .. "TAG"u8, .. Enumerable.Repeat((byte)'a', 125)])));
        string joined = Save("joined", [.. whole, .. File.ReadAllBytes(Tone(110))]);
        Assert.Contains("is read only to 1 s", WarningOf(joined), StringComparison.Ordinal);
    }

    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("-write_xing 0", "mp3")]
    [InlineData("-page_duration 50000", "ogg")]
    public void A_hole_is_told_of_and_in_MP3_read_past(string options, string ending)
    {
        byte[] bytes = File.ReadAllBytes(Shell.Ffmpeg(Attacks(), options, At($"whole.{ending}")));
        bytes.AsSpan(bytes.Length * 2 / 3, 500).Fill(0x55);
        Assert.Contains("damaged", WarningOf(Save("holed", bytes)), StringComparison.Ordinal);
        if (ending == "ogg")
            Assert.Contains("after it may be lost", WarningOf(At("holed")), StringComparison.Ordinal);
        else
            Assert.InRange(FormatTests.Decode(At("holed")).Samples.Length, 0.8 * 44_100, 1.1 * 44_100);
    }

    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("", "mp3", true)]
    [InlineData("", "ogg", true)]
    [InlineData("", "opus", true)]
    [InlineData("", "m4a", true)]
    [InlineData("", "flac", false)]
    [InlineData("-c:a alac", "m4a", false)]
    [InlineData("-c:a pcm_s24le", "mka", false)]
    public void Only_a_lossy_codec_brings_a_warning(string options, string ending, bool isLossy)
    {
        string error = Run.Ok("consonance", Shell.Ffmpeg(Tone(220), options, At($"a.{ending}")), "--model", "sc").Error;
        Assert.Equal(isLossy, error.Contains($"a.{ending}: coding noise lowers sc", StringComparison.Ordinal));
    }

    [FactNeeding(Needs.Ffmpeg)]
    public void Each_command_warns_once_and_only_for_models_that_move()
    {
        string file = Shell.Ffmpeg(Tone(220), "", At("0.mp3"));
        for (int n = 1; n < 5; n++)
            Shell.Ffmpeg(Tone(220 + 50 * n), "", At($"{n}.mp3"));
        string table = Save("t.csv", "id,file,rating\n" + string.Concat("01234".Select(n => $"{n},{n}.mp3,{n}\n")));
        Assert.Equal(1, Count("track", file));
        Assert.Equal(1, Count("compare", table, "--model", "sc,roughness"));
        Assert.Equal(1, Count("evaluate", table, "--model", "sc"));
        Assert.Equal(1, Count("batch", table, "-o", At("out.csv"), "--model", "sc"));
        Assert.Equal(1, Count("report", file, "-o", At("out.html")));
        Assert.Equal(0, Count("pitch", file));
        Assert.Equal(0, Count("consonance", file, "--model", "harmonicity,loudness,sharpness"));

        static int Count(params string[] words) => Run.Ok(words).Error.Split("coding noise").Length - 1;
    }

    private static void AssertSame(float[] theirs, float[] ours, double tolerance)
    {
        Assert.Equal(theirs.Length, ours.Length);
        Assert.InRange(theirs.Zip(ours, (a, b) => Math.Abs(a - b)).Max(), 0, tolerance);
    }

    private static float[] Read(string path)
    {
        var options = new AudioReadOptions { OnWarning = warning => Assert.Fail(warning) };
        return AudioFile.Read(path, options).Signal.ToArray();
    }

    private static string WarningOf(string path)
    {
        string warnings = "";
        AudioFile.Read(path, new() { OnWarning = warning => warnings += warning }).Signal.ToArray();
        return warnings;
    }

    /// <summary>Two resamplers differ at the ends of a part, so the second is compared between them.</summary>
    private void AssertJoined(string first, string second, string joined)
    {
        float[] ours = Read(joined);
        float[] head = Reference(first);
        float[] tail = Reference(second, "-ar 44100");
        AssertSame(head, ours[..head.Length], 1e-4);
        Assert.InRange(ours.Length - head.Length - tail.Length, -1, 1);
        AssertSame(tail[2000..40_000], ours[head.Length..][2000..40_000], 1e-4);
    }

    private float[] Reference(string coded, string options = "")
    {
        return Read(Shell.Ffmpeg(coded, $"{options} -c:a pcm_f32le", At("theirs.wav")));
    }

    private string Tone(double hz) => Save("tone.wav", Signals.Saws([hz], belowHz: 1000));

    /// <summary>Bursts of noise on a tone, which make an encoder use short blocks.</summary>
    private string Attacks()
    {
        var random = new Random(5);
        float[] samples = Signals.Saws([220], belowHz: 1000);
        for (int n = 0; n < samples.Length; n++)
            samples[n] += (float)((random.NextDouble() - 0.5) * Math.Exp(-(n % 5003) / 150.0));
        return Save("attacks.wav", samples);
    }
}
