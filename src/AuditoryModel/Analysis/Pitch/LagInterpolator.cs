using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Fills in a correlation of the fine structure, which holds nothing above 5 kHz, at every lag of the model's rate.
/// </summary>
internal sealed class LagInterpolator(int lags)
{
    /// <summary>The lags that are read to either side.</summary>
    public const int Reach = 8;

    private const int Factor = Chain.FineFactor;
    private static readonly float[] Taps = Design();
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
        Mirror(products, mirroredProducts);
        Mirror(energies, mirroredEnergies);
        for (int lag = 0; lag < lags; lag += Vector<float>.Count)
        {
            var product = Between(mirroredProducts, lag);
            var energy = Between(mirroredEnergies, lag);
            Normalise(new(products[lag..]), new(energies[lag..])).CopyTo(phases, lag);
            Normalise(product.Quarter, energy.Quarter).CopyTo(phases, lags + lag);
            Normalise(product.Half, energy.Half).CopyTo(phases, 2 * lags + lag);
            Normalise(product.ThreeQuarters, energy.ThreeQuarters).CopyTo(phases, 3 * lags + lag);
        }

        for (int lag = 0; lag < lags - Reach; lag++)
        {
            var four = result.AsSpan(Factor * lag, Factor);
            four[0] = phases[lag];
            four[1] = phases[lags + lag];
            four[2] = phases[2 * lags + lag];
            four[3] = phases[3 * lags + lag];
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

    [MethodImpl(Jit.Inline)]
    private static (Vector<float> Quarter, Vector<float> Half, Vector<float> ThreeQuarters) Between(float[] mirrored, int lag)
    {
        ref float tap = ref Taps[0];
        ref float first = ref mirrored.AsSpan(lag + 1, 2 * Reach - 1 + Vector<float>.Count)[0];
        var quarter = Vector<float>.Zero;
        var half = Vector<float>.Zero;
        var threeQuarters = Vector<float>.Zero;
        for (nuint k = 0; k < 2 * Reach; k++)
        {
            var values = Vector.LoadUnsafe(ref first, k);
            quarter = Simd.MulAdd(new(tap), values, quarter);
            half = Simd.MulAdd(new(Unsafe.Add(ref tap, 1)), values, half);
            threeQuarters = Simd.MulAdd(new(Unsafe.Add(ref tap, 2)), values, threeQuarters);
            tap = ref Unsafe.Add(ref tap, 3);
        }

        return (quarter, half, threeQuarters);
    }

    /// <summary>Where a sound ends within the lag, filling in can leave an energy at or below 0.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector<float> Normalise(Vector<float> product, Vector<float> energy) =>
        product / Vector.SquareRoot(Vector.MaxNative(energy, new(1e-3f)));

    private static float[] Design()
    {
        var taps = new float[3 * 2 * Reach];
        var row = new double[2 * Reach];
        for (int phase = 1; phase < Factor; phase++)
        {
            for (int k = 0; k < row.Length; k++)
                row[k] = Windows.KaiserSinc(k + 1 - Reach - (double)phase / Factor, 0.5, Reach, beta: 7);
            Windows.Normalise(row);
            for (int k = 0; k < row.Length; k++)
                taps[3 * k + phase - 1] = (float)row[k];
        }

        return taps;
    }
}
