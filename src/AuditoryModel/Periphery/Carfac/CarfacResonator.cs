using System.Numerics;

namespace AuditoryModel;

/// <summary>One two-pole, two-zero stage of the cascade: Lyon (2017), chapters 16 and 17.</summary>
internal sealed class CarfacResonator
{
    /// <summary>The outer hair cells undamp by 1 / (1 + (scale · velocity + offset)²).</summary>
    public const double VelocityScale = 0.1;

    public const double VelocityOffset = 0.04;

    private const double MostDamping = 0.35;
    private const double LeastDamping = 0.1;

    public CarfacResonator(double poleHz)
    {
        Angle = 2 * Math.PI * poleHz / ModelRate.Hz;
        Cos = Math.Cos(Angle);
        Sin = Math.Sin(Angle);

        // Damping is compressed towards the Nyquist frequency, and raised where channels are sparse.
        double radiusPerDamping = Angle * (1 - 0.5 * Math.Pow(Angle / Math.PI, 2));
        double leastDamping = double.Lerp(LeastDamping, CarfacDesign.ErbHz(poleHz) / poleHz, 0.25);
        PassiveRadius = 1 - radiusPerDamping * MostDamping;
        RadiusRange = radiusPerDamping * (MostDamping - leastDamping);

        GainConstant = UnityGain(0);
        GainQuadratic = 2 * (UnityGain(0) - 2 * UnityGain(0.5) + UnityGain(1));
        GainLinear = UnityGain(1) - GainConstant - GainQuadratic;
    }

    /// <summary>The pole's angle in radians a sample.</summary>
    public double Angle { get; }

    public double Cos { get; }

    /// <summary>Also the weight of the resonator in the output, which puts the zeros half an octave up.</summary>
    public double Sin { get; }

    public double PassiveRadius { get; }

    /// <summary>What full undamping adds to the pole's radius.</summary>
    public double RadiusRange { get; }

    /// <summary>The stage's gain is a parabola in the undamping, which keeps it near 1 at 0 Hz.</summary>
    public double GainConstant { get; }

    public double GainLinear { get; }

    public double GainQuadratic { get; }

    /// <summary>The response to small signals, but for a real factor, where z⁻¹ is <paramref name="delay"/>.</summary>
    public Complex Response(Complex delay, double undamping)
    {
        double radius = PassiveRadius + RadiusRange * undamping;
        var poles = 1 - 2 * radius * Cos * delay + radius * radius * delay * delay;
        return 1 + radius * Sin * Sin * delay / poles;
    }

    private double UnityGain(double undamping) => 1 / Response(Complex.One, undamping).Real;
}
