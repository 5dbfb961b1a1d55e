using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>Decimates from 44.1 kHz to 5512.5 Hz. What would fold onto 0 to 300 Hz is 115 dB down.</summary>
/// <remarks>
/// It is three halvings of the rate, whose state fits in registers, and whose zeros lie at Chebyshev nodes across the bands
/// that fold. Two have the taps 1, a, b, a, 1. The first needs only 1, q, 1, since the hair cells leave little near 22 kHz.
/// </remarks>
internal sealed class BeatComb(ChannelLayout layout)
{
    public const int Factor = 8;

    /// <summary>Output <c>m</c> is centred on input <c>m·Factor + Centre</c>.</summary>
    public const int Centre = -6;

    private const int StateRows = 5;
    private const double BandHz = 300;
    private static readonly (float A, float B)[] Taps = [TapsAt(2), TapsAt(4)];
    private static readonly float Q = (float)(2 * Math.Cos(2 * Math.PI * BandHz / ModelRate.Hz * Math.Cos(Math.PI / 4)));
    private readonly AlignedBuffer<float> state = new(layout.Groups * StateRows * (int)layout.Width);
    private readonly float scale = (float)(1 / Response(0));

    public static double Gain(double hz) => Response(hz) / Response(0);

    public void Reset() => state.Span.Clear();

    public void Apply(int group, ReadOnlySpan<float> input, Span<float> output)
    {
        switch (layout.Width)
        {
            case VectorWidth.Bits512:
                Apply<Lanes512<float>>(group, input, output);
                break;
            case VectorWidth.Bits256:
                Apply<Lanes256<float>>(group, input, output);
                break;
            default:
                Apply<Lanes128<float>>(group, input, output);
                break;
        }
    }

    /// <summary>The product of 1 + p·z + z² and 1 + q·z + z², each a pair of zeros about the folding frequency.</summary>
    private static (float A, float B) TapsAt(int spacing)
    {
        double band = 2 * Math.PI * BandHz * spacing / ModelRate.Hz;
        double p = 2 * Math.Cos(band * Math.Cos(Math.PI / 8)), q = 2 * Math.Cos(band * Math.Cos(3 * Math.PI / 8));
        return ((float)(p + q), (float)(2 + p * q));
    }

    private static double Response(double hz)
    {
        double angle = 4 * Math.PI * hz / ModelRate.Hz;
        double product = Q + 2 * Math.Cos(angle / 2);
        foreach (var (a, b) in Taps)
            (product, angle) = (product * (b + 2 * a * Math.Cos(angle) + 2 * Math.Cos(2 * angle)), 2 * angle);
        return product;
    }

    /// <summary>The transposed form: <paramref name="next"/> is what the past adds to this output.</summary>
    [MethodImpl(Jit.Inline)]
    private static TLanes Halve<TLanes>(TLanes first, TLanes second, TLanes a, TLanes b, ref TLanes next, ref TLanes later)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        var output = TLanes.MulAdd(a, first, second + next);
        next = TLanes.MulAdd(a, first, TLanes.MulAdd(b, second, later));
        later = second;
        return output;
    }

    [MethodImpl(Jit.Kernel)]
    private void Apply<TLanes>(int group, ReadOnlySpan<float> input, Span<float> output)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        var x = MemoryMarshal.Cast<float, TLanes>(input);
        var saved = MemoryMarshal.Cast<float, TLanes>(state.Span).Slice(group * StateRows, StateRows);
        TLanes last = saved[0], next2 = saved[1], later2 = saved[2], next3 = saved[3], later3 = saved[4];
        TLanes a2 = TLanes.All(Taps[0].A), b2 = TLanes.All(Taps[0].B), a3 = TLanes.All(Taps[1].A), b3 = TLanes.All(Taps[1].B);
        TLanes q = TLanes.All(Q), gain = TLanes.All(scale);
        foreach (ref var y in MemoryMarshal.Cast<float, TLanes>(output))
        {
            var eight = x[..Factor];
            var early = Halve(
                TLanes.MulAdd(q, eight[0], last + eight[1]),
                TLanes.MulAdd(q, eight[2], eight[1] + eight[3]),
                a2, b2, ref next2, ref later2);
            var late = Halve(
                TLanes.MulAdd(q, eight[4], eight[3] + eight[5]),
                TLanes.MulAdd(q, eight[6], eight[5] + eight[7]),
                a2, b2, ref next2, ref later2);
            y = gain * Halve(early, late, a3, b3, ref next3, ref later3);
            last = eight[7];
            x = x[Factor..];
        }

        (saved[0], saved[1], saved[2], saved[3], saved[4]) = (last, next2, later2, next3, later3);
    }
}
