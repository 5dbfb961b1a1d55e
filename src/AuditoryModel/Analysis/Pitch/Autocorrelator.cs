using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FftFlat;

namespace AuditoryModel;

/// <summary>
/// Turns a power spectrum of the fine structure under a Hann window into an autocorrelation at the model's rate, 1 at lag 0.
/// A sum of autocorrelations is the inverse transform of the sum of the spectra; zeros above them interpolate it.
/// </summary>
internal sealed class Autocorrelator
{
    private readonly RealFourierTransform inverse;
    private readonly double[] work;
    private readonly double[] corrections;
    private readonly float[] values;

    /// <param name="window">The window's length in samples at the model's rate.</param>
    /// <param name="longestLag">In the same samples.</param>
    public Autocorrelator(int window, int longestLag)
    {
        int length = Chain.FineFactor * PaddedFrames(window, longestLag);
        inverse = new(length);
        work = new double[length + 2];
        corrections = new double[longestLag + 2];
        values = new float[corrections.Length];

        // The autocorrelation of a Hann window (Boersma 1993, equation 8).
        for (int lag = 0; lag < corrections.Length; lag++)
        {
            double x = (double)lag / window;
            corrections[lag] = 1 / ((1 - x) * (2 + Math.Cos(2 * Math.PI * x)) / 3 + Math.Sin(2 * Math.PI * x) / (2 * Math.PI));
        }
    }

    /// <summary>Where to write the bins below the fine structure's Nyquist frequency.</summary>
    public Span<double> Spectrum => work.AsSpan(0, (work.Length - 2) / Chain.FineFactor / 2);

    /// <summary>The length of the forward transform, which is padded so that no lag wraps round.</summary>
    public static int PaddedFrames(int window, int longestLag) =>
        (int)BitOperations.RoundUpToPowerOf2((uint)(window + longestLag)) / Chain.FineFactor;

    /// <summary>The result is in a buffer that the next call overwrites, and the spectrum is used up.</summary>
    [MethodImpl(Jit.Kernel)]
    public Span<float> Transform()
    {
        int bins = Spectrum.Length;
        work.AsSpan(bins).Clear();
        for (int bin = bins - 1; bin > 0; bin--)
            (work[2 * bin], work[bin]) = (work[bin], 0);
        inverse.Inverse(MemoryMarshal.Cast<double, Complex>(work.AsSpan()));
        double scale = work[0] > 0 ? 1 / work[0] : 0;
        for (int lag = 0; lag < values.Length; lag++)
            values[lag] = (float)(work[lag] * scale * corrections[lag]);
        return values;
    }
}
