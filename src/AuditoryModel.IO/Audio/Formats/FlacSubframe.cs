using System.Runtime.CompilerServices;

namespace AuditoryModel.IO;

/// <summary>One channel of one FLAC frame (RFC 9639, section 9.2).</summary>
internal static class FlacSubframe
{
    private static readonly long[][] FixedPredictors = [[], [1], [2, -1], [3, -3, 1], [4, -6, 4, -1]];

    /// <exception cref="InvalidDataException">The bits are not a subframe.</exception>
    public static void Decode(FlacBits bits, int depth, Span<long> samples)
    {
        int type = (int)bits.Unsigned(7), wasted = bits.Unsigned(1) == 1 ? (int)Math.Min(bits.Unary() + 1, 64) : 0;
        int order = type switch { 0 or 1 => 0, >= 8 and <= 12 => type - 8, >= 32 and < 64 => type - 31, _ => int.MaxValue };
        if ((depth -= wasted) < 1 || order > samples.Length)
            throw new InvalidDataException();

        foreach (ref long sample in samples[..(type == 1 ? samples.Length : order)])
            sample = bits.Signed(depth);
        if (type == 0)
            samples.Fill(bits.Signed(depth));
        else if (type >= 8)
            Predict(bits, order, isFixed: type < 32, samples);
        for (int n = 0; wasted > 0 && n < samples.Length; n++)
            samples[n] <<= wasted;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Predict(FlacBits bits, int order, bool isFixed, Span<long> samples)
    {
        // Oldest first, to run alongside the samples.
        Span<long> weights = stackalloc long[order];
        int precision = isFixed ? 0 : (int)bits.Unsigned(4) + 1, shift = isFixed ? 0 : (int)bits.Signed(5);
        if (precision == 16 || shift < 0)
            throw new InvalidDataException();
        for (int k = 0; k < order; k++)
            weights[order - 1 - k] = isFixed ? FixedPredictors[order][k] : bits.Signed(precision);

        ReadResidual(bits, order, samples);
        Restore(weights, shift, samples);
    }

    /// <summary>Adds the prediction to each residual. Two samples at a time share the reading of all but the newest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Restore(ReadOnlySpan<long> weights, int shift, Span<long> samples)
    {
        for (int n = weights.Length; n < samples.Length && !weights.IsEmpty; n += 2)
        {
            var past = samples.Slice(n - weights.Length, weights.Length);
            long first = 0;
            long second = 0;
            long weightBefore = 0;
            for (int k = 0; k < past.Length; k++)
            {
                first += weights[k] * past[k];
                second += weightBefore * past[k];
                weightBefore = weights[k];
            }

            long restored = samples[n] += first >> shift;
            if (n + 1 < samples.Length)
                samples[n + 1] += (second + weightBefore * restored) >> shift;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadResidual(FlacBits bits, int order, Span<long> samples)
    {
        int parameterBits = 4 + (int)bits.Unsigned(2), partitions = 1 << (int)bits.Unsigned(4),
            length = samples.Length / partitions;
        if (parameterBits > 5 || length * partitions != samples.Length || length < order)
            throw new InvalidDataException();
        for (int partition = 0; partition < partitions; partition++)
        {
            var part = samples[(partition == 0 ? order : partition * length)..((partition + 1) * length)];
            int parameter = (int)bits.Unsigned(parameterBits);
            if (parameter == (1 << parameterBits) - 1)
            {
                int width = (int)bits.Unsigned(5);
                foreach (ref long sample in part)
                    sample = bits.Signed(width);
                continue;
            }

            bits.Rice(parameter, part);
        }
    }
}
