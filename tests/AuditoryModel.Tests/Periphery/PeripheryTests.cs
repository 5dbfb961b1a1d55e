using CsCheck;

namespace AuditoryModel.Tests;

public class PeripheryTests
{
    private const int Length = 4 * EarFilter.BlockLength;

    public static TheoryData<int> Lanes => [4, 8, 16];

    [Theory]
    [MemberData(nameof(Lanes))]
    public void Every_width_agrees_with_float64_to_minus_100_dB_in_every_channel(int lanes)
    {
        CochleaSettings[] layouts = [new(), new() { Channels = 21, LowHz = 20, HighHz = 20_000, Spacing = ChannelSpacing.Erb }];
        Property.Holds(Gen.Select(Gen.Int, Property.OneOf(layouts)), 3, example =>
        {
            float[] input = Array.ConvertAll(Signals.Noise(example.Item1)[..Length], x => 3000 * x);
            Assert.InRange(WorstErrorDb(example.Item2, lanes, input, Array.ConvertAll(input, x => (double)x)), -200, -100);
        });
    }

    [Theory]
    [MemberData(nameof(Lanes))]
    public void With_the_ear_filter_in_front_it_still_agrees_to_minus_100_dB(int lanes)
    {
        float[] input = Array.ConvertAll(Signals.Noise(7)[..Length], x => 3000 * x);
        double[] plain = PlainCochlea.Ear(Array.ConvertAll(input, x => (double)x));
        var ear = EarFilter.Create((VectorWidth)lanes);
        for (int start = 0; start < Length; start += EarFilter.BlockLength)
            ear.Process(input.AsSpan(start));

        Assert.InRange(Signals.ErrorDb(plain, input.Select(x => (double)x)), -200, -145);
        Assert.InRange(WorstErrorDb(new(), lanes, input, plain), -200, -100);
    }

    [Theory]
    [InlineData(250, 2.4 - 11.4)]
    [InlineData(1000, 0)]
    [InlineData(3150, 2.4 + 6)]
    [InlineData(8000, 2.4 - 12.6)]
    public void The_ear_filter_is_the_inverted_ISO_226_threshold(double hz, double gainDb)
    {
        double gain = EarResponse.Taps.Index().Sum(tap => tap.Item * Math.Cos(2 * Math.PI * hz * (tap.Index - 512) / 44_100));
        Assert.Equal(gainDb, 20 * Math.Log10(gain), 0.2);
    }

    [Fact]
    public void Channels_lie_in_equal_steps_of_Traunmullers_Bark_or_of_ERB_rate()
    {
        double[] bark = Array.ConvertAll(CochleaSettings.Default.CentresHz(), hz => 26.81 * hz / (1960 + hz) - 0.53);
        double[] erbs = Array.ConvertAll(
            new CochleaSettings { Spacing = ChannelSpacing.Erb }.CentresHz(), hz => 21.4 * Math.Log10(0.00437 * hz + 1));
        Assert.All(bark.Zip(bark.Skip(1)), pair => Assert.Equal(0.3685, pair.Second - pair.First, 1e-4));
        Assert.All(erbs.Zip(erbs.Skip(1)), pair => Assert.Equal(0.5996, pair.Second - pair.First, 1e-4));
    }

    [Fact]
    public void The_50_Hz_channel_has_gain_1_at_its_centre()
    {
        float[] tone = Signals.Of(time => 1000 * Signals.Sine(50, time))[..(1376 * 32)];
        var activity = new float[4 * tone.Length];
        new GammatoneBank(GammatoneCoefficients.For(new(CochleaSettings.Default.CentresHz(), VectorWidth.Bits128)))
            .Process(0, tone, activity);

        // Ten periods of a half-wave rectified sine average its amplitude over π.
        Assert.Equal(1000 / Math.PI, Enumerable.Range(30_000, 8820).Average(n => activity[4 * n]), 0.05);
    }

    [Fact]
    public void What_would_fold_onto_the_beat_band_is_100_dB_down()
    {
        for (int image = 1; image <= 16; image++)
        {
            for (double hz = -300; hz <= 300; hz += 12.5)
                Assert.InRange(Math.Abs(BeatDecimator.Gain(image * 44_100 / 32.0 + hz)), 0, 1e-5);
        }
    }

    [Fact]
    public void Silence_leaves_no_denormals_and_running_allocates_nothing()
    {
        var cochlea = new Chain(new(), new(Beats: 4096, FineStructure: 4096));
        cochlea.Feed(Signals.Noise(1));
        var silence = new float[Chain.BlockLength];
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int block = 0; block < 100; block++)
            cochlea.Feed(silence);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.All(cochlea.Beats!.Ring(0).ToArray(), value => Assert.InRange(value, 1e-12, 1e-3));
    }

    private static double WorstErrorDb(CochleaSettings settings, int lanes, float[] input, double[] plainInput)
    {
        var bank = new GammatoneBank(GammatoneCoefficients.For(new(settings.CentresHz(), (VectorWidth)lanes)));
        var activity = new float[lanes * input.Length];
        return settings.CentresHz().Index().Max(channel =>
        {
            if (channel.Index % lanes == 0)
                bank.Process(channel.Index / lanes, input, activity);
            var ours = Enumerable.Range(0, input.Length).Select(n => (double)activity[n * lanes + channel.Index % lanes]);
            return Signals.ErrorDb(PlainCochlea.Channel(plainInput, channel.Item), ours);
        });
    }
}
