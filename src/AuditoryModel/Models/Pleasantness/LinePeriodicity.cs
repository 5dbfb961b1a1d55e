using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>The highest autocorrelation of some weighted lines, heard through the hair cells' low-pass.</summary>
internal static class LinePeriodicity
{
    private const float HairCellHz = 1000;

    // Periods from 1.36 to 39 ms, as the pitch model has them, in steps fine enough for the partials that count.
    private const float StepSeconds = 4f / ModelRate.Hz;
    private const int ShortestSteps = 15;
    private const int Periods = 416;
    private const float HighestHz = 2500;

    [MethodImpl(Jit.Kernel)]
    public static double Of(ReadOnlySpan<float> hz, ReadOnlySpan<float> weights)
    {
        Span<float> sums = stackalloc float[Periods];
        sums.Clear();
        double total = 1e-9;

        // Three cosines at once keep the processor busy while each waits for its last step.
        for (int i = 0; i < hz.Length && hz[i] < HighestHz; i += 3)
        {
            var first = Start(hz, weights, i, ref total);
            var second = Start(hz, weights, i + 1, ref total);
            var third = Start(hz, weights, i + 2, ref total);
            foreach (ref var sum in MemoryMarshal.Cast<float, Vector<float>>(sums))
                sum += first.Next() + second.Next() + third.Next();
        }

        double highest = Math.Max(0, Math.Max(sums[0], sums[^1]));
        foreach (int k in Spans.Maxima(sums, first: 1, float.MinValue, stackalloc int[Periods / 2]))
            highest = double.MaxNative(highest, Interpolation.Vertex(sums[k - 1], sums[k], sums[k + 1]).Value);
        return highest / total;
    }

    [MethodImpl(Jit.Inline)]
    private static Cosine Start(ReadOnlySpan<float> hz, ReadOnlySpan<float> weights, int line, ref double total)
    {
        if (line >= hz.Length || hz[line] >= HighestHz)
            return default;
        float weight = weights[line] * PleasantnessTerms.LowPass(hz[line], HairCellHz) * (1 - hz[line] / HighestHz);
        total += weight;
        return new(weight, hz[line] * StepSeconds);
    }

    /// <summary>A cosine over a vector of periods, which advances by its two-step recurrence.</summary>
    private struct Cosine
    {
        private readonly Vector<float> twice;
        private Vector<float> now;
        private Vector<float> before;

        [MethodImpl(Jit.Inline)]
        public Cosine(float weight, float turnsPerStep)
        {
            var turns = turnsPerStep * (new Vector<float>(ShortestSteps) + Vector<float>.Indices);
            float stride = turnsPerStep * Vector<float>.Count;
            twice = new(2 * MathF.Cos(MathF.Tau * stride));
            now = weight * Simd.CosTurns(turns);
            before = weight * Simd.CosTurns(turns - new Vector<float>(stride));
        }

        [MethodImpl(Jit.Inline)]
        public Vector<float> Next()
        {
            (now, before) = (Simd.MulAdd(twice, now, -before), now);
            return before;
        }
    }
}
