using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Vassilakis's roughness: Sethares's curve, weighted by the pair's intensity and by how deeply it beats
/// (Tong and Tojo 2019, equation 1).
/// </summary>
public sealed record Vassilakis : PairModel
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("vassilakis"), ModelFamily.PartialSum, Direction.Dissonant, "none",
        "0 for a pure tone, 0.09 for two at their roughest; even weak partials add much", "Vassilakis 2001");

    /// <summary>The curve; by default with the constants 3.5, 5.75, 0.0207 and 18.96.</summary>
    public SetharesCurve Curve { get; init => field = value.Checked(); } = new(3.5, 5.75, 0.0207, 18.96);

    /// <summary>The exponent of the product of the amplitudes, from 0 to 10; 0.1 by default.</summary>
    public double IntensityExponent
    {
        get;
        init => field = BadInputException.Within(value, 0, 10, "the intensity exponent");
    } = 0.1;

    /// <summary>The exponent of the depth of the beats, from 0 to 100; 3.11 by default.</summary>
    public double DepthExponent
    {
        get;
        init => field = BadInputException.Within(value, 0, 100, "the depth exponent");
    } = 3.11;

    private protected override double Sum(PartialSet partials) =>
        SumPairs(partials, partials.Amplitude, new Term(Curve, IntensityExponent, DepthExponent));

    private readonly struct Term(SetharesCurve curve, double intensity, double depth) : IPairTerm
    {
        [MethodImpl(Jit.Inline)]
        public Vector<double> Of(
            double lowHz, double lowWeight, Vector<double> highHz, Vector<double> highWeight, int index, out bool isLast)
        {
            var low = new Vector<double>(lowWeight);
            var beatDepth = 2 * Vector.MinNative(low, highWeight) / (low + highWeight);
            return 0.5 * Simd.Exp(intensity * Simd.Log(low * highWeight) + depth * Simd.Log(beatDepth))
                * curve.At(lowHz, highHz, out isLast);
        }
    }
}
