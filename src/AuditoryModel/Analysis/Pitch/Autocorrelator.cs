using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Turns a power spectrum of the fine structure under a Hann window into an autocorrelation at the model's rate, 1 at lag 0.
/// A sum of autocorrelations is the inverse transform of the sum of the spectra; zeros above them interpolate it.
/// </summary>
internal sealed class Autocorrelator
{
    private readonly RealFft fft;
    private readonly float[] shares;
    private readonly double[] corrections;
    private readonly float[] values;

    /// <param name="window">The window's length in samples at the model's rate.</param>
    /// <param name="longestLag">In the same samples.</param>
    /// <param name="length">That of the window with its padding, in the same samples.</param>
    public Autocorrelator(int window, int longestLag, int length)
    {
        Spectrum = new double[length / Chain.FineFactor / 2];
        shares = new float[Spectrum.Length];

        // Each bin but the first stands for its mirror too.
        fft = new([1, .. Enumerable.Repeat(2.0, Spectrum.Length - 1)], length, longestLag + 2);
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
    public double[] Spectrum { get; }

    /// <summary>The result is in a buffer that the next call overwrites.</summary>
    [MethodImpl(Jit.Kernel)]
    public Span<float> Transform()
    {
        double total = -Spectrum[0];
        foreach (double power in Spectrum)
            total += 2 * power;
        double scale = total > 0 ? 1 / total : 0;
        for (int bin = 0; bin < shares.Length; bin++)
            shares[bin] = (float)(scale * Spectrum[bin]);
        fft.Forward(shares);
        for (int lag = 0; lag < values.Length; lag++)
            values[lag] = (float)(fft.Real[lag] * corrections[lag]);
        return values;
    }
}
