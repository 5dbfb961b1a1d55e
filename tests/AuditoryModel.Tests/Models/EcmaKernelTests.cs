using System.Numerics;

namespace AuditoryModel.Tests;

public class EcmaKernelTests
{
    public static TheoryData<int> Lanes => [4, 8, 16];

    [Theory]
    [MemberData(nameof(Lanes))]
    public void The_Hilbert_filter_turns_a_cosine_into_a_sine_within_1_percent(int lanes)
    {
        foreach (double hz in new[] { 40.0, 55, 100, 1000, 12_345, 20_000 })
        {
            float[] cosine = Signals.Of(time => Math.Cos(2 * Math.PI * hz * time), 0.1, EcmaBands.RateHz);
            var output = new float[1280];
            HilbertFilter.Apply(cosine, output, (VectorWidth)lanes);
            for (int n = 0; n < output.Length; n++)
                Assert.Equal(Signals.Sine(hz, (n + HilbertFilter.Reach) / 48_000.0), output[n], 0.01);
        }
    }

    [Theory]
    [MemberData(nameof(Lanes))]
    public void The_filterbank_agrees_with_plain_convolution(int lanes)
    {
        const int Length = 640;
        float[] pressure = [.. Signals.Noise(1).Take(Length).Select(sample => 1000 * sample)];
        float[] quadrature = [.. Signals.Noise(2).Take(Length).Select(sample => 1000 * sample)];
        var bank = new EcmaFilterbank((VectorWidth)lanes);
        bank.Process(pressure.AsSpan(0, 64), quadrature.AsSpan(0, 64));
        bank.Process(pressure.AsSpan(64), quadrature.AsSpan(64));
        for (int band = 0; band < EcmaBands.Count; band++)
        {
            double[] real = Convolve(pressure, band);
            double[] imaginary = Convolve(quadrature, band);
            double tolerance = 1e-4 * real.Concat(imaginary).Max(value => value * value);
            for (int run = 0; run < Length / 32; run++)
            {
                int at = run * lanes + band % lanes;
                double envelope = double.Hypot(real[32 * run], imaginary[32 * run]);
                double energy = real.Skip(32 * run).Take(32).Where(value => value > 0).Sum(value => value * value);
                Assert.Equal(envelope * envelope, bank.SquaredEnvelopes(band / lanes)[at], tolerance);
                Assert.Equal(energy, bank.Energies(band / lanes)[at], 32 * tolerance);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Lanes))]
    public void A_lone_band_has_the_plain_spectrum_of_its_envelope(int lanes)
    {
        const int Band = 21;
        var bank = new EcmaFilterbank((VectorWidth)lanes);
        double[] envelope = [.. Enumerable.Range(0, 512).Select(n => 1000 + 500 * Signals.Sine(70, n / 1500.0))];
        for (int n = 0; n < 512; n++)
        {
            bank.SquaredEnvelopes(Band / lanes)[n * lanes + Band % lanes] = (float)(envelope[n] * envelope[n]);
            bank.Energies(Band / lanes)[n * lanes + Band % lanes] = 16 * 700 * 700;
        }

        var spectra = new EnvelopeSpectra(bank);
        spectra.Update();
        double[] windowed = [.. envelope.Select((value, n) => value * Math.Pow(Math.Sin(Math.PI * n / 512), 2))];
        double scale = EcmaBands.BasisLoudness(Band, 700) / windowed.Sum(value => value * value);
        for (int bin = 23; bin <= 25; bin++)
        {
            var sum = Complex.Zero;
            for (int n = 0; n < 512; n++)
                sum += Complex.FromPolarCoordinates(windowed[n], -2 * Math.PI * bin * n / 512);
            double shareOfEachNeighbour = scale * sum.Magnitude * sum.Magnitude / 3;
            Assert.Equal(1, spectra.Of(Band + 1)[bin] / shareOfEachNeighbour, 1e-4);
        }
    }

    [Fact]
    public void The_histogram_gives_quantiles_within_a_bin()
    {
        var random = new Random(1);
        double[] values = [.. Enumerable.Range(0, 10_001).Select(_ => 5 * random.NextDouble())];
        var histogram = new RoughnessHistogram();
        Array.ForEach(values, histogram.Add);
        Array.Sort(values);
        Assert.Equal(1, histogram.Quantile(0.9) / values[9000], 0.0035);
    }

    private static double[] Convolve(float[] input, int band)
    {
        double decay = Math.Exp(-512.0 / 70 * EcmaBands.BandwidthHz(band) / 48_000);
        double area = Enumerable.Range(0, 10_000).Sum(n => Math.Pow(n, 4) * Math.Pow(decay, n));
        double turn = 2 * Math.PI * EcmaBands.CentreHz(band) / 48_000;
        var output = new double[input.Length];
        for (int lag = 0; lag < input.Length; lag++)
        {
            double tap = 2 * Math.Pow(lag, 4) * Math.Pow(decay, lag) * Math.Cos(turn * lag) / area;
            for (int n = lag; n < input.Length; n++)
                output[n] += tap * input[n - lag];
        }

        return output;
    }
}
