using System.Numerics;
using System.Runtime.CompilerServices;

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
    private double[] Template => field ??= MakeTemplate();

    /// <summary>A harmonic lies on the nearest bin above its fundamental.</summary>
    public static double HarmonicCents(int harmonic) => Math.Round(Cents.FromRatio(harmonic));

    /// <summary>
    /// The Kullback-Leibler divergence from the uniform distribution, in bits; 0 if there is nothing on the circle.
    /// </summary>
    public static double Divergence(ReadOnlySpan<double> match)
    {
        Vector<double> totals = default, entropies = default;
        for (int bin = 0; bin < Bins; bin += Vector<double>.Count)
        {
            var values = new Vector<double>(match[bin..]);
            totals += values;
            entropies += values * Vector.Log2(values + new Vector<double>(1e-300));
        }

        double total = Vector.Sum(totals);
        return total > 0 ? Vector.Sum(entropies) / total + Math.Log2(Bins / total) : 0;
    }

    [MethodImpl(Jit.Kernel)]
    public void Add(Span<double> match, double hz, double weight)
    {
        double octaves = Math.Log2(hz), shift = Bins * (Math.Ceiling(octaves) - octaves), fraction = shift % 1;
        ReadOnlySpan<double> template = Template.AsSpan((int)shift);
        for (int bin = 0; bin < Bins; bin += Vector<double>.Count)
        {
            var added = weight * (1 - fraction) * new Vector<double>(template[bin..])
                + weight * fraction * new Vector<double>(template[(bin + 1)..]);
            (new Vector<double>(match[bin..]) + added).CopyTo(match[bin..]);
        }
    }

    public bool Equals(PitchClassCircle? other) =>
        other is not null && (Harmonics, Rolloff, SpreadCents) == (other.Harmonics, other.Rolloff, other.SpreadCents);

    public override bool Equals(object? obj) => Equals(obj as PitchClassCircle);

    public override int GetHashCode() => HashCode.Combine(Harmonics, Rolloff, SpreadCents);

    private double[] MakeTemplate()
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
