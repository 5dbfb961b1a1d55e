using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// The windowed power spectrum of every channel at once, one channel in each lane, after the window-weighted mean is
/// removed. Immutable and shared.
/// </summary>
internal sealed class Periodogram
{
    /// <summary>Halved, since parting the spectra doubles them.</summary>
    private readonly float[] window;
    private readonly (float Cos, float Sin)[] turns;
    private readonly float windowSum;
    private readonly LaneFft<float> fft;
    private readonly int stride;

    /// <param name="window">The window; its length is even.</param>
    /// <param name="length">The length of the transform, to which the window is padded with zeros.</param>
    /// <param name="bins">How many of the lowest bins are wanted, at most half the length.</param>
    /// <param name="stride">The window meets only every so many frames.</param>
    public Periodogram(double[] window, int length, int bins, int stride = 1)
    {
        this.stride = stride;
        this.window = Array.ConvertAll(window, weight => (float)(weight / 2));
        double sum = 0;
        foreach (double weight in window)
        {
            sum += weight;
            WindowPower += weight * weight;
        }

        windowSum = (float)(sum / 2);
        (Length, Bins) = (length, bins);
        fft = new(length / 2);
        turns = new (float, float)[Math.Min(bins, length / 4 + 1)];
        for (int k = 0; k < turns.Length; k++)
            turns[k] = ((float)Math.Cos(2 * Math.PI * k / length), (float)Math.Sin(2 * Math.PI * k / length));
    }

    public int WindowLength => window.Length * stride;

    public int Length { get; }

    public int Bins { get; }

    /// <summary>The vectors that a frame adds to.</summary>
    public int Rows => Bins + 2;

    /// <summary>The sum of the squared window.</summary>
    public double WindowPower { get; }

    /// <summary>The lower half of the bins for half the work, where the upper half holds next to nothing.</summary>
    public Periodogram Halved =>
        field ??= new([.. window.Where((_, n) => n % 2 == 0).Select(half => 4.0 * half)], Length / 2, Bins / 2, 2 * stride);

    /// <summary>Adds |X|² of a group's frame to a vector for each bin, and the squared mean and their sum to two more.</summary>
    /// <param name="history">The activity.</param>
    /// <param name="group">Its group.</param>
    /// <param name="firstFrame">Where the window starts.</param>
    /// <param name="work">Room for the window or the transform, whichever is longer.</param>
    /// <param name="power">The sums.</param>
    /// <param name="faint">Where the group's squared means add up to less, only they are added.</param>
    public void Add(ActivityHistory history, int group, long firstFrame, Span<float> work, Span<float> power, float faint = 0)
    {
        var frames = history.Frames(group, firstFrame, WindowLength, work);
        switch (history.Layout.Width)
        {
            case VectorWidth.Bits512:
                Add<Lanes512<float>>(frames, work, power, faint);
                break;
            case VectorWidth.Bits256:
                Add<Lanes256<float>>(frames, work, power, faint);
                break;
            default:
                Add<Lanes128<float>>(frames, work, power, faint);
                break;
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Add<TLanes>(ReadOnlySpan<float> frames, Span<float> work, Span<float> power, float faint)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        float[] weights = window;
        ref TLanes first = ref MemoryMarshal.GetReference(MemoryMarshal.Cast<float, TLanes>(frames)[..WindowLength]);
        var data = MemoryMarshal.Cast<float, TLanes>(work)[..Length];
        var sums = MemoryMarshal.Cast<float, TLanes>(power);
        nint step = stride * Unsafe.SizeOf<TLanes>();
        TLanes even = default, odd = default;
        ref TLanes sample = ref first;
        for (int n = 1; n < weights.Length; n += 2)
        {
            even = TLanes.MulAdd(TLanes.All(weights[n - 1]), sample, even);
            odd = TLanes.MulAdd(TLanes.All(weights[n]), Unsafe.AddByteOffset(ref sample, step), odd);
            sample = ref Unsafe.AddByteOffset(ref sample, 2 * step);
        }

        var mean = (even + odd) * TLanes.All(1 / windowSum);
        sums[^2] = TLanes.MulAdd(mean, mean, sums[^2]);
        if ((mean * mean).Sum < faint)
            return;
        var windowed = data[..weights.Length];
        for (int n = 0; n < weights.Length; n++)
            windowed[n] = TLanes.All(weights[n]) * (Unsafe.AddByteOffset(ref first, n * step) - mean);
        data[weights.Length..].Clear();
        fft.Forward(data);
        sums[^1] += AddPowers<TLanes>(data, sums[..Bins]);
    }

    /// <summary>Even and odd samples went in as real and imaginary parts; bins k and N - k part their spectra again.</summary>
    [MethodImpl(Jit.Kernel)]
    private TLanes AddPowers<TLanes>(ReadOnlySpan<TLanes> data, Span<TLanes> sums)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        int[] position = fft.Position;
        var binTurns = turns.AsSpan();
        TLanes total = default;
        for (int k = 0; k < binTurns.Length; k++)
        {
            int opposite = position.Length - k;
            ref readonly TLanes own = ref data[2 * position[k]];
            ref readonly TLanes mirror = ref data[2 * position[opposite & (position.Length - 1)]];
            TLanes ownIm = Unsafe.Add(ref Unsafe.AsRef(in own), 1), mirrorIm = Unsafe.Add(ref Unsafe.AsRef(in mirror), 1);
            TLanes evenRe = own + mirror, evenIm = ownIm - mirrorIm, oddRe = ownIm + mirrorIm, oddIm = mirror - own;
            TLanes cos = TLanes.All(binTurns[k].Cos), sin = TLanes.All(binTurns[k].Sin);
            TLanes turnedRe = TLanes.MulAdd(cos, oddRe, sin * oddIm), turnedIm = cos * oddIm - sin * oddRe;
            var added = AddPower(evenRe + turnedRe, evenIm + turnedIm, ref sums[k]);
            if (opposite > k && opposite < sums.Length)
                added += AddPower(evenRe - turnedRe, evenIm - turnedIm, ref sums[opposite]);
            total += added;
        }

        return total;

        [MethodImpl(Jit.Inline)]
        static TLanes AddPower(TLanes re, TLanes im, ref TLanes sum)
        {
            var squared = TLanes.MulAdd(re, re, im * im);
            sum += squared;
            return squared;
        }
    }
}
