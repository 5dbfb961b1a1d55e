using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace AuditoryModel.Tests;

public class FormatTests : Scratch
{
    [FactNeeding(Needs.SharedData)]
    public void Every_FLAC_test_file_matches_its_MD5()
    {
        var listed = Regex.Matches(
            File.ReadAllText(Repository.Shared("data/formats/flac/SOURCES.md")),
            @"\| (.+\.flac) \|.* (\d+) bit, STREAMINFO MD5 (\w+)");
        Assert.Equal(Directory.GetFiles(Repository.Shared("data/formats/flac"), "*.flac").Length, listed.Count);
        Assert.All(listed, row =>
        {
            int bits = (int)Repository.Numbers(row.Groups[2].Value)[0];
            byte[] pcm = [.. Decode(Repository.Shared($"data/formats/flac/{row.Groups[1]}")).Samples
                .SelectMany(sample => BitConverter.GetBytes((int)(sample * (1 << (bits - 1))))[..((bits + 7) / 8)])];
            using var md5 = IncrementalHash.CreateHash(HashAlgorithmName.MD5);
            md5.AppendData(pcm);
            Assert.Equal(row.Groups[3].Value, Convert.ToHexStringLower(md5.GetCurrentHash()));
        });
    }

    [FactNeeding(Needs.SharedData)]
    public void Every_WAV_test_file_gives_its_listed_result()
    {
        var listed = Regex.Matches(
            File.ReadAllText(Wav("SOURCES.md")),
            @"\| (\S+\.wav) \| (?:\w+, (\d+) Hz, (\d+) ch, (\d+) frames, peak (\S+)|.*?) \|(.*)\|");
        Assert.Equal(Directory.GetFiles(Wav(""), "*.wav", SearchOption.AllDirectories).Length, listed.Count);
        Assert.All(listed, row =>
        {
            string path = Wav(row.Groups[1].Value), note = row.Groups[6].Value.Trim();
            if (note == "Error.")
            {
                Assert.Throws<BadInputException>(() => Decode(path));
            }
            else if (note.StartsWith("RIFX", StringComparison.Ordinal))
            {
                Assert.All(Decode(path).Samples.Zip(Decode(path.Replace("-be", "-le")).Samples), pair =>
                    Assert.Equal(pair.Second, pair.First, 1e-6));
                Assert.Equal(Decode(path.Replace("-be", "-le")).Samples.Length, Decode(path).Samples.Length);
            }
            else if (!row.Groups[2].Success)
            {
                Assert.Equal(5 * 3, Decode(path).Samples.Length);
            }
            else if (!note.StartsWith("DISPUTED", StringComparison.Ordinal))
            {
                var (rate, channels, samples) = Decode(path);
                double[] expected = Repository.Numbers(string.Join(' ', row.Groups.Values.Skip(2).Take(4)));
                Assert.Equal(expected[..3], new double[] { rate, channels, samples.Length / channels });
                Assert.Equal(expected[3], samples.Max(Math.Abs), 1e-5 * expected[3]);
            }
        });
    }

    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("-c:a pcm_s24le -ac 6", "wav", "3")]
    [InlineData("-c:a pcm_s32le -rf64 always", "wav", "1")]
    [InlineData("-c:a pcm_f64le", "wav", "1")]
    [InlineData("-c:a pcm_s24be", "aiff", "1")]
    [InlineData("-c:a pcm_f32be", "aiff", "1")]
    [InlineData("-c:a flac", "flac", "1")]
    [InlineData("-c:a alac", "m4a", "1")]
    public void One_sound_in_any_lossless_form_has_one_value_and_one_level(string options, string ending, string channel)
    {
        string original = Save("fifth.wav", Signals.JustFifth),
            converted = Shell.Ffmpeg(original, options, At($"converted.{ending}"));
        File.Move(converted, At("no ending"));
        Assert.Equal(
            Run.Json("consonance", original, "--full-scale", "80")[0].Number("value"),
            Run.Json("consonance", At("no ending"), "--full-scale", "80", "--channel", channel)[0].Number("value"),
            0.02);
    }

    [Fact]
    public void Sixteen_bits_give_the_level_and_nearly_the_value_of_floats()
    {
        float[] chord = Sound.Of(Chord.Parse("Cmaj"), Timbre.Saw).Signal.Normalise(0.1).ToArray();
        var rows = Run.Json("consonance", Save("16.wav", chord, bits: 16), Save("32.wav", chord), "--full-scale", "90");
        Assert.Equal(rows[1].Number("value"), rows[0].Number("value"), 0.02);
    }

    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("-c:a pcm_s16le", "aiff", -150)]
    [InlineData("-c:a pcm_mulaw", "wav", -150)]
    [InlineData("-c:a pcm_alaw", "aiff", -150)]
    [InlineData("-c:a adpcm_ms -ac 2", "wav", -50)]
    [InlineData("-c:a adpcm_ima_wav -ac 2", "wav", -30)]
    [InlineData("-b:a 192k -ac 2", "mp3", -80)]
    [InlineData("-ar 22050", "mp3", -80)]
    [InlineData("-ar 8000", "mp3", -150)]
    [InlineData("-c:a libvorbis -ac 2", "ogg", -100)]
    [InlineData("-c:a libvorbis -ac 6", "ogg", -150)]
    [InlineData("-c:a aac", "m4a", -150)]
    public void A_coded_file_decodes_as_ffmpeg_decodes_it(string options, string ending, double errorDb)
    {
        // ffmpeg rounds both kinds of ADPCM in its own way.
        string coded = Shell.Ffmpeg(Save("fifth.wav", Signals.JustFifth), options, At($"coded.{ending}"));
        float[] theirs = Decode(Shell.Ffmpeg(coded, "-c:a pcm_f32le", At("theirs.wav"))).Samples, ours = Decode(coded).Samples;
        Assert.InRange(ours.Length - theirs.Length, 0, 2 * 1152);
        Assert.InRange(
            Signals.ErrorDb(theirs.Select(x => (double)x), ours.Select(x => (double)x)), double.NegativeInfinity, errorDb);
    }

    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("aiff")]
    [InlineData("flac")]
    [InlineData("mp3")]
    [InlineData("ogg")]
    public void A_file_cut_short_gives_what_is_there_with_a_warning(string ending)
    {
        byte[] whole =
            File.ReadAllBytes(Shell.Ffmpeg(Save("long.wav", Signals.Saws([440], seconds: 4)), "", At($"whole.{ending}")));
        var run = Run.Ok("pitch", Save("cut", whole[..(whole.Length * 2 / 3)]), "--format", "json");
        Assert.Equal(440, run.Rows[0].Number("frequency_hz"), 0.1);
        Assert.Contains("cut short", run.Error, StringComparison.Ordinal);
    }

    [FactNeeding(Needs.Ffmpeg)]
    public void A_flipped_bit_in_a_FLAC_file_is_found_and_an_ID3_tag_before_it_is_passed_over()
    {
        byte[] flac = File.ReadAllBytes(Shell.Ffmpeg(Save("fifth.wav", Signals.JustFifth), "", At("fifth.flac")));
        Run.Ok("pitch", Save("tagged.flac", [.. "ID3"u8, 3, 0, 0, 0, 0, 1, 0, .. new byte[128], .. flac]));
        flac[flac.Length / 2] ^= 4;
        Run.Refuses("is damaged at 0.", "pitch", Save("flipped.flac", flac));
    }

    [Fact]
    public void Without_ffmpeg_the_message_names_the_format_and_the_remedy()
    {
        string path = Save("phone.m4a", [0, 0, 0, 24, .. "ftypM4A "u8, .. new byte[100]]);
        using var stream = File.OpenRead(path);
        Assert.Null(AudioFormats.Decode(stream, out string? format));
        var error = Assert.Throws<BadInputException>(() => FfmpegDecoder.Open(path, format, program: "no-such-ffmpeg"));
        Assert.StartsWith("is M4A or MP4, which needs ffmpeg", error.Message, StringComparison.Ordinal);
    }

    [FactNeeding(Needs.Ffmpeg)]
    public void A_playlist_is_not_followed_to_other_files()
    {
        Save("fifth.wav", Signals.JustFifth);
        Run.Refuses("is not audio", "consonance", Save("list.wav", "ffconcat version 1.0\nfile fifth.wav\n"));
    }

    [Fact]
    public void Standard_input_takes_WAV_and_raw_PCM()
    {
        string path = Save("fifth.wav", Signals.JustFifth, bits: 24);
        byte[] wav = File.ReadAllBytes(path);
        double expected = Run.Json("consonance", path)[0].Number("value");
        Assert.Equal(expected, Run.WithInput(wav, "consonance", "-", "--format", "json").Rows[0].Number("value"));
        Assert.Equal(
            expected,
            Run.WithInput(wav[44..], Run.Words("consonance - --raw s24le --rate 44100 --format json")).Rows[0].Number("value"));
        Assert.Equal(expected, Run.WithInput(wav, "track", "-", "--format", "json").Rows[50].Number("sc"), 0.1);
        Run.Refuses("add --rate", "consonance", "-", "--raw", "s16le");
        Run.Refuses("leave out --rate", "consonance", Save("headed.wav", wav), "--rate", "44100");
        Assert.Contains("leave out --rate", Run.WithInput(wav, "track", "-", "--rate", "44100").Error, StringComparison.Ordinal);
        Assert.Equal(
            Run.WithInput(wav, "track", "-").Output,
            Run.WithInput(wav[44..], Run.Words("track - --raw s24le --rate 44100")).Output);
        Run.Refuses("-: is empty", "consonance", "-");
    }

    private static string Wav(string name) => Repository.Shared($"data/formats/wav/{name}");

    internal static (int Rate, int Channels, float[] Samples) Decode(string path)
    {
        using var decoder = AudioFormats.Open(path, raw: null);
        var samples = new List<float>();
        var block = new float[4096];
        for (int frames; (frames = decoder.Read(block)) > 0;)
            samples.AddRange(block.AsSpan(0, frames * decoder.Channels));
        return (decoder.SampleRate, decoder.Channels, [.. samples]);
    }
}
