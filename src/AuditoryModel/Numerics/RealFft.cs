using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>The spectrum of one real frame at a time, under a window, in single precision.</summary>
/// <remarks>
/// Even and odd samples are the real and imaginary parts of a sequence half as long, which is cut into as many blocks as a
/// vector has lanes. A small transform across the blocks gives each lane a sequence of its own. A <see cref="LaneFft{T}"/> of
/// those leaves neighbouring bins in neighbouring lanes, so nothing is transposed.
/// </remarks>
internal sealed class RealFft
{
    /// <summary>These floats between the blocks keep them from sharing sets of the cache.</summary>
    private const int Gap = 16;

    private readonly int lanes;
    private readonly int blockLength;
    private readonly float[] halfWindow;
    private readonly float[] blockTurns;
    private readonly float[] laneTurns;
    private readonly float[] binTurns;
    private readonly float[] blocks;
    private readonly AlignedBuffer<float> rows;
    private readonly LaneFft<float> fft;
    private int windowLength;

    /// <param name="window">A weight for each sample of a frame.</param>
    /// <param name="length">A power of two from 64, to which the frame is padded with zeros.</param>
    /// <param name="bins">How many of the lowest bins are wanted, at most half the length. It is rounded up to sixteens.</param>
    /// <param name="width">The vector width, of which 256 bits at most are used; the best available if null.</param>
    public RealFft(double[] window, int length, int bins, VectorWidth? width = null)
    {
        lanes = Math.Min((int)(width ?? VectorWidths.Best), (int)VectorWidth.Bits256);
        blockLength = length / lanes;
        bins = (bins + 15) & ~15;
        halfWindow = new float[length];
        SetWindow(window);
        blockTurns = Turns(lanes / 2 + 1, lanes, lane => 0, lane => lane);
        laneTurns = Turns(blockLength / 2, length / 2, lane => 0, lane => lane);
        binTurns = Turns(bins / lanes, length, lane => lane, lane => lanes);
        blocks = new float[lanes * (blockLength + Gap)];
        rows = new(length);
        fft = new(blockLength / 2);
        Real = new float[bins];
        Imaginary = new float[bins];
        Power = new float[bins];
    }

    public float[] Real { get; }

    public float[] Imaginary { get; }

    /// <summary>The squared magnitudes.</summary>
    public float[] Power { get; }

    [MethodImpl(Jit.Kernel)]
    public void SetWindow(ReadOnlySpan<double> window)
    {
        windowLength = window.Length;
        for (int n = 0; n < window.Length; n++)
            halfWindow[n] = (float)(window[n] / 2);
    }

    /// <summary>Transforms as many samples as the window has weights.</summary>
    public void Forward(ReadOnlySpan<float> samples)
    {
        ApplyWindow(samples[..windowLength]);
        FoldBlocks();
        if (lanes == (int)VectorWidth.Bits256)
            Transform<Lanes256<float>>();
        else
            Transform<Lanes128<float>>();
    }

    /// <summary>Rows of cosines and of sines, in turn. Each lane's angle starts and falls by whole parts of a circle.</summary>
    [MethodImpl(Jit.Kernel)]
    private float[] Turns(int count, int parts, Func<int, int> start, Func<int, int> step)
    {
        var turns = new float[2 * count * lanes];
        for (int lane = 0; lane < lanes; lane++)
        {
            var turn = Complex.FromPolarCoordinates(1, -2 * Math.PI * start(lane) / parts);
            var factor = Complex.FromPolarCoordinates(1, -2 * Math.PI * step(lane) / parts);
            for (int at = lane; at < turns.Length; at += 2 * lanes)
            {
                turns[at] = (float)turn.Real;
                turns[at + lanes] = (float)turn.Imaginary;
                turn *= factor;
            }
        }

        return turns;
    }

    private Span<float> Block(int index) => blocks.AsSpan(index * (blockLength + Gap), blockLength);

    [MethodImpl(Jit.Kernel)]
    private void ApplyWindow(ReadOnlySpan<float> samples)
    {
        for (int index = 0; index < lanes; index++)
        {
            int start = Math.Min(index * blockLength, samples.Length);
            int count = Math.Min(blockLength, samples.Length - start);
            var block = Block(index);
            var input = MemoryMarshal.Cast<float, Vector<float>>(samples.Slice(start, count));
            var weights = MemoryMarshal.Cast<float, Vector<float>>(halfWindow.AsSpan(start))[..input.Length];
            var output = MemoryMarshal.Cast<float, Vector<float>>(block)[..input.Length];
            for (int v = 0; v < input.Length; v++)
                output[v] = weights[v] * input[v];
            for (int n = input.Length * Vector<float>.Count; n < count; n++)
                block[n] = halfWindow[start + n] * samples[start + n];
            block[count..].Clear();
        }
    }

    /// <summary>Blocks q and -q turn opposite ways, so their sum needs only cosines, and their difference sines.</summary>
    /// <remarks>The difference is kept as its conjugate, which leaves only additions to do.</remarks>
    [MethodImpl(Jit.Kernel)]
    private void FoldBlocks()
    {
        var conjugate = Vector.ConvertToSingle(Vector<int>.One - 2 * (Vector<int>.Indices & Vector<int>.One));
        for (int index = 1; index < lanes / 2; index++)
        {
            var sums = MemoryMarshal.Cast<float, Vector<float>>(Block(index));
            var differences = MemoryMarshal.Cast<float, Vector<float>>(Block(lanes - index))[..sums.Length];
            for (int v = 0; v < sums.Length; v++)
                (sums[v], differences[v]) = (sums[v] + differences[v], conjugate * (sums[v] - differences[v]));
        }
    }

    private void Transform<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        var data = MemoryMarshal.Cast<float, TLanes>(rows.Span);
        Deal(data);
        fft.Forward(data);
        Untangle<TLanes>(data);
    }

    /// <summary>The transform across the blocks, whose lane l leads to the bins that leave l when divided by the lanes.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Deal<TLanes>(Span<TLanes> data)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        nint stride = blockLength + Gap;
        nint count = Unsafe.SizeOf<TLanes>() / sizeof(float);
        var across = MemoryMarshal.Cast<float, TLanes>(blockTurns.AsSpan());
        var along = MemoryMarshal.Cast<float, TLanes>(laneTurns.AsSpan())[..data.Length];
        TLanes signs = across[(int)count], cos1 = across[2], sin1 = across[3], cos2 = across[4], sin2 = across[5];
        TLanes cos3 = across[^4], sin3 = across[^3];
        ref float first = ref blocks[0];
        for (int n = 1; n < data.Length; n += 2)
        {
            ref float middle = ref Unsafe.Add(ref first, count / 2 * stride);
            var re = TLanes.MulAdd(TLanes.All(middle), signs, TLanes.All(first));
            var im = TLanes.MulAdd(TLanes.All(Unsafe.Add(ref middle, 1)), signs, TLanes.All(Unsafe.Add(ref first, 1)));
            AddFolded(ref middle, (count / 2 - 1) * stride, cos1, sin1, ref re, ref im);
            if (count == (int)VectorWidth.Bits256)
            {
                AddFolded(ref middle, 2 * stride, cos2, sin2, ref re, ref im);
                AddFolded(ref middle, stride, cos3, sin3, ref re, ref im);
            }

            TLanes cos = along[n - 1], sin = along[n];
            data[n - 1] = re * cos - im * sin;
            data[n] = TLanes.MulAdd(re, sin, im * cos);
            first = ref Unsafe.Add(ref first, 2);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void AddFolded<TLanes>(ref float middle, nint distance, TLanes cos, TLanes sin, ref TLanes re, ref TLanes im)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        ref float sum = ref Unsafe.Subtract(ref middle, distance);
        ref float difference = ref Unsafe.Add(ref middle, distance);
        re = TLanes.MulAdd(TLanes.All(sum), cos, TLanes.MulAdd(TLanes.All(Unsafe.Add(ref difference, 1)), sin, re));
        im = TLanes.MulAdd(TLanes.All(Unsafe.Add(ref sum, 1)), cos, TLanes.MulAdd(TLanes.All(difference), sin, im));
    }

    /// <summary>Bins k and -k part the spectra of the even and the odd samples again.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Untangle<TLanes>(ReadOnlySpan<TLanes> data)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        // The mirror of a row's first bin is the first of one row, and the others lie backwards in the row before that.
        ReadOnlySpan<int> backwards = lanes == (int)VectorWidth.Bits256 ? [0, 7, 6, 5, 4, 3, 2, 1] : [0, 3, 2, 1];
        ReadOnlySpan<float> unit = [1, 0, 0, 0, 0, 0, 0, 0];
        ref readonly int order = ref backwards[0];
        var firstLane = TLanes.Load(in unit[0]);
        var otherLanes = TLanes.All(1) - firstLane;
        var power = MemoryMarshal.Cast<float, TLanes>(Power.AsSpan());
        var real = MemoryMarshal.Cast<float, TLanes>(Real.AsSpan())[..power.Length];
        var imaginary = MemoryMarshal.Cast<float, TLanes>(Imaginary.AsSpan())[..power.Length];
        var turns = MemoryMarshal.Cast<float, TLanes>(binTurns.AsSpan());
        var positions = fft.Position.AsSpan(0, power.Length);
        TLanes laterRe = data[0], laterIm = data[1];
        for (int row = 0; row < power.Length; row++)
        {
            int at = 2 * positions[row];
            TLanes earlierRe = data[^(at + 2)], earlierIm = data[^(at + 1)];
            var mirrorRe = TLanes.Permute(TLanes.MulAdd(firstLane, laterRe, otherLanes * earlierRe), in order);
            var mirrorIm = TLanes.Permute(TLanes.MulAdd(firstLane, laterIm, otherLanes * earlierIm), in order);
            TLanes ownRe = data[at], ownIm = data[at + 1], cos = turns[2 * row], sin = turns[2 * row + 1];
            TLanes oddRe = ownIm + mirrorIm, oddIm = mirrorRe - ownRe;
            var re = TLanes.MulAdd(cos, oddRe, ownRe + mirrorRe) - sin * oddIm;
            var im = TLanes.MulAdd(cos, oddIm, TLanes.MulAdd(sin, oddRe, ownIm - mirrorIm));
            real[row] = re;
            imaginary[row] = im;
            power[row] = TLanes.MulAdd(re, re, im * im);
            laterRe = earlierRe;
            laterIm = earlierIm;
        }
    }
}
