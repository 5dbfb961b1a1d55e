using System.Runtime.InteropServices;

namespace AuditoryModel.Tests;

public class TapTests : Scratch
{
    [Theory]
    [InlineData(Tap.OuterEar, true)]
    [InlineData(Tap.OuterEar, false)]
    [InlineData(Tap.Filterbank, true)]
    [InlineData(Tap.Filterbank, false)]
    [InlineData(Tap.HairCells, true)]
    [InlineData(Tap.HairCells, false)]
    public void Every_channel_agrees_with_float64_to_minus_80_dB(Tap tap, bool hasOuterEar)
    {
        float[] noise = Signals.Noise(3, 0.4);
        double gain = 1000 / Math.Sqrt(noise.Average(x => (double)x * x));
        double[] pressure = Array.ConvertAll(noise, x => gain * x);
        double[] inner = hasOuterEar ? PlainCochlea.Ear(pressure) : pressure;
        var ear = new CochleaSettings { OuterEar = hasOuterEar ? OuterEar.Threshold : OuterEar.None };
        var signals = ChannelSignals.Of(noise.AsSound(), tap, ear);
        float[,] ours = signals.ToArray();

        Assert.Equal(noise.Length, ours.GetLength(0));
        Assert.All(Enumerable.Range(0, signals.Channels), channel =>
        {
            double[] expected = tap switch
            {
                Tap.OuterEar => inner,
                Tap.Filterbank => PlainCochlea.Membrane(inner, signals.CentresHz[channel]),
                _ => PlainCochlea.Channel(inner, signals.CentresHz[channel]),
            };
            Assert.InRange(Signals.ErrorDb(expected, expected.Select((_, n) => (double)ours[n, channel])), -300, -80);
        });
    }

    [Fact]
    public void The_built_in_stages_give_the_same_for_blocks_of_any_length()
    {
        double[] centresHz = [100, 500, 900, 3000, 7000];
        float[] noise = Signals.Noise(1, 0.15);
        Assert.InRange(
            Signals.ErrorDb(InBlocks(_ => noise.Length), InBlocks(random => 1 + random.Next(90))), double.NegativeInfinity, -120);

        double[] InBlocks(Func<Random, int> size)
        {
            var outerEar = OuterEar.Threshold.Start();
            var filterbank = Filterbank.Gammatone.Start(centresHz);
            var hairCells = HairCells.Rectifier.Start(centresHz);
            float[] input = [.. noise];
            var output = new float[input.Length * centresHz.Length];
            var random = new Random(1);
            for (int start = 0, count; start < input.Length; start += count)
            {
                count = Math.Min(size(random), input.Length - start);
                var channels = output.AsSpan(start * centresHz.Length, count * centresHz.Length);
                outerEar(input.AsSpan(start, count));
                filterbank(input.AsSpan(start, count), channels);
                hairCells(channels);
            }

            return Array.ConvertAll(output, x => (double)x);
        }
    }

    [Fact]
    public void One_channel_as_a_signal_is_its_column_and_a_DC_offset_is_ignored()
    {
        float[] tone = Signals.Of(time => Signals.Sine(1000, time), 0.2);
        var ear = new CochleaSettings { OuterEar = OuterEar.None };
        float[,] all = ChannelSignals.Of(tone.AsSound(), Tap.Filterbank, ear).ToArray();
        float[] one = ChannelSignals.Of(Array.ConvertAll(tone, x => x + 3).AsSound(), Tap.Filterbank, ear).Channel(23).ToArray();
        Assert.Equal(tone.Length, one.Length);
        Assert.InRange(Signals.ErrorDb(one.Select((_, n) => (double)all[n, 23]), one.Select(x => (double)x)), -300, -80);
    }

    [Theory]
    [InlineData("ear", "gammatone", 1)]
    [InlineData("filterbank", "gammatone", 64)]
    [InlineData("filterbank", "carfac", 83)]
    [InlineData("hair-cells", "carfac", 83)]
    public void The_command_writes_the_same_floats_as_npy_and_wav_and_lists_the_channels(string tap, string bank, int channels)
    {
        string[] command = ["signals", "--chord", "A4", "--duration", "0.1", "--tap", tap, "--filterbank", bank, "-o"];
        var rows = Run.Json([.. command, At("a.npy")]);
        Run.Ok([.. command, At("a.wav")]);
        byte[] npy = File.ReadAllBytes(At("a.npy"));

        Assert.Equal(channels, rows.Length);
        Assert.Equal("channel,centre_hz", rows[0].Fields());
        Assert.Contains($"'shape': (4410, {channels})", System.Text.Encoding.ASCII.GetString(npy, 10, 100));
        float[] top = AudioFile.Read(At("a.wav"), new() { Channel = channels }).Signal.ToArray();
        Assert.Equal(MemoryMarshal.Cast<byte, float>(npy.AsSpan(128)).ToArray().Chunk(channels).Select(row => row[^1]), top);
    }

    [Fact]
    public void A_wav_past_4_GB_is_refused_before_it_is_begun() =>
        Run.Refuses("write .npy", "signals", "--chord", "A4", "--timbre", "sine", "--duration", "400", "-o", At("a.wav"));
}
