using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Hutchinson and Knopoff's model with a liking for slow beats and more weight on weak partials:
/// <c>Σ √(a1·a2)·g / Σ a</c>, in the 2022 form of Marjieh, Harrison, Lee, Deligiannaki and Jacoby.
/// </summary>
public sealed record Marjieh : PairModel
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("marjieh"), ModelFamily.PartialSum, Direction.Dissonant, "none",
        "0 for a pure tone, 0.5 to 1 for a semitone, below 0 for slow beats", "Marjieh et al. 2022");

    /// <summary>The curve g for beats that are not slow.</summary>
    public HutchinsonCurve Curve { get; init => field = value.Checked(); } = HutchinsonCurve.Standard;

    /// <summary>The distance p, in critical bands, below which beats are slow, from 0 to 10; 0.1 by default.</summary>
    public double SlowBeatBoundary
    {
        get;
        init => field = BadInputException.Within(value, 0, 10, "the slow beat boundary");
    } = 0.1;

    /// <summary>How much slow beats are liked, q, from 0 to 100; 1.5 by default.</summary>
    public double SlowBeatLiking
    {
        get;
        init => field = BadInputException.Within(value, 0, 100, "the slow beat liking");
    } = 1.5;

    private protected override double Sum(PartialSet partials)
    {
        double total = 0;
        for (int i = 0; i < partials.Count; i++)
        {
            total += partials.Amplitude[i];
            partials.PairWeight[i] = Math.Sqrt(partials.Amplitude[i]);
        }

        return total > 0 ? SumPairs(partials, partials.PairWeight, new Term(Curve, SlowBeatBoundary, SlowBeatLiking)) / total : 0;
    }

    private readonly struct Term(HutchinsonCurve curve, double boundary, double liking) : IPairTerm
    {
        [MethodImpl(Jit.Inline)]
        public Vector<double> Of(
            double lowHz, double lowWeight, Vector<double> highHz, Vector<double> highWeight, int index, out bool isLast)
        {
            var y = curve.Distance(lowHz, highHz, out isLast);
            Vector<double> g = curve.At(y), one = Vector<double>.One;
            if (y[0] < boundary)
            {
                var share = Vector.MinNative(y / boundary, one);
                g = share * g - liking * (one - share) * (one - Vector.Cos(2 * Math.PI * share));
            }

            return lowWeight * highWeight * g;
        }
    }
}
