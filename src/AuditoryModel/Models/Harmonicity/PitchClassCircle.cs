using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// Matches partials against a harmonic tone at each of 1200 transpositions. Both are sums of Gaussians, so the match is a
/// sum of shifted copies of one template. The norms of a cosine similarity drop out when it is made a distribution.
/// </summary>
internal sealed class PitchClassCircle(int harmonics, double rolloff, double spreadCents) : IEquatable<PitchClassCircle>
{
    public const int Bins = 1200;

    public int Harmonics { get; } = (int)BadInputException.Within(harmonics, 1, 100, "the number of harmonics");

    public double Rolloff { get; } = BadInputException.Within(rolloff, 0, 10, "the roll-off");

    public double SpreadCents { get; } = BadInputException.Within(spreadCents, 1, 100, "the spread", "cents");

    /// <summary>The match of one partial at 0 cents, twice round the circle so that any shift is a plain slice.</summary>
    private double[] PartialMatch => field ??= MatchPartial();

    /// <summary>The same of a note with all its harmonics.</summary>
    private double[] NoteMatch => field ??= MatchNote();

    /// <summary>
    /// The Kullback-Leibler divergence from the uniform distribution, in bits; 0 if there is nothing on the circle.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static double Divergence(ReadOnlySpan<double> match)
    {
        Vector<double> totals = default, entropies = default;
        for (int bin = 0; bin < Bins; bin += Vector<double>.Count)
        {
            var values = new Vector<double>(match[bin..]);
            totals += values;
            entropies += values * Simd.Log(values + new Vector<double>(1e-300));
        }

        double total = Vector.Sum(totals);
        return total > 0 ? Vector.Sum(entropies) / Math.Log(2) / total + Math.Log2(Bins / total) : 0;
    }

    public void AddPartial(Span<double> match, double hz, double weight) => Add(PartialMatch, match, hz, weight);

    public void AddNote(Span<double> match, double hz, double weight) => Add(NoteMatch, match, hz, weight);

    public bool Equals(PitchClassCircle? other) =>
        other is not null && (Harmonics, Rolloff, SpreadCents) == (other.Harmonics, other.Rolloff, other.SpreadCents);

    public override bool Equals(object? obj) => Equals(obj as PitchClassCircle);

    public override int GetHashCode() => HashCode.Combine(Harmonics, Rolloff, SpreadCents);

    /// <summary>A harmonic lies on the nearest bin above its fundamental.</summary>
    private static int HarmonicCents(int harmonic) => (int)Math.Round(Cents.FromRatio(harmonic));

    [MethodImpl(Jit.Kernel)]
    private static void Add(double[] template, Span<double> match, double hz, double weight)
    {
        double octaves = Math.Log2(hz);
        double shift = Bins * (Math.Ceiling(octaves) - octaves);
        var sums = MemoryMarshal.Cast<double, Vector<double>>(match);
        var below = MemoryMarshal.Cast<double, Vector<double>>(template.AsSpan((int)shift))[..sums.Length];
        var above = MemoryMarshal.Cast<double, Vector<double>>(template.AsSpan((int)shift + 1))[..sums.Length];
        var belowWeight = new Vector<double>(weight * (1 - shift % 1));
        var aboveWeight = new Vector<double>(weight * (shift % 1));
        for (int v = 0; v < sums.Length; v++)
            sums[v] = Simd.MulAdd(belowWeight, below[v], Simd.MulAdd(aboveWeight, above[v], sums[v]));
    }

    private double[] MatchNote()
    {
        var template = new double[PartialMatch.Length];
        for (int n = 1; n <= Harmonics; n++)
        {
            var shifted = PartialMatch.AsSpan(Bins - HarmonicCents(n) % Bins);
            double weight = Math.Pow(n, -Rolloff);
            for (int bin = 0; bin < template.Length; bin++)
                template[bin] += weight * shifted[bin % Bins];
        }

        return template;
    }

    private double[] MatchPartial()
    {
        var template = new double[2 * Bins + 2];
        for (int n = 1; n <= Harmonics; n++)
        {
            double below = HarmonicCents(n), weight = Math.Pow(n, -Rolloff);
            for (int bin = 0; bin < template.Length; bin++)
            {
                // Two Gaussians correlate to one of twice the variance.
                double distance = Math.IEEERemainder(bin + below, Bins) / (2 * SpreadCents);
                template[bin] += Math.Abs(distance) < 8 ? weight * Math.Exp(-distance * distance) : 0;
            }
        }

        return template;
    }
}
