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
        for (int v = 0; v < productSums.Length; v += HasSix<TLanes>() ? 6 : 3)
        {
            ref float lagged = ref Unsafe.Add(ref first, v * lanes);
            Three<TLanes> near = default;
            Three<TLanes> far = default;
            for (nint n = 0; n < frames; n += stride)
            {
                var now = TLanes.All(Unsafe.Add(ref first, n));
                near.Add(now, ref Unsafe.Add(ref lagged, n));
                if (HasSix<TLanes>())
                    far.Add(now, ref Unsafe.Add(ref lagged, n + 3 * lanes));
            }

            near.AddTo(productSums.Slice(v, 3), energySums.Slice(v, 3), scale);
            if (HasSix<TLanes>())
                far.AddTo(productSums.Slice(v + 3, 3), energySums.Slice(v + 3, 3), scale);
        }
    }

    /// <summary>Whether six vectors fit in a step of lags.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool HasSix<TLanes>() => 6 * Unsafe.SizeOf<TLanes>() <= LagStep * sizeof(float);

    /// <summary>The sums of three vectors of lags.</summary>
    private struct Three<TLanes>
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        private TLanes product0, product1, product2, energy0, energy1, energy2;

        [MethodImpl(Jit.Inline)]
        public void Add(TLanes now, ref float later)
        {
            int lanes = Unsafe.SizeOf<TLanes>() / sizeof(float);
            Step(now, TLanes.Load(in later), ref product0, ref energy0);
            Step(now, TLanes.Load(in Unsafe.Add(ref later, lanes)), ref product1, ref energy1);
            Step(now, TLanes.Load(in Unsafe.Add(ref later, 2 * lanes)), ref product2, ref energy2);
        }

        [MethodImpl(Jit.Inline)]
        public readonly void AddTo(Span<TLanes> products, Span<TLanes> energies, TLanes scale)
        {
            products[0] = TLanes.MulAdd(scale, product0, products[0]);
            products[1] = TLanes.MulAdd(scale, product1, products[1]);
            products[2] = TLanes.MulAdd(scale, product2, products[2]);
            energies[0] = TLanes.MulAdd(scale, energy0, energies[0]);
            energies[1] = TLanes.MulAdd(scale, energy1, energies[1]);
            energies[2] = TLanes.MulAdd(scale, energy2, energies[2]);
        }

        [MethodImpl(Jit.Inline)]
        private static void Step(TLanes now, TLanes later, ref TLanes product, ref TLanes energy)
        {
            product = TLanes.MulAdd(now, later, product);
            energy = TLanes.MulAdd(later, later, energy);
        }
    }
}
