using System.Numerics;

namespace AuditoryModel;

/// <summary>
/// The two-capacitor inner hair cell of Lyon et al. (2024). The membrane opens a conductance, which
/// raises the receptor potential, which releases transmitter from a reservoir. Rates are per sample.
/// </summary>
internal static class CarfacHairCellDesign
{
    /// <summary>The conductance is z³ / (z³ + z² + knee), where z is the rectified membrane + offset.</summary>
    public const double Offset = 0.175;

    public const double Knee = 0.1;

    public const double LeakRate = 1 / (LeakSeconds * ModelRate.Hz);
    public const double RefillRate = 1 / (RefillSeconds * ModelRate.Hz);

    private const double ChargeSeconds = 0.0005;
    private const double LeakSeconds = 0.0002;
    private const double ReleaseSeconds = 0.001;
    private const double RefillSeconds = 0.01;
    private const double SmoothingSeconds = 80e-6;
    private const double SaturatingMembrane = 10;

    public static double RestConductance { get; } = Conductance(0);

    public static double ChargeRate { get; } =
        1 / (ChargeSeconds * ModelRate.Hz * Conductance(SaturatingMembrane));

    public static double RestPotential { get; } = SettledPotential(RestConductance);

    public static double PeakPotential { get; } = SettledPotential(Conductance(SaturatingMembrane));

    public static double ReleaseRate { get; } = 1 / (ReleaseSeconds * ModelRate.Hz * PeakPotential);

    public static double RestReservoir { get; } = SettledReservoir(RestPotential);

    /// <summary>Makes the output 1 for a cell that is saturated half of the time, and 0 at rest.</summary>
    public static double OutputGain { get; } =
        1 / (PeakPotential / 2 * SettledReservoir(PeakPotential / 2) - RestPotential * RestReservoir);

    public static double SmoothingPole { get; } = Math.Exp(-1 / (SmoothingSeconds * ModelRate.Hz));

    /// <summary>The response to small signals, but for a real factor, where z⁻¹ is <paramref name="delay"/>.</summary>
    public static Complex Response(Complex delay)
    {
        var receptor = 1 / (1 - (1 - LeakRate - ChargeRate * RestConductance) * delay);
        var refill = 1 - (1 - RefillRate) * delay;
        var adaptation = refill / (refill + ReleaseRate * RestPotential * delay);
        return receptor * adaptation / (1 - SmoothingPole * delay);
    }

    private static double Conductance(double membrane)
    {
        double z = Math.Max(0, membrane + Offset);
        return z * z * z / (z * z * z + z * z + Knee);
    }

    private static double SettledPotential(double conductance) =>
        ChargeRate * conductance / (ChargeRate * conductance + LeakRate);

    private static double SettledReservoir(double potential) =>
        RefillRate / (RefillRate + ReleaseRate * potential);
}
