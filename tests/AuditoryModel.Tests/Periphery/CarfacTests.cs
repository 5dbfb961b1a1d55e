using System.Numerics;
using Xunit.Abstractions;

namespace AuditoryModel.Tests;

public class CarfacTests(ITestOutputHelper log)
{
    private const int Channels = 83;

    public static TheoryData<int> Lanes => [4, 8, 16];

    [TheoryNeeding(Needs.SharedData)]
    [MemberData(nameof(Lanes))]
    public void Every_width_agrees_with_Lyons_program_within_1_percent(int lanes)
    {
        var sounds = Repository.SharedRows("reference/carfac_expected.csv")
            .GroupBy(row => (Lower: row.Number("lower_hz"), Upper: row.Number("upper_hz"), Db: row.Number("level_db")))
            .ToList();
        Assert.NotEmpty(sounds);
        foreach (var sound in sounds)
        {
            float[] dyad = Signals.Of(time => SixHarmonics(sound.Key.Lower, time) + SixHarmonics(sound.Key.Upper, time), 0.5);
            var (membrane, activity) = Run(new((VectorWidth)lanes), AtLevel(dyad, sound.Key.Db));
            var rows = sound.ToList();
            Assert.Equal(Channels, rows.Count);
            for (int channel = 0; channel < Channels; channel++)
                Assert.Equal(rows[channel].Number("pole_hz"), CarfacDesign.PolesHz[channel], 0.01);

            double membraneError = WorstShare(rows, "membrane_sd", channel => Deviation(Column(membrane, channel)[11_025..]));
            double activityError = WorstShare(rows, "activity_mean", channel => Column(activity, channel)[11_025..].Average());
            log.WriteLine($"{sound.Key}: membrane {membraneError:P4}, activity {activityError:P4}");
            Assert.InRange(membraneError, 0, 0.01);
            Assert.InRange(activityError, 0, 0.01);
        }
    }

    [Theory]
    [InlineData(30)]
    [InlineData(70)]
    [InlineData(110)]
    public void Every_width_agrees_with_float64_to_minus_70_dB_in_every_channel(double levelDb)
    {
        float[] noise = AtLevel(Signals.Noise(3, 0.15), levelDb);
        var plain = new PlainCarfac(noise);
        foreach (var width in Enum.GetValues<VectorWidth>())
        {
            var (membrane, activity) = Run(new(width), noise);
            var channels = Enumerable.Range(0, Channels).ToList();
            double membraneDb = channels.Max(k => Signals.ErrorDb(plain.Membrane(k), Column(membrane, k)));
            double activityDb = channels.Max(k => Signals.ErrorDb(plain.Activity(k), Column(activity, k)));
            log.WriteLine($"{width}: membrane {membraneDb:F1} dB, activity {activityDb:F1} dB");
            Assert.InRange(membraneDb, -200, -70);
            Assert.InRange(activityDb, -200, -70);
        }
    }

    [Theory]
    [MemberData(nameof(Lanes))]
    public void After_a_reset_blocks_of_any_size_give_the_same_bits_without_the_membrane(int lanes)
    {
        float[] noise = AtLevel(Signals.Noise(5, 0.05), 80);
        var stream = new CarfacStream((VectorWidth)lanes);
        float[] whole = Run(stream, noise).Activity;
        float[] pieces = new float[whole.Length];
        var random = new Random(1);
        stream.Reset();
        int start = 0;
        while (start < noise.Length)
        {
            int count = Math.Min(random.Next(30), noise.Length - start);
            stream.Process(noise.AsSpan(start, count), [], pieces.AsSpan(start * Channels, count * Channels));
            start += count;
        }

        Assert.True(whole.AsSpan().SequenceEqual(pieces));
    }

    [Theory]
    [MemberData(nameof(Lanes))]
    public void Silence_comes_to_rest_without_denormals_or_allocation(int lanes)
    {
        var stream = new CarfacStream((VectorWidth)lanes);
        var (membrane, activity) = Run(stream, AtLevel(Signals.Noise(1, 0.1), 90));
        float[] silence = new float[4410];
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        for (int block = 0; block < 150; block++)
            stream.Process(silence, membrane, activity);

        Assert.Equal(allocated, GC.GetAllocatedBytesForCurrentThread());
        Assert.DoesNotContain(membrane, value => float.IsSubnormal(value) || Math.Abs(value) > 1e-12);

        // Held well above the denormal range, not flushed to zero after a slow passage through it.
        Assert.InRange(activity.Min(), 1e-20, 1e-12);
        Assert.InRange(activity.Max(), 1e-20, 1e-12);
    }

    [Theory]
    [MemberData(nameof(Lanes))]
    public void Sounds_of_180_dB_stay_finite(int lanes)
    {
        float[][] sounds =
        [
            Signals.Noise(2),
            Signals.Of(time => time == 0 ? 1 : 0),
            Signals.Of(time => Math.Sign(Signals.Sine(20, time))),
            Signals.Of(time => Signals.Sine(1000, time)),
            Signals.Of(time => Signals.Sine(19_000, time)),
        ];
        foreach (float[] sound in sounds)
        {
            var (membrane, activity) = Run(new((VectorWidth)lanes), AtLevel(sound, 180));
            Assert.True(Array.TrueForAll(membrane, float.IsFinite));
            Assert.True(Array.TrueForAll(activity, float.IsFinite));
        }
    }

    [Fact]
    public void The_activity_gain_brings_1_kHz_at_60_dB_to_the_mean_of_the_rectified_tone()
    {
        float[] activity = Run(new(), AtLevel(Signals.Of(time => Signals.Sine(1000, time)), 60)).Activity;
        double largest = Enumerable.Range(0, Channels).Max(channel => Column(activity, channel)[22_050..].Average());
        Assert.Equal(1, largest * CarfacDesign.ActivityGain / (1000 * Math.Sqrt(2) / Math.PI), 0.001);
    }

    [Fact]
    public void Delays_are_those_of_a_faint_clicks_response_within_half_a_percent_or_a_microsecond()
    {
        var plain = new PlainCarfac(Signals.Of(time => time == 0 ? 1 : 0, 0.3), CarfacDesign.UndampingAt60Db);
        foreach (int channel in new[] { 0, 5, 20, 35, 50, 65, 82 })
        {
            double poleHz = CarfacDesign.PolesHz[channel];
            double[] membrane = plain.Membrane(channel);
            double[] activity = plain.Activity(channel);
            double bestHz = Enumerable.Range(0, 400)
                .Select(step => Math.Min(poleHz * (0.6 + step / 400.0), 22_050))
                .MaxBy(hz => Fourier(membrane, hz).Magnitude);
            double[] weighted = [.. activity.Select((value, n) => value * n / 44_100)];
            double seconds = (Fourier(weighted, bestHz) / Fourier(activity, bestHz)).Real;
            log.WriteLine($"{poleHz:F0} Hz, best {bestHz:F0} Hz: {seconds:F6} s, {CarfacDesign.DelaySeconds(poleHz):F6} s");

            // The highest channel's delay is nearly zero, where a share has no meaning.
            Assert.Equal(seconds, CarfacDesign.DelaySeconds(poleHz), Math.Max(0.005 * seconds, 1e-6));
        }
    }

    private static (float[] Membrane, float[] Activity) Run(CarfacStream stream, float[] pressure)
    {
        float[] membrane = new float[pressure.Length * Channels];
        float[] activity = new float[pressure.Length * Channels];
        stream.Process(pressure, membrane, activity);
        return (membrane, activity);
    }

    private static double SixHarmonics(double hz, double time) =>
        Enumerable.Range(1, 6).Sum(n => Signals.Sine(n * hz, time) / n);

    private static float[] AtLevel(float[] samples, double levelDb)
    {
        double gain = Math.Pow(10, levelDb / 20) / Math.Sqrt(samples.Average(x => (double)x * x));
        return Array.ConvertAll(samples, x => (float)(gain * x));
    }

    private static double[] Column(float[] output, int channel) =>
        [.. Enumerable.Range(0, output.Length / Channels).Select(n => (double)output[n * Channels + channel])];

    private static double Deviation(double[] values)
    {
        double mean = values.Average();
        return Math.Sqrt(values.Average(value => (value - mean) * (value - mean)));
    }

    /// <summary>The worst relative error among values above a thousandth of the column's largest.</summary>
    private static double WorstShare(List<Dictionary<string, string>> rows, string column, Func<int, double> actual)
    {
        double[] expected = [.. rows.Select(row => row.Number(column))];
        return Enumerable.Range(0, Channels)
            .Where(channel => expected[channel] > expected.Max() / 1000)
            .Max(channel => Math.Abs(actual(channel) / expected[channel] - 1));
    }

    private static Complex Fourier(double[] samples, double hz)
    {
        var delay = Complex.FromPolarCoordinates(1, -2 * Math.PI * hz / 44_100);
        var sum = Complex.Zero;
        for (int n = samples.Length - 1; n >= 0; n--)
            sum = sum * delay + samples[n];

        return sum;
    }
}
