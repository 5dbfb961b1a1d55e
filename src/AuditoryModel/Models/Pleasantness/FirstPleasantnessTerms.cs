using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>The five terms of revision 1 of <see cref="Pleasantness"/> for one frame.</summary>
/// <param name="Compression">A partial's weight is its amplitude to this power, much as loudness is.</param>
/// <param name="RoughestErb">The distance at which two partials interfere most.</param>
/// <param name="ToleranceCents">The standard deviation within which an interval still passes for a simple ratio.</param>
/// <param name="SharpHz">Above about this frequency, power counts as sharp.</param>
internal sealed record FirstPleasantnessTerms(double Compression, double RoughestErb, double ToleranceCents, double SharpHz)
{
    public const int Count = 5;

    /// <summary>The simple ratios are those between the first six harmonics.</summary>
    private const int Harmonics = 6;

    // Weights fall smoothly to 0 at 50 dB below the strongest partial, so that noise and lossy coding take little away.
    private const double Faintest = 0.003;

    // Closer than this, a frame shows two partials or one depending on their phases. They are taken as one either way.
    private const double UnresolvedHz = 10;

    // The ranges of the pitch model: periods to 40 ms, heard through the hair cells' low-pass.
    private const double ShortestPeriod = 0.00136, PeriodStep = 2.0 / ModelRate.Hz, HairCellHz = 1000;
    private const int Periods = 824;

    private readonly double[] simplicity = SimplicityByCent(ToleranceCents);

    public static IReadOnlyList<string> Names { get; } = ["interference", "harmony", "periodicity", "spread", "sharpness"];

    /// <summary>Writes the terms in the order of <see cref="Names"/>; all are 0 where there are no partials.</summary>
    public void Of(PartialSet partials, Span<double> terms)
    {
        terms.Clear();
        Span<double> hz = stackalloc double[partials.Count];
        Span<double> weights = stackalloc double[partials.Count];
        int count = JoinUnresolved(partials, hz, weights);
        if (count == 0)
            return;
        hz = hz[..count];
        weights = weights[..count];

        double power = 0, sharp = 0;
        for (int i = 0; i < count; i++)
            (power, sharp) = (power + weights[i], sharp + weights[i] / (1 + Math.Pow(SharpHz / hz[i], 4)));
        Compress(weights);
        (terms[0], terms[1]) = PairTerms(hz, weights);
        (terms[2], terms[3], terms[4]) = (Periodicity(hz, weights), SpreadOctaves(hz, weights), sharp / power);
    }

    /// <summary>A Gaussian at the interval between each two of the harmonics, 1 at the unison.</summary>
    private static double[] SimplicityByCent(double toleranceCents)
    {
        var table = new double[(int)(Cents.FromRatio(Harmonics) + 5 * toleranceCents)];
        for (int upper = 1; upper <= Harmonics; upper++)
        {
            for (int lower = 1; lower <= upper; lower++)
            {
                double centre = Cents.FromRatio((double)upper / lower);
                for (int cent = 0; cent < table.Length; cent++)
                    table[cent] += Math.Exp(-0.5 * Math.Pow((cent - centre) / toleranceCents, 2)) / Harmonics;
            }
        }

        return table;
    }

    /// <summary>Writes the frequencies and powers of the joined partials, and returns their number.</summary>
    private static int JoinUnresolved(PartialSet partials, Span<double> hz, Span<double> powers)
    {
        int count = 0;
        for (int i = 0; i < partials.Count; i++)
        {
            double power = partials.Amplitude[i] * partials.Amplitude[i];
            if (count > 0 && partials.Hz[i] - hz[count - 1] < UnresolvedHz)
            {
                powers[count - 1] += power;
                hz[count - 1] = double.Lerp(hz[count - 1], partials.Hz[i], power / powers[count - 1]);
            }
            else
            {
                hz[count] = partials.Hz[i];
                powers[count] = power;
                count++;
            }
        }

        return count;
    }

    /// <summary>The highest autocorrelation of the weighted partials. Each cosine advances by its two-step recurrence.</summary>
    [MethodImpl(Jit.Kernel)]
    private static double Periodicity(ReadOnlySpan<double> hz, ReadOnlySpan<double> weights)
    {
        int lanes = Vector<double>.Count;
        Span<Vector<double>> sums = stackalloc Vector<double>[Periods / lanes];
        double total = 0, highest = 0;
        for (int i = 0; i < hz.Length; i++)
        {
            double weight = weights[i] / (1 + Math.Pow(hz[i] / HairCellHz, 2)), angle = 2 * Math.PI * hz[i],
                stride = angle * lanes * PeriodStep;
            var phases = angle * (new Vector<double>(ShortestPeriod) + PeriodStep * Vector<double>.Indices);
            Vector<double> now = weight * Vector.Cos(phases), before = weight * Vector.Cos(phases - new Vector<double>(stride));
            var twice = new Vector<double>(2 * Math.Cos(stride));
            total += weight;
            foreach (ref var sum in sums)
                (sum, now, before) = (sum + now, Simd.MulAdd(twice, now, -before), now);
        }

        foreach (var sum in sums)
        {
            for (int lane = 0; lane < lanes; lane++)
                highest = Math.Max(highest, sum[lane]);
        }

        return highest / total;
    }

    /// <summary>The weighted standard deviation of the partials' pitches.</summary>
    private static double SpreadOctaves(ReadOnlySpan<double> hz, ReadOnlySpan<double> weights)
    {
        double total = 0, sum = 0, squares = 0;
        for (int i = 0; i < hz.Length; i++)
        {
            double octaves = Math.Log2(hz[i] / hz[0]);
            (total, sum, squares) = (total + weights[i], sum + weights[i] * octaves, squares + weights[i] * octaves * octaves);
        }

        return Math.Sqrt(Math.Max(0, squares / total - sum * sum / (total * total)));
    }

    private void Compress(Span<double> powers)
    {
        double strongest = 0, floor = Math.Pow(Faintest, Compression);
        foreach (double power in powers)
            strongest = Math.Max(strongest, power);
        foreach (ref double power in powers)
            power = Math.Max(0, Math.Pow(power / strongest, Compression / 2) - floor);
    }

    /// <summary>
    /// Interference is the root of Hutchinson and Knopoff's sum, on the ERB scale. Harmony is the logarithm of how many others
    /// a partial forms a simple ratio with, itself included, so it grows with the number of tones that fit together.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private (double Interference, double Harmony) PairTerms(ReadOnlySpan<double> hz, ReadOnlySpan<double> weights)
    {
        const double Negligible = 10;
        double own = 0, rough = 0, simple = 0, widest = Cents.ToRatio(simplicity.Length - 2);
        for (int i = 0; i < hz.Length; i++)
        {
            own += weights[i] * weights[i];
            for (int j = i + 1; j < hz.Length && hz[j] < widest * hz[i] && weights[i] > 0; j++)
            {
                double both = weights[i] * weights[j], cents = Cents.FromRatio(hz[j] / hz[i]);
                double distance = (hz[j] - hz[i]) / (RoughestErb * CochleaSettings.ErbHz((hz[i] + hz[j]) / 2));
                rough += distance < Negligible ? both * distance * distance * Math.Exp(2 - 2 * distance) : 0;
                simple += both * double.Lerp(simplicity[(int)cents], simplicity[(int)cents + 1], cents - (int)cents);
            }
        }

        return (Math.Sqrt(rough / own), Math.Log(1 + 2 * simple / own));
    }
}
