using System.Runtime.InteropServices;
using NAudio.Wave;

namespace AuditoryModel.Tests;

public sealed class ChannelTests : Scratch
{
    private const int Rate = 44_100;
    private const string MeanWasMeasured = "mean of the channels was measured";

    [Fact]
    public void A_delay_between_the_channels_is_warned_of_and_each_channel_reads_as_it_does_alone()
    {
        string file = Stereo("delay.wav", Tone(700), Tone(700, delaySeconds: 0.00065));
        string[] loudness = ["--model", "loudness", "--full-scale", "90"];

        // The mean of two equal tones has the gain cos(π f delay), which is -17.0 dB.
        Assert.Contains("17.0 dB below", Run.Ok(["consonance", file, .. loudness]).Error, StringComparison.Ordinal);
        Assert.Contains("partly cancel", Run.Ok("consonance", file).Error, StringComparison.Ordinal);

        var alone = Run.Json(["consonance", Save("left.wav", Tone(700)), Save("right.wav", Tone(700, 0.00065)), .. loudness]);
        var each = Run.Ok(["consonance", file, "--channel", "each", "--format", "json", .. loudness]);
        Assert.Empty(each.Error);
        Assert.Equal([1, 2], each.Rows.Select(row => row.Number("channel")));
        Assert.Equal(alone.Select(row => row.Number("value")), each.Rows.Select(row => row.Number("value")));
    }

    [Theory]
    [InlineData("noise")]
    [InlineData("tones")]
    [InlineData("one side")]
    public void Unrelated_channels_are_warned_of_only_at_recorded_levels(string kind)
    {
        string file = kind switch
        {
            "noise" => Stereo("a.wav", Noise(1), Noise(2)),
            "tones" => Stereo("a.wav", Tone(1000), Tone(1070)),
            _ => Stereo("a.wav", Tone(1000), new float[Rate]),
        };
        Assert.Contains("3.0 dB below", Run.Ok("consonance", file, "--full-scale", "90").Error, StringComparison.Ordinal);
        var scaled = Run.Ok("consonance", file);
        Assert.Empty(scaled.Error);
        Assert.Contains(MeanWasMeasured, scaled.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Like_channels_get_only_the_line_whatever_their_DC()
    {
        string file = Stereo("a.wav", [.. Tone(500).Select(x => x + 0.3f)], [.. Tone(500).Select(x => x - 0.3f)]);
        var run = Run.Ok("pitch", file, "--full-scale", "90");
        Assert.Empty(run.Error);
        Assert.Contains(MeanWasMeasured, run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain(MeanWasMeasured, Run.Ok("pitch", file, "--channel", "1").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_live_stream_is_warned_of_too()
    {
        byte[] wav = File.ReadAllBytes(Stereo("delay.wav", Tone(700), Tone(700, delaySeconds: 0.00065)));
        Assert.Contains("partly cancel", Run.WithInput(wav, "track", "-").Error, StringComparison.Ordinal);
        var each = Run.WithInput(wav, "track", "-", "--channel", "each", "--summary", "--format", "json");
        Assert.Equal([1, 2], each.Rows.Select(row => row.Number("channel")).Distinct());
    }

    [Theory]
    [InlineData("pitch", "frequency_hz")]
    [InlineData("track", "pitch_hz")]
    public void Each_channel_has_its_own_pitch(string command, string field)
    {
        var rows = Run.Json(command, Stereo("a.wav", Tone(300), Tone(500)), "--channel", "each");
        var middles = rows.GroupBy(row => row.Number("channel")).Select(channel => channel.ElementAt(channel.Count() / 2));
        Assert.Equal([300, 500], middles.Select(row => Math.Round(row.Number(field))));
        Assert.EndsWith(",channel", rows[0].Fields(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("consonance")]
    [InlineData("explain")]
    [InlineData("track")]
    public void A_silent_channel_fails_alone(string command)
    {
        var run = Run.Of(command, Stereo("a.wav", new float[Rate], Tone(500)), "--channel", "each", "--format", "json");
        Assert.Equal(1, run.Status);
        Assert.Contains("a.wav (channel 1): is silent", run.Error, StringComparison.Ordinal);
        Assert.Equal([2], run.Rows.Select(row => row.Number("channel")).Distinct());
    }

    [Fact]
    public void Tables_and_batches_take_each_channel()
    {
        int[] beatsHz = [2, 10, 20, 30];
        foreach (int hz in beatsHz)
            Stereo(Invariant($"{hz}.wav"), Beating(hz), Beating(32 - hz));
        string table = Save("rated.csv", "file,rating\n" + string.Concat(beatsHz.Select(hz => Invariant($"{hz}.wav,{-hz}\n"))));
        string[] options = ["--channel", "each", "--model", "hutchinson"];

        // Interference rises with the beats' rate here, which the right channel has in the opposite order.
        var evaluated = Run.Json(["evaluate", table, .. options]);
        Assert.Equal([(1, 1), (2, -1)], evaluated.Select(row => (row.Number("channel"), Math.Round(row.Number("spearman"), 6))));
        Assert.Equal(8, Run.Json(["compare", table, "--show", "ranking", .. options]).Length);

        Run.Ok(["batch", Folder, "-o", At("part.csv"), .. options]);
        Run.Ok("merge", At("part.csv"), "-o", At("all.csv"));
        string[] lines = File.ReadAllLines(At("all.csv"));
        Assert.Equal("sound,model,value,error,revision,channel", lines[0]);
        Assert.Equal(["10.wav 1", "10.wav 2"], lines[1..3].Select(line => $"{line.Split(',')[0]} {line.Split(',')[^1]}"));
        Run.Refuses("other settings", "batch", Folder, "-o", At("part.csv"), "--model", "hutchinson");
    }

    [Fact]
    public void A_calibrator_in_one_channel_is_never_mixed_with_the_other()
    {
        string calibrator = Stereo("cal.wav", [.. Noise(1).Select(x => x / 100)], Tone(1000));
        string[] track = ["track", Save("take.wav", Tone(1000)), "--summary", "--calibrator", calibrator];
        Run.Refuses("--channel", track);
        Run.Refuses("in channel 2, not 1", [.. track, "--channel", "1"]);
        Assert.Equal(94, Run.Json([.. track, "--calibrator-channel", "2"])[0].Number("median"), 0.05);
    }

    [Fact]
    public void Each_channel_is_calibrated_by_its_own_tone()
    {
        string file = Stereo("cal.wav", Tone(1000), [.. Tone(1000).Select(x => x / 2)]);
        var rows = Run.Json("track", file, "--summary", "--calibrator", file, "--channel", "each");
        var levels = rows.Where(row => row.Text("measure") == "level_db").Select(row => Math.Round(row.Number("median"), 1));
        Assert.Equal([94, 94], levels);
    }

    [Fact]
    public void What_holds_one_channel_refuses_each() =>
        Run.Refuses("takes one channel", "cochleagram", Save("a.wav", Tone(500)), "--channel", "each", "-o", At("a.npy"));

    private static float[] Tone(double hz, double delaySeconds = 0) =>
        [.. Enumerable.Range(0, Rate).Select(n => (float)(0.2 * Math.Sin(2 * Math.PI * hz * ((double)n / Rate - delaySeconds))))];

    private static float[] Beating(double hz) => [.. Tone(1000).Zip(Tone(1005 + hz), (a, b) => a + b)];

    private static float[] Noise(int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, Rate).Select(_ => random.NextSingle() - 0.5f)];
    }

    private string Stereo(string name, float[] left, float[] right)
    {
        float[] frames = [.. left.Zip(right).SelectMany(pair => new[] { pair.First, pair.Second })];
        using var writer = new WaveFileWriter(At(name), WaveFormat.CreateIeeeFloatWaveFormat(Rate, 2));
        writer.Write(MemoryMarshal.AsBytes<float>(frames));
        return At(name);
    }
}
