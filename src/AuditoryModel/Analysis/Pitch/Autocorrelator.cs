using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// Turns a power spectrum of the fine structure under a Hann window into an autocorrelation at the model's rate, 1 at lag 0.
/// A sum of autocorrelations is the inverse transform of the sum of the spectra; zeros above them interpolate it.
/// </summary>
internal sealed class Autocorrelator
{
    private readonly RealFft fft;
    private readonly float[] shares;
    private readonly float[] corrections;
    private readonly float[] values;
    private readonly int lags;

    /// <param name="window">The window's length in samples at the model's rate.</param>
    /// <param name="longestLag">In the same samples.</param>
    /// <param name="length">That of the window with its padding, in the same samples.</param>
    public Autocorrelator(int window, int longestLag, int length)
    {
        Spectrum = new double[length / Chain.FineFactor / 2];
        shares = new float[Spectrum.Length];

        // Each bin but the first stands for its mirror too.
        fft = new([1, .. Enumerable.Repeat(2.0, Spectrum.Length - 1)], length, longestLag + 2);
        lags = longestLag + 2;
        corrections = new float[fft.Real.Length];
        values = new float[corrections.Length];

        // The autocorrelation of a Hann window (Boersma 1993, equation 8).
        for (int lag = 0; lag < lags; lag++)
        {
            double x = (double)lag / window;
            corrections[lag] = (float)(1 / ((1 - x) * (2 + Math.Cos(Math.Tau * x)) / 3 + Math.Sin(Math.Tau * x) / Math.Tau));
        }
    }

    /// <summary>Where to write the bins below the fine structure's Nyquist frequency.</summary>
    public double[] Spectrum { get; }

    /// <summary>The result is in a buffer that the next call overwrites.</summary>
    [MethodImpl(Jit.Kernel)]
    public Span<float> Transform()
    {
        var spectrum = MemoryMarshal.Cast<double, Vector<double>>(Spectrum.AsSpan());
        var sums = Vector<double>.Zero;
        foreach (var powers in spectrum)
            sums += powers;
        double total = 2 * Vector.Sum(sums) - Spectrum[0];
        double scale = total > 0 ? 1 / total : 0;
        var narrow = MemoryMarshal.Cast<float, Vector<float>>(shares.AsSpan());
        for (int v = 0; v < narrow.Length; v++)
            narrow[v] = Vector.Narrow(scale * spectrum[2 * v], scale * spectrum[2 * v + 1]);
        fft.Forward(shares);
        for (int lag = 0; lag < values.Length; lag += Vector<float>.Count)
            (new Vector<float>(fft.Real, lag) * new Vector<float>(corrections, lag)).CopyTo(values, lag);
        return values.AsSpan(0, lags);
    }
}
