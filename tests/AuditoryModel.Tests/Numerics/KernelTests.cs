using System.Numerics;
using CsCheck;

namespace AuditoryModel.Tests;

/// <summary>Each fast routine against a plain statement of the same thing.</summary>
public class KernelTests
{
    private const string Seed = "0N0XIzNsQ0O2";

    [Theory]
    [InlineData(4, 64, 64, 32)]
    [InlineData(8, 64, 64, 32)]
    [InlineData(4, 1408, 2048, 1024)]
    [InlineData(8, 1001, 1024, 100)]
    [InlineData(16, 300, 4096, 2048)]
    public void A_frames_spectrum_is_the_plain_sum(int lanes, int samples, int length, int bins)
    {
        double[] window = Windows.Hann(samples);
        var fft = new RealFft(window, length, bins, (VectorWidth)lanes);
        fft.Forward(Signals.Noise(1));
        float[] frame = Signals.Noise(2);
        fft.Forward(frame);
        Complex[] plain =
        [
            .. from k in Enumerable.Range(0, bins)
               select window.Select((weight, n) => Complex.FromPolarCoordinates(weight * frame[n], -Math.Tau * k * n / length))
                   .Aggregate(Complex.Add),
        ];
        Assert.InRange(Signals.ErrorDb(plain.Select(bin => bin.Real), Lowest(fft.Real)), -300, -125);
        Assert.InRange(Signals.ErrorDb(plain.Select(bin => bin.Imaginary), Lowest(fft.Imaginary)), -300, -125);
        Assert.InRange(Signals.ErrorDb(plain.Select(bin => Math.Pow(bin.Magnitude, 2)), Lowest(fft.Power)), -300, -120);

        IEnumerable<double> Lowest(float[] values) => values.Take(bins).Select(value => (double)value);
    }

    [Fact]
    public void The_functions_of_vectors_are_right_to_six_figures() => Gen.Float[-30, 30].Sample(x =>
    {
        float power = MathF.Exp(x);
        Assert.Equal(1, Simd.Exp(new Vector<float>(x))[1] / Math.Exp(x), 2e-6);
        Assert.Equal(Math.Log(power), Simd.Log(new Vector<float>(power))[1], 2e-7 * (1 + Math.Abs(x)));
        Assert.Equal(Math.Cos(Math.Tau * x), Simd.CosTurns(new(x))[1], 1e-6);
    }, seed: Seed, iter: 2000);

    [Fact]
    public void Those_of_doubles_are_right_to_thirteen() => Gen.OneOf(Gen.Double[-2, 2], Gen.Double[-699, 709]).Sample(x =>
    {
        double power = Math.Exp(x);
        Assert.Equal(1, Simd.Exp(new Vector<double>(x))[1] / power, 1e-13);
        Assert.Equal(Math.Log(power), Simd.Log(new Vector<double>(power))[1], 1e-13 * Math.Abs(Math.Log(power)));
    }, seed: Seed, iter: 2000);

    [Theory]
    [InlineData(-100)]
    [InlineData(-1e6)]
    [InlineData(-1e30)]
    public void A_vanishing_exponential_stays_small(float x)
    {
        Assert.InRange(Simd.Exp(new Vector<float>(x))[0], 0, 1e-30);
        Assert.InRange(Simd.Exp(new Vector<double>(x))[0], 0, 1e-30);
    }

    [Fact]
    public void Sums_and_searches_are_those_of_a_loop() => Gen.Int[-4, 4].Select(n => (float)n).Array[0, 70].Sample(values =>
    {
        Assert.Equal(values.Zip(values.Reverse(), (a, b) => a * b).Sum(), Spans.Dot(values, [.. values.Reverse()]));
        Assert.Equal(values.Append(0).Max(), Spans.Highest(values));
        Assert.Equal(values.Count(value => value < 1), Spans.CountBelow(values, 1));
        var maxima = Enumerable.Range(2, Math.Max(0, values.Length - 3))
            .Where(n => values[n] > 1 && values[n] > values[n - 1] && values[n] >= values[n + 1]);
        Assert.Equal(maxima, Spans.Maxima(values, first: 2, floor: 1, new int[values.Length / 2]).ToArray());
    }, seed: Seed);

    [Theory]
    [InlineData(1, 1.0)]
    [InlineData(100, 1e-4)]
    public void Simple_ratios_sum_their_Gaussians(int seed, double faintest)
    {
        const double ToleranceCents = 20;
        var random = new Random(seed);
        float[] cents = [.. Enumerable.Range(0, 60).Select(_ => 7000 * random.NextSingle()).Order()];
        float[] weights = [.. cents.Select(_ => (float)Math.Pow(faintest, random.NextDouble()))];
        var terms =
            from high in Enumerable.Range(0, cents.Length)
            from low in Enumerable.Range(0, high)
            from upper in Enumerable.Range(2, 7)
            from lower in Enumerable.Range(1, upper - 1)
            let distance = (cents[high] - cents[low] - 1200 * Math.Log2((double)upper / lower)) / ToleranceCents
            select weights[low] * weights[high] * Math.Exp(-distance * distance / 2) / (upper == 8 ? 12 : 6);
        Assert.Equal(1, new SimpleRatios(ToleranceCents).Sum(cents, weights) / terms.Sum(), 1e-3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    public void The_periodicity_of_lines_is_the_peak_of_their_cosines(int count)
    {
        float[] hz = [.. Enumerable.Range(1, count).Select(n => 90f * n + 7 * n * n)];
        double[] heard = [.. hz.Select(line => (1 - line / 2500.0) / (1 + line * line / 1e6))];
        double highest = Enumerable.Range(4 * 60, 4 * 1660)
            .Max(quarter => hz.Zip(heard, (line, weight) => weight * Math.Cos(Math.Tau * line * quarter / 4 / 44_100)).Sum());
        Assert.Equal(highest / heard.Sum(), LinePeriodicity.Of(hz, [.. hz.Select(_ => 1f)]), 1e-3);
    }
}
