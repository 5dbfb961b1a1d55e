using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>Decimates from 44.1 kHz to 5512.5 Hz. What would fold onto 0 to 300 Hz is 115 dB down.</summary>
/// <remarks>
/// It is four moving averages of eight samples, each shifted in frequency so that their zeros lie at Chebyshev nodes across the
/// bands that fold. That factors into three halvings of the rate with the taps 1, a, b, a, 1, whose state fits in registers.
/// </remarks>
internal sealed class BeatComb(ChannelLayout layout)
{
    public const int Factor = 8;

    /// <summary>Output <c>m</c> is centred on input <c>m·Factor + Centre</c>.</summary>
    public const int Centre = -7;

    private const int Halvings = 3, StateRows = 2 * Halvings;
    private const double BandHz = 300;
    private static readonly (float A, float B)[] Taps = [TapsAt(1), TapsAt(2), TapsAt(4)];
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
        double product = 1, angle = 2 * Math.PI * hz / ModelRate.Hz;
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
        TLanes next1 = saved[0], later1 = saved[1], next2 = saved[2], later2 = saved[3], next3 = saved[4], later3 = saved[5];
        TLanes a1 = TLanes.All(Taps[0].A), b1 = TLanes.All(Taps[0].B), a2 = TLanes.All(Taps[1].A), b2 = TLanes.All(Taps[1].B);
        var (a3, b3) = Taps[2];
        foreach (ref var y in MemoryMarshal.Cast<float, TLanes>(output))
        {
            var eight = x[..Factor];
            var early = Halve(
                Halve(eight[0], eight[1], a1, b1, ref next1, ref later1),
                Halve(eight[2], eight[3], a1, b1, ref next1, ref later1),
                a2, b2, ref next2, ref later2);
            var late = Halve(
                Halve(eight[4], eight[5], a1, b1, ref next1, ref later1),
                Halve(eight[6], eight[7], a1, b1, ref next1, ref later1),
                a2, b2, ref next2, ref later2);
            y = TLanes.All(scale) * Halve(early, late, TLanes.All(a3), TLanes.All(b3), ref next3, ref later3);
            x = x[Factor..];
        }

        (saved[0], saved[1], saved[2], saved[3], saved[4], saved[5]) = (next1, later1, next2, later2, next3, later3);
    }
}
