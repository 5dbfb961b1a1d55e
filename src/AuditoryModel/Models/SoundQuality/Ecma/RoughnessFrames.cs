using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Turns the bands' modulation in each block into roughness at 50 frames a second, as in clause 7.1.7: interpolated by
/// monotone cubics (Fritsch and Butland 1984), compressed and smoothed. A frame waits for the second block after it.
/// </summary>
/// <param name="onFrame">Takes each frame's number and its roughness in asper.</param>
internal sealed class RoughnessFrames(Action<long, double> onFrame)
{
    public const int RateHz = 50;

    private const int FrameLength = EcmaBands.RateHz / RateHz;
    private const double Calibration = 0.0180909;
    private static readonly double RisePole = Math.Exp(-1 / (RateHz * 0.0625));
    private static readonly double FallPole = Math.Exp(-1 / (RateHz * 0.5));
    private readonly double[] estimates = new double[EcmaBands.Count];
    private readonly double[] specificRoughness = new double[EcmaBands.Count];
    private Knot oldest = new();
    private Knot middle = new();

    // The standard's first block ends where the sound begins, so it is silent.
    private Knot newest = new();
    private long frame;

    /// <summary>Takes the amplitudes of the block that ends at a sample.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Add(long sample, ReadOnlySpan<double> amplitudes)
    {
        var spare = oldest;
        oldest = middle;
        middle = newest;
        newest = spare;
        newest.Sample = sample;
        amplitudes.CopyTo(newest.Values);
        if (middle.Sample == 0)
            return;

        double early = middle.Sample - oldest.Sample;
        double late = newest.Sample - middle.Sample;
        for (int band = 0; band < EcmaBands.Count; band++)
        {
            double earlySlope = (middle.Values[band] - oldest.Values[band]) / early;
            double lateSlope = (newest.Values[band] - middle.Values[band]) / late;
            if (oldest.Sample == 0)
                oldest.Slopes[band] = EndSlope(early, earlySlope, late, lateSlope);
            middle.Slopes[band] = InnerSlope(early, earlySlope, late, lateSlope);

            // This stands only if no block follows.
            newest.Slopes[band] = EndSlope(late, lateSlope, early, earlySlope);
        }

        Emit(oldest, middle, middle.Sample);
    }

    /// <summary>Gives the remaining frames of a sound of so many samples.</summary>
    public void Finish(long length) => Emit(middle, newest, length);

    private static double InnerSlope(double early, double earlySlope, double late, double lateSlope)
    {
        if (earlySlope * lateSlope <= 0)
            return 0;
        return 3 * (early + late) / ((2 * late + early) / earlySlope + (late + 2 * early) / lateSlope);
    }

    /// <summary>The slope of the parabola through three knots, limited so that the curve cannot overshoot.</summary>
    private static double EndSlope(double near, double nearSlope, double far, double farSlope)
    {
        double slope = ((2 * near + far) * nearSlope - near * farSlope) / (near + far);
        return Math.Clamp(slope, Math.Min(0, 3 * nearSlope), Math.Max(0, 3 * nearSlope));
    }

    [MethodImpl(Jit.Kernel)]
    private void Emit(Knot from, Knot to, long lastSample)
    {
        double span = to.Sample - from.Sample;
        for (; frame * FrameLength <= lastSample; frame++)
        {
            double t = Math.Min(1, (frame * FrameLength - from.Sample) / span);
            for (int band = 0; band < EcmaBands.Count; band++)
            {
                double level = double.Lerp(from.Values[band], to.Values[band], t * t * (3 - 2 * t));
                double bend = span * t * (1 - t) * ((1 - t) * from.Slopes[band] - t * to.Slopes[band]);
                estimates[band] = Math.Max(0, level + bend);
            }

            onFrame(frame, Smooth(Exponent()));
        }
    }

    /// <summary>Modulation is compressed less when it lies in few bands.</summary>
    [MethodImpl(Jit.Kernel)]
    private double Exponent()
    {
        double sum = 0;
        double squares = 0;
        foreach (double estimate in estimates)
        {
            sum += estimate;
            squares += estimate * estimate;
        }

        double rmsOverMean = sum > 0 ? Math.Sqrt(squares * EcmaBands.Count) / sum : 0;
        return double.Lerp(0.58449, 0.95555, (Math.Tanh(1.6407 * (rmsOverMean - 2.5804)) + 1) / 2);
    }

    [MethodImpl(Jit.Kernel)]
    private double Smooth(double exponent)
    {
        double asper = 0;
        for (int band = 0; band < EcmaBands.Count; band++)
        {
            double target = Calibration * Math.Pow(estimates[band], exponent);
            double pole = target >= specificRoughness[band] ? RisePole : FallPole;
            specificRoughness[band] = double.Lerp(target, specificRoughness[band], pole);
            asper += EcmaBands.SpacingBark * specificRoughness[band];
        }

        return asper;
    }

    private sealed class Knot
    {
        public long Sample { get; set; }

        public double[] Values { get; } = new double[EcmaBands.Count];

        public double[] Slopes { get; } = new double[EcmaBands.Count];
    }
}
