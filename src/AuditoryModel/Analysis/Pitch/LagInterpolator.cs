using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace AuditoryModel;

/// <summary>
/// Fills in a correlation of the fine structure, which holds nothing above 5 kHz, at every lag of the model's rate.
/// </summary>
internal sealed class LagInterpolator(int lags)
{
    /// <summary>The lags that are read to either side.</summary>
    public const int Reach = 8;

    private const int Factor = Chain.FineFactor;
    private static readonly Tap[] Taps = Design();
    private readonly float[] mirroredProducts = new float[lags + 2 * Reach + Vector<float>.Count];
    private readonly float[] mirroredEnergies = new float[lags + 2 * Reach + Vector<float>.Count];
    private readonly float[] phases = new float[Factor * lags];
    private readonly float[] result = new float[Factor * (lags - Reach)];

    /// <summary>
    /// <c>product / √energy</c>, in a buffer that the next call overwrites. The two are filled in before they are divided,
    /// since their ratio is not limited in bandwidth.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public ReadOnlySpan<float> Correlation(ReadOnlySpan<float> products, ReadOnlySpan<float> energies)
    {
        Span<Tap> taps = Taps;
        Mirror(products, mirroredProducts);
        Mirror(energies, mirroredEnergies);
        for (int lag = 0; lag < lags; lag += Vector<float>.Count)
        {
            ref float product = ref mirroredProducts.AsSpan(lag + 1, 2 * Reach - 1 + Vector<float>.Count)[0];
            ref float energy = ref mirroredEnergies.AsSpan(lag + 1, 2 * Reach - 1 + Vector<float>.Count)[0];
            Between betweenProducts = default;
            Between betweenEnergies = default;
            nuint inwards = 0;
            foreach (ref var tap in taps)
            {
                betweenProducts.Add(ref product, inwards, in tap);
                betweenEnergies.Add(ref energy, inwards, in tap);
                inwards++;
            }

            Normalise(new(products[lag..]), new(energies[lag..])).CopyTo(phases, lag);
            Normalise(betweenProducts.Quarter, betweenEnergies.Quarter).CopyTo(phases, lags + lag);
            Normalise(betweenProducts.Half, betweenEnergies.Half).CopyTo(phases, 2 * lags + lag);
            Normalise(betweenProducts.ThreeQuarters, betweenEnergies.ThreeQuarters).CopyTo(phases, 3 * lags + lag);
        }

        nint stride = lags;
        ref float whole = ref phases[0];
        foreach (ref var four in MemoryMarshal.Cast<float, Vector128<float>>(result.AsSpan()))
        {
            ref float half = ref Unsafe.Add(ref whole, 2 * stride);
            four = Vector128.Create(whole, Unsafe.Add(ref whole, stride), half, Unsafe.Add(ref half, stride));
            whole = ref Unsafe.Add(ref whole, 1);
        }

        return result;
    }

    /// <summary>A correlation is even in the lag.</summary>
    private static void Mirror(ReadOnlySpan<float> values, Span<float> mirrored)
    {
        values.CopyTo(mirrored[Reach..]);
        for (int lag = 1; lag <= Reach; lag++)
            mirrored[Reach - lag] = values[lag];
    }

    /// <summary>Where a sound ends within the lag, filling in can leave an energy at or below 0.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector<float> Normalise(Vector<float> product, Vector<float> energy) =>
        product / Vector.SquareRoot(Vector.MaxNative(energy, new(1e-3f)));

    private static Tap[] Design()
    {
        double[] quarter = Filter(0.25);
        double[] half = Filter(0.5);
        return
        [
            .. from k in Enumerable.Range(0, Reach)
               let even = (quarter[k] + quarter[^(k + 1)]) / 2
               select new Tap(new((float)half[k]), new((float)even), new((float)(quarter[k] - even))),
        ];

        static double[] Filter(double fraction) => Windows.Normalise(
            [.. Enumerable.Range(1 - Reach, 2 * Reach).Select(k => Windows.KaiserSinc(k - fraction, 0.5, Reach, beta: 7))]);
    }

    /// <summary>
    /// The weights of two values that lie equally far from the middle. The filter for a half is even, and that for three
    /// quarters mirrors that for one, so they share an even and an odd part.
    /// </summary>
    private readonly record struct Tap(Vector<float> Half, Vector<float> Even, Vector<float> Odd);

    /// <summary>The values between a vector of lags and the next.</summary>
    private struct Between
    {
        private Vector<float> half;
        private Vector<float> even;
        private Vector<float> odd;

        public readonly Vector<float> Quarter => even + odd;

        public readonly Vector<float> Half => half;

        public readonly Vector<float> ThreeQuarters => even - odd;

        [MethodImpl(Jit.Inline)]
        public void Add(ref float first, nuint inwards, in Tap tap)
        {
            var early = Vector.LoadUnsafe(ref first, inwards);
            var late = Vector.LoadUnsafe(ref first, 2 * Reach - 1 - inwards);
            half = Simd.MulAdd(early + late, tap.Half, half);
            even = Simd.MulAdd(early + late, tap.Even, even);
            odd = Simd.MulAdd(early - late, tap.Odd, odd);
        }
    }
}
