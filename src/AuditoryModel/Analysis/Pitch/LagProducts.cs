using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>The kernel of a <see cref="RunningCorrelogram"/>, with consecutive lags in the lanes.</summary>
internal static class LagProducts
{
    /// <summary>The number of lags is a multiple of this.</summary>
    public const int LagStep = 48;

    /// <summary>
    /// For every lag, adds <c>weight·Σ x[n]·x[n + lag]</c> to the products and <c>weight·Σ x[n + lag]²</c> to the energies,
    /// over every <paramref name="stride"/>th of the first <paramref name="frames"/> values of x.
    /// </summary>
    public static void Add(
        VectorWidth width, ReadOnlySpan<float> x, int frames, int stride, float weight, Span<float> products, Span<float> energies)
    {
        x = x[..(frames - 1 + products.Length)];
        switch (width)
        {
            case VectorWidth.Bits512:
                Add<Lanes512<float>>(x, frames, stride, weight, products, energies);
                break;
            case VectorWidth.Bits256:
                Add<Lanes256<float>>(x, frames, stride, weight, products, energies);
                break;
            default:
                Add<Lanes128<float>>(x, frames, stride, weight, products, energies);
                break;
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Add<TLanes>(
        ReadOnlySpan<float> x, nint frames, nint stride, float weight, Span<float> products, Span<float> energies)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        nint lanes = Unsafe.SizeOf<TLanes>() / sizeof(float);
        var productSums = MemoryMarshal.Cast<float, TLanes>(products);
        var energySums = MemoryMarshal.Cast<float, TLanes>(energies);
        var scale = TLanes.All(weight);
        ref float first = ref MemoryMarshal.GetReference(x);
        for (int v = 0; v < productSums.Length; v += 3)
        {
            ref float lagged = ref Unsafe.Add(ref first, v * lanes);
            TLanes product0 = default;
            TLanes product1 = default;
            TLanes product2 = default;
            TLanes energy0 = default;
            TLanes energy1 = default;
            TLanes energy2 = default;
            for (nint n = 0; n < frames; n += stride)
            {
                var now = TLanes.All(Unsafe.Add(ref first, n));
                Step(now, TLanes.Load(ref Unsafe.Add(ref lagged, n)), ref product0, ref energy0);
                Step(now, TLanes.Load(ref Unsafe.Add(ref lagged, n + lanes)), ref product1, ref energy1);
                Step(now, TLanes.Load(ref Unsafe.Add(ref lagged, n + 2 * lanes)), ref product2, ref energy2);
            }

            var product = productSums.Slice(v, 3);
            var energy = energySums.Slice(v, 3);
            product[0] = TLanes.MulAdd(scale, product0, product[0]);
            product[1] = TLanes.MulAdd(scale, product1, product[1]);
            product[2] = TLanes.MulAdd(scale, product2, product[2]);
            energy[0] = TLanes.MulAdd(scale, energy0, energy[0]);
            energy[1] = TLanes.MulAdd(scale, energy1, energy[1]);
            energy[2] = TLanes.MulAdd(scale, energy2, energy[2]);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Step<TLanes>(TLanes now, TLanes later, ref TLanes product, ref TLanes energy)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        product = TLanes.MulAdd(now, later, product);
        energy = TLanes.MulAdd(later, later, energy);
    }
}
