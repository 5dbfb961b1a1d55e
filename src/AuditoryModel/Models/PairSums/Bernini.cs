using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Plomp and Levelt's dissonance with each pair weighted by its loudness levels x (the lower partial) and y:
/// <c>((x + y)/2)^α · (x·y)^((1 - α)/2)</c> (Bernini and Talamucci 2014, equation 9).
/// </summary>
public sealed record Bernini : PairModel
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("bernini"), ModelFamily.PartialSum, Direction.Dissonant, "phon",
        "each rough pair adds about its loudness level; 110 for a triad in the piano timbre", "Bernini and Talamucci 2014");

    /// <summary>α where the upper partial is at least as loud as the lower, from 0 to 1; 0.2 by default.</summary>
    public double Alpha
    {
        get;
        init => field = BadInputException.Within(value, 0, 1, "alpha");
    } = 0.2;

    /// <summary>α where the lower partial is the louder, from 0 to 1; 0.8 by default.</summary>
    public double AlphaLowerLouder
    {
        get;
        init => field = BadInputException.Within(value, 0, 1, "alpha where the lower partial is louder");
    } = 0.8;

    /// <summary>
    /// Puts the greatest dissonance at Kameoka and Kuriyagawa's distance, <c>(1 + (L - 57)/40)·2.27·f^0.477</c> Hz, with L the
    /// level of the upper partial and f the frequency of the lower (section 5).
    /// </summary>
    public bool Kameoka { get; init; }

    private protected override bool MergesPartials => false;

    private protected override double Sum(PartialSet partials)
    {
        double widest = 0;
        for (int i = 0; i < partials.Count; i++)
        {
            double db = partials.LevelDb(i);
            partials.PairWeight[i] = partials.StatedPhon?[i] ?? EqualLoudness.ToPhon(partials.Hz[i], db);

            // The formula reaches 0 Hz at 17 dB, far below the levels that it was measured at.
            partials.WidthFactor[i] = Math.Max(0.1, 1 + (db - 57) / 40);
            widest = Math.Max(widest, partials.WidthFactor[i]);
        }

        return SumPairs(partials, partials.PairWeight, new Term(this, partials.WidthFactor, widest));
    }

    private readonly struct Term(Bernini model, double[] levelFactors, double widest) : IPairTerm
    {
        [MethodImpl(Jit.Inline)]
        public Vector<double> Of(
            double lowHz, double lowWeight, Vector<double> highHz, Vector<double> highWeight, int index, out bool isLast)
        {
            Vector<double> h, x = new(lowWeight), y = highWeight;
            if (model.Kameoka)
            {
                h = (highHz - new Vector<double>(lowHz)) * (PlompLeveltCurve.Roughest / (2.27 * Math.Pow(lowHz, 0.477)));
                isLast = Highest(h) > widest * PlompLeveltCurve.Widest;
                h /= new Vector<double>(levelFactors, index);
            }
            else
            {
                h = PlompLeveltCurve.Distance(lowHz, highHz);
                isLast = Highest(h) > PlompLeveltCurve.Widest;
            }

            // The geometric mean, times the ratio of the arithmetic mean to it raised to α.
            var alpha = Vector.ConditionalSelect(
                Vector.GreaterThan(x, y), new Vector<double>(model.AlphaLowerLouder), new(model.Alpha));
            var heard = Vector.GreaterThan(y, default);
            var geometric = Vector.ConditionalSelect(heard, Vector.SquareRoot(x * y), Vector<double>.One);
            var loudness = geometric * Simd.Exp(alpha * Simd.Log((x + y) * 0.5 / geometric));
            return Vector.ConditionalSelect(heard, loudness * PlompLeveltCurve.Dissonance(h, PlompLeveltCurve.Widest), default);
        }
    }
}
