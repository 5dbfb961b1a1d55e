using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Plomp and Levelt's dissonance, in which every partial counts alike: scheme S of Bernini and Talamucci (2014).
/// </summary>
public sealed record PlompLevelt : PairModel
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("plomp-levelt"), ModelFamily.PartialSum, Direction.Dissonant, "rough pairs",
        "1 for each pair of partials at its roughest, however weak they are", "Plomp and Levelt 1965");

    /// <summary>The distance in critical bands beyond which partials do not interact, up to the default of 1.2.</summary>
    public double Cutoff
    {
        get;
        init => field = BadInputException.Within(value, 0.001, PlompLeveltCurve.Widest, "the cutoff");
    } = PlompLeveltCurve.Widest;

    private protected override bool MergesPartials => false;

    private protected override double Sum(PartialSet partials) => SumPairs(partials, partials.Amplitude, new Term(Cutoff));

    private readonly struct Term(double cutoff) : IPairTerm
    {
        [MethodImpl(Jit.Inline)]
        public Vector<double> Of(
            double lowHz, double lowWeight, Vector<double> highHz, Vector<double> highWeight, int index, out bool isLast)
        {
            var h = PlompLeveltCurve.Distance(lowHz, highHz);
            isLast = Highest(h) > cutoff;
            return PlompLeveltCurve.Dissonance(h, cutoff);
        }
    }
}
