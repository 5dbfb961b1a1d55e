using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// The windowed power spectrum of every channel at once, one channel in each lane, after the window-weighted mean is
/// removed. Immutable and shared.
/// </summary>
internal sealed class Periodogram
{
    private readonly float[] window;
    private readonly float[] turns;
    private readonly float windowSum;
    private readonly LaneFft<float> fft;

    /// <param name="window">The window; its length is even.</param>
    /// <param name="length">The length of the transform, to which the window is padded with zeros.</param>
    /// <param name="bins">How many of the lowest bins are wanted, at most half the length.</param>
    public Periodogram(double[] window, int length, int bins)
    {
        this.window = Array.ConvertAll(window, weight => (float)weight);
        double sum = 0;
        foreach (double weight in window)
        {
            sum += weight;
            WindowPower += weight * weight;
        }

        windowSum = (float)sum;
        (Length, Bins) = (length, bins);
        fft = new(length / 2);
        turns = new float[2 * bins];
        for (int k = 0; k < bins; k++)
        {
            (turns[2 * k], turns[2 * k + 1]) =
                ((float)Math.Cos(2 * Math.PI * k / length), (float)Math.Sin(2 * Math.PI * k / length));
        }
    }

    public int WindowLength => window.Length;

    public int Length { get; }

    public int Bins { get; }

    /// <summary>The sum of the squared window.</summary>
    public double WindowPower { get; }

    /// <summary>
    /// Adds |X|² of one group's frame to one vector per bin, and its squared mean to one more.
    /// <paramref name="work"/> holds <see cref="Length"/> vectors.
    /// </summary>
    public void Add(ActivityHistory history, int group, long firstFrame, Span<float> work, Span<float> power)
    {
        var frames = history.Frames(group, firstFrame, window.Length, work);
        switch (history.Layout.Width)
        {
            case VectorWidth.Bits512:
                Add<Lanes512<float>>(frames, work, power);
                break;
            case VectorWidth.Bits256:
                Add<Lanes256<float>>(frames, work, power);
                break;
            default:
                Add<Lanes128<float>>(frames, work, power);
                break;
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Add<TLanes>(ReadOnlySpan<float> frames, Span<float> work, Span<float> power)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        float[] weights = window;
        var samples = MemoryMarshal.Cast<float, TLanes>(frames)[..weights.Length];
        var data = MemoryMarshal.Cast<float, TLanes>(work)[..Length];
        var sums = MemoryMarshal.Cast<float, TLanes>(power)[..(Bins + 1)];
        TLanes even = default, odd = default;
        for (int n = 1; n < weights.Length; n += 2)
        {
            even = TLanes.MulAdd(TLanes.All(weights[n - 1]), samples[n - 1], even);
            odd = TLanes.MulAdd(TLanes.All(weights[n]), samples[n], odd);
        }

        var mean = (even + odd) * TLanes.All(1 / windowSum);
        sums[Bins] = TLanes.MulAdd(mean, mean, sums[Bins]);
        for (int n = 0; n < weights.Length; n++)
            data[n] = TLanes.All(weights[n]) * (samples[n] - mean);
        data[weights.Length..].Clear();

        // Even and odd samples went in as real and imaginary parts; bins k and N - k part their spectra again.
        fft.Forward(data);
        int[] position = fft.Position;
        for (int k = 0; k < Bins; k++)
        {
            int at = 2 * position[k], mirror = 2 * position[-k & (position.Length - 1)];
            TLanes oddRe = data[at + 1] + data[mirror + 1], oddIm = data[mirror] - data[at];
            TLanes cos = TLanes.All(turns[2 * k]), sin = TLanes.All(turns[2 * k + 1]);
            var re = TLanes.MulAdd(cos, oddRe, TLanes.MulAdd(sin, oddIm, data[at] + data[mirror]));
            var im = TLanes.MulAdd(cos, oddIm, data[at + 1] - data[mirror + 1]) - sin * oddRe;
            sums[k] = TLanes.MulAdd(TLanes.All(0.25f), TLanes.MulAdd(re, re, im * im), sums[k]);
        }
    }
}
