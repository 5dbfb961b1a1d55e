using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>Hutchinson and Knopoff's dissonance: <c>Σ a1·a2·g / Σ a²</c>, which does not depend on the level.</summary>
public sealed record Hutchinson : PairModel
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("hutchinson"), ModelFamily.PartialSum, Direction.Dissonant, "none",
        "0 for a pure tone, 0.1 to 0.2 for a major triad, 0.5 for a semitone", "Hutchinson and Knopoff 1978");

    /// <summary>The curve g.</summary>
    public HutchinsonCurve Curve { get; init => field = value.Checked(); } = HutchinsonCurve.Standard;

    private protected override double Sum(PartialSet partials)
    {
        double power = 0;
        foreach (double amplitude in partials.Amplitude.AsSpan(0, partials.Count))
            power += amplitude * amplitude;
        return power > 0 ? SumPairs(partials, partials.Amplitude, new Term(Curve)) / power : 0;
    }

    private readonly struct Term(HutchinsonCurve curve) : IPairTerm
    {
        [MethodImpl(Jit.Inline)]
        public Vector<double> Of(
            double lowHz, double lowWeight, Vector<double> highHz, Vector<double> highWeight, int index, out bool isLast) =>
            lowWeight * highWeight * curve.At(curve.Distance(lowHz, highHz, out isLast));
    }
}
