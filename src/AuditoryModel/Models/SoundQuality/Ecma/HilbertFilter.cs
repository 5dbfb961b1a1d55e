using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>Turns every frequency by a quarter of a period. At 48 kHz its gain is within 1 % of 1 from 40 Hz up.</summary>
internal static class HilbertFilter
{
    /// <summary>The samples that it needs on either side of an output.</summary>
    public const int Reach = 896;

    /// <summary>Outputs are made in multiples of this.</summary>
    public const int Step = 64;

    private const double KaiserBeta = 4.2;

    // The taps at distances 1, 3, 5 and so on. The others are zero.
    private static readonly float[] Taps = Design();

    /// <summary>Output <c>n</c> belongs to input <c>n + Reach</c>.</summary>
    public static void Apply(ReadOnlySpan<float> input, Span<float> output, VectorWidth width)
    {
        input = input[..(output.Length + 2 * Reach)];
        if (width == VectorWidth.Bits512)
            Apply<Lanes512<float>>(input, output);
        else if (width == VectorWidth.Bits256)
            Apply<Lanes256<float>>(input, output);
        else
            Apply<Lanes128<float>>(input, output);
    }

    private static float[] Design()
    {
        // At odd distances, a half-band low-pass has the ideal transformer's taps but for their signs and a factor.
        double centre = Windows.KaiserSinc(0, 0.25, Reach, KaiserBeta);
        var taps = new float[Reach / 2];
        for (int n = 0; n < taps.Length; n++)
            taps[n] = (float)Math.Abs(Windows.KaiserSinc(2 * n + 1, 0.25, Reach, KaiserBeta) / centre);
        return taps;
    }

    [MethodImpl(Jit.Kernel)]
    private static void Apply<TLanes>(ReadOnlySpan<float> input, Span<float> output)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        int lanes = Unsafe.SizeOf<TLanes>() / sizeof(float);
        var vectors = MemoryMarshal.Cast<float, TLanes>(output);
        float[] taps = Taps;
        for (int v = 0; v < vectors.Length; v += 4)
        {
            ref float before = ref Unsafe.AsRef(in input[Reach + v * lanes - 1]);
            ref float after = ref Unsafe.Add(ref before, 2);
            TLanes first = default;
            TLanes second = default;
            TLanes third = default;
            TLanes fourth = default;
            foreach (float tap in taps)
            {
                var weight = TLanes.All(tap);
                first = TLanes.MulAdd(weight, Difference<TLanes>(ref before, ref after, 0), first);
                second = TLanes.MulAdd(weight, Difference<TLanes>(ref before, ref after, lanes), second);
                third = TLanes.MulAdd(weight, Difference<TLanes>(ref before, ref after, 2 * lanes), third);
                fourth = TLanes.MulAdd(weight, Difference<TLanes>(ref before, ref after, 3 * lanes), fourth);
                before = ref Unsafe.Subtract(ref before, 2);
                after = ref Unsafe.Add(ref after, 2);
            }

            vectors[v] = first;
            vectors[v + 1] = second;
            vectors[v + 2] = third;
            vectors[v + 3] = fourth;
        }
    }

    [MethodImpl(Jit.Inline)]
    private static TLanes Difference<TLanes>(ref float before, ref float after, int offset)
        where TLanes : unmanaged, ILanes<TLanes, float> =>
        TLanes.Load(ref Unsafe.Add(ref before, offset)) - TLanes.Load(ref Unsafe.Add(ref after, offset));
}
