using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace AuditoryModel;

/// <summary>
/// Window functions, and the low-pass filters made from them. The cosine windows are periodic, as spectral analysis
/// needs: a symmetric window one point longer, without its last point.
/// </summary>
internal static class Windows
{
    public static double[] Hann(int length) => Window.HannPeriodic(length);

    public static double[] Blackman(int length) => Window.Blackman(length + 1)[..length];

    /// <summary>Harris's four-term window: side lobes 92 dB down, and a main lobe of four bins to either side.</summary>
    public static double[] BlackmanHarris(int length)
    {
        var window = new double[length];
        BlackmanHarris(window);
        return window;
    }

    [MethodImpl(Jit.Kernel)]
    public static void BlackmanHarris(Span<double> window)
    {
        var step = Complex.FromPolarCoordinates(1, Math.Tau / window.Length);
        var turn = Complex.One;
        foreach (ref double weight in window)
        {
            double cos = turn.Real;
            weight = 0.35875 - 0.48829 * cos + 0.14128 * (2 * cos * cos - 1) - 0.01168 * cos * (4 * cos * cos - 3);
            turn *= step;
        }
    }

    /// <summary>Kaiser's β for a stop band <paramref name="attenuationDb"/> down (above 50 dB).</summary>
    public static double KaiserBeta(double attenuationDb) => 0.1102 * (attenuationDb - 8.7);

    /// <summary>A Kaiser-windowed sinc at <paramref name="offset"/> samples from its centre, not normalised.</summary>
    /// <param name="offset">Distance from the centre, in samples.</param>
    /// <param name="cutoff">The -6 dB point, in cycles per sample.</param>
    /// <param name="halfLength">Where the window ends, in samples.</param>
    /// <param name="beta">The window's shape.</param>
    [MethodImpl(Jit.Kernel)]
    public static double KaiserSinc(double offset, double cutoff, double halfLength, double beta)
    {
        double position = offset / halfLength, angle = 2 * Math.PI * cutoff * offset;
        double quarterSquare = beta * beta * Math.Max(0, 1 - position * position) / 4;
        double bessel = 1, term = 1;
        for (int k = 1; term > 1e-10 * bessel; k++)
        {
            term *= quarterSquare / (k * k);
            bessel += term;
        }

        return bessel * (angle == 0 ? 1 : Math.Sin(angle) / angle);
    }

    /// <summary>A linear-phase low-pass with gain 1 at 0 Hz; <paramref name="cutoff"/> is in cycles per sample.</summary>
    public static double[] LowPass(int length, double cutoff, double attenuationDb)
    {
        var taps = new double[length];
        double half = (length - 1) / 2.0;
        for (int n = 0; n < length; n++)
            taps[n] = KaiserSinc(n - half, cutoff, half, KaiserBeta(attenuationDb));
        return Normalise(taps);
    }

    /// <summary>Scales <paramref name="taps"/> in place to a sum of 1.</summary>
    public static double[] Normalise(double[] taps)
    {
        double sum = 0;
        foreach (double tap in taps)
            sum += tap;
        for (int n = 0; n < taps.Length; n++)
            taps[n] /= sum;
        return taps;
    }
}
