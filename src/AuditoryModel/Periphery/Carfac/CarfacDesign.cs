using System.Numerics;

namespace AuditoryModel;

/// <summary>
/// The channels of CARFAC at 44.1 kHz, with the defaults of Lyon (2017), Human and Machine Hearing,
/// chapters 15 to 19, and of Lyon et al. (2024), The CARFAC v2 cochlear model.
/// </summary>
internal static class CarfacDesign
{
    public const int Channels = 83;

    /// <summary>The channels, rounded up to whole vectors of any width.</summary>
    public const int PaddedChannels = 96;

    /// <summary>The samples between two updates of the gain control.</summary>
    public const int ControlPeriod = 8;

    /// <summary>The level of a signal whose RMS is 1 in CARFAC's own unit.</summary>
    public const double UnitLevelDb = 104;

    /// <summary>Far below hearing, this keeps states out of the slow denormal range in silence.</summary>
    public const float Rest = 1e-15f;

    /// <summary>The step of the 20 Hz high-pass between the cascade and the membrane's output.</summary>
    public const double HighPassStep = 2 * Math.PI * 20 / ModelRate.Hz;

    /// <summary>About what the gain control leaves where noise or a harmonic tone of 60 dB SPL lies.</summary>
    public const double UndampingAt60Db = 0.75;

    private const double HighestPoleHz = 0.85 * ModelRate.Hz / 2;
    private const double ErbsPerChannel = 0.5;

    // The largest channel's settled mean for a 1 kHz tone at 60 dB SPL, from Lyon's own program.
    private const double ReferenceActivity = 0.77394;

    /// <summary>Lowest first. Sound enters at the highest.</summary>
    public static double[] PolesHz { get; } = PlacePoles();

    /// <summary>
    /// Makes the largest channel's mean output for a 1 kHz tone at 60 dB SPL that of the same tone,
    /// half-wave rectified, in units of 20 µPa.
    /// </summary>
    public static double ActivityGain { get; } = 1000 * Math.Sqrt(2) / Math.PI / ReferenceActivity;

    /// <summary>The auditory bandwidth, with Greenwood's break frequency.</summary>
    public static double ErbHz(double hz) => (165.3 + hz) * 24.7 * 4.37 / 1000;

    /// <summary>
    /// The group delay of the hair cells' output in the channel nearest to a pole, at the peak of
    /// the membrane's response, with the model linearised at <see cref="UndampingAt60Db"/>.
    /// </summary>
    public static double DelaySeconds(double poleHz)
    {
        const double Step = 1e-6;
        double nearestHz = PolesHz.MinBy(hz => Math.Abs(hz - poleHz));
        var path = Array.ConvertAll(
            Array.FindAll(PolesHz, hz => hz >= nearestHz), hz => new CarfacResonator(hz));

        double best = BestAngle(path);
        var turn = ActivityResponse(path, best - Step) / ActivityResponse(path, best + Step);
        return turn.Phase / (2 * Step) / ModelRate.Hz;
    }

    private static double[] PlacePoles()
    {
        double[] polesHz = new double[Channels];
        polesHz[^1] = HighestPoleHz;
        for (int channel = Channels - 1; channel > 0; channel--)
            polesHz[channel - 1] = polesHz[channel] - ErbsPerChannel * ErbHz(polesHz[channel]);

        return polesHz;
    }

    /// <summary>A ternary search for the one peak around the last pole, in radians a sample.</summary>
    private static double BestAngle(CarfacResonator[] path)
    {
        double low = 0.5 * path[0].Angle;
        double high = Math.Min(1.5 * path[0].Angle, Math.PI);
        while (high - low > 1e-4 * low)
        {
            double third = (high - low) / 3;
            if (MembraneResponse(path, low + third).Magnitude < MembraneResponse(path, high - third).Magnitude)
                low += third;
            else
                high -= third;
        }

        return (low + high) / 2;
    }

    private static Complex MembraneResponse(CarfacResonator[] path, double angle)
    {
        var delay = Complex.FromPolarCoordinates(1, -angle);
        var response = (1 - delay) / (1 - (1 - HighPassStep) * delay);
        foreach (var resonator in path)
            response *= resonator.Response(delay, UndampingAt60Db);

        return response;
    }

    private static Complex ActivityResponse(CarfacResonator[] path, double angle) =>
        MembraneResponse(path, angle) * CarfacHairCellDesign.Response(Complex.FromPolarCoordinates(1, -angle));
}
