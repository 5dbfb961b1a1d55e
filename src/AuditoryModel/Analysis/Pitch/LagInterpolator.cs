using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>Fills in a correlation of the fine structure, which holds nothing above 5 kHz, at every lag of the model's rate.</summary>
internal sealed class LagInterpolator(int lags)
{
    /// <summary>The lags that are read to either side.</summary>
    public const int Reach = 8;

    private const int Factor = Chain.FineFactor;
    private static readonly float[] Taps = Design();
    private readonly float[] mirrored = new float[lags + 2 * Reach + Vector<float>.Count];
    private readonly float[] phases = new float[Factor * lags];
    private readonly float[] result = new float[Factor * (lags - Reach)];

    [MethodImpl(Jit.Kernel)]
    public ReadOnlySpan<float> ToModelRate(ReadOnlySpan<float> correlation)
    {
        // A correlation is even in the lag.
        correlation.CopyTo(mirrored.AsSpan(Reach));
        for (int lag = 1; lag <= Reach; lag++)
            mirrored[Reach - lag] = correlation[lag];

        float[] taps = Taps;
        for (int lag = 0; lag < lags; lag += Vector<float>.Count)
        {
            var quarter = Vector<float>.Zero;
            var half = Vector<float>.Zero;
            var threeQuarters = Vector<float>.Zero;
            for (int k = 0; k < 2 * Reach; k++)
            {
                var values = Vector.LoadUnsafe(ref mirrored[lag + k + 1]);
                quarter = Vector.MultiplyAddEstimate(new(taps[3 * k]), values, quarter);
                half = Vector.MultiplyAddEstimate(new(taps[3 * k + 1]), values, half);
                threeQuarters = Vector.MultiplyAddEstimate(new(taps[3 * k + 2]), values, threeQuarters);
            }

            quarter.CopyTo(phases, lags + lag);
            half.CopyTo(phases, 2 * lags + lag);
            threeQuarters.CopyTo(phases, 3 * lags + lag);
        }

        for (int lag = 0; lag < lags - Reach; lag++)
        {
            var four = result.AsSpan(Factor * lag, Factor);
            four[0] = correlation[lag];
            four[1] = phases[lags + lag];
            four[2] = phases[2 * lags + lag];
            four[3] = phases[3 * lags + lag];
        }

        return result;
    }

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
