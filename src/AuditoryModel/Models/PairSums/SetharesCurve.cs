using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Sethares's fit to Plomp and Levelt's data: <c>e^(-A·x) - e^(-B·x)</c> with <c>x = 0.24·Δf / (S1·f + S2)</c>,
/// where f is the lower frequency.
/// </summary>
/// <param name="A">The rate at which the curve falls.</param>
/// <param name="B">The rate at which it rises.</param>
/// <param name="S1">How its width grows with frequency.</param>
/// <param name="S2">Its width at 0 Hz.</param>
public readonly record struct SetharesCurve(double A, double B, double S1, double S2)
{
    // Beyond this exponent the curve is below 1e-12.
    private const double Negligible = 28;

    /// <summary>The curve, if it rises from 0 and falls again over some width. A default one does not.</summary>
    internal SetharesCurve Checked()
    {
        BadInputException.Within(A, 0.001, 1000, "the curve's A");
        BadInputException.Within(B, 0.001, 1000, "the curve's B");
        BadInputException.Within(S1, 0, 10, "the curve's S1");
        BadInputException.Within(S2, S1 < 1e-6 ? 0.001 : 0, 10_000, "the curve's S2", "Hz");
        return B > A
            ? this
            : throw new BadInputException(Invariant($"the curve's B must be above its A of {A}, not {B}"));
    }

    [MethodImpl(Jit.Inline)]
    internal Vector<double> At(double lowHz, Vector<double> highHz, out bool isLast)
    {
        var x = (highHz - new Vector<double>(lowHz)) * (0.24 / (S1 * lowHz + S2));
        isLast = A * x[Vector<double>.Count - 1] > Negligible;
        return Simd.Exp(-A * x) - Simd.Exp(-B * x);
    }
}

/// <summary>The curve, weighted by the weaker of the two partials.</summary>
internal readonly struct WeakerPartialTerm(SetharesCurve curve) : IPairTerm
{
    [MethodImpl(Jit.Inline)]
    public Vector<double> Of(
        double lowHz, double lowWeight, Vector<double> highHz, Vector<double> highWeight, int index, out bool isLast) =>
        Vector.MinNative(new(lowWeight), highWeight) * curve.At(lowHz, highHz, out isLast);
}
