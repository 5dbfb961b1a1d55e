namespace AuditoryModel.Tests;

/// <summary>CARFAC's equations in float64, a channel at a time, with nothing taken from the library.</summary>
internal sealed class PlainCarfac
{
    private const double Rate = 44_100;
    private readonly Channel[] channels;
    private readonly double[][] levels;
    private readonly double? fixedUndamping;
    private readonly List<double[]> activityHistory = [];
    private readonly List<double[]> membraneHistory = [];

    /// <summary>Runs a sound in units of 20 µPa. A fixed undamping opens the loop.</summary>
    public PlainCarfac(float[] pressure, double? fixedUndamping = null)
    {
        this.fixedUndamping = fixedUndamping;
        List<Channel> found = [];
        for (double hz = 0.425 * Rate; hz > 30; hz -= Erb(hz) / 2)
            found.Insert(0, new(hz, fixedUndamping ?? 1));

        channels = [.. found];
        levels = [.. Enumerable.Range(0, 5).Select(_ => new double[channels.Length])];
        foreach (float sample in pressure)
            Step(sample * Math.Pow(10, -104 / 20.0));
    }

    public double[] Membrane(int channel) => [.. membraneHistory.Select(row => row[channel])];

    public double[] Activity(int channel) => [.. activityHistory.Select(row => row[channel])];

    private static double Erb(double hz) => 24.7 * 4.37 * (hz + 165.3) / 1000;

    private void Step(double wave)
    {
        foreach (var channel in Enumerable.Reverse(channels))
            wave = channel.Step(wave);

        membraneHistory.Add(Array.ConvertAll(channels, channel => channel.Membrane));
        activityHistory.Add(Array.ConvertAll(channels, channel => channel.Cell.Output));
        for (int stage = 3; stage >= 0; stage--)
        {
            if (activityHistory.Count % (8 << stage) == 0)
                Smooth(stage);
        }

        if (activityHistory.Count % 8 != 0)
            return;

        for (int k = 0; k < channels.Length; k++)
            channels[k].RampTo(fixedUndamping ?? 1 - levels[0][k]);
    }

    private void Smooth(int stage)
    {
        int samples = 8 << stage;
        double share = samples / (0.002 * Math.Pow(4, stage) * Rate);
        var recent = activityHistory[^samples..];
        double[] level = [.. levels[stage].Select((old, k) => double.Lerp(
            recent.Average(row => row[k]) / 15 + 2 * levels[stage + 1][k], old, Math.Exp(-share)))];
        double shift = 0.65 * Math.Pow(2, stage / 2.0) * share;
        double sides = (1 + 1.65 * 1.65) * Math.Pow(2, stage) * share + shift * shift;
        for (int k = 0; k < level.Length; k++)
        {
            levels[stage][k] = (1 - sides) * level[k]
                + (sides + shift) / 2 * level[Math.Max(k - 1, 0)]
                + (sides - shift) / 2 * level[Math.Min(k + 1, level.Length - 1)];
        }
    }

    private sealed class Channel
    {
        private readonly double angle;
        private readonly double passiveRadius;
        private readonly double radiusRange;
        private System.Numerics.Complex state;
        private double velocity;
        private double undamping;
        private double undampingStep;
        private double gain;
        private double gainStep;
        private double drift;

        public Channel(double hz, double undamping)
        {
            angle = 2 * Math.PI * hz / Rate;
            double compressed = angle - Math.Pow(angle, 3) / (2 * Math.PI * Math.PI);
            passiveRadius = 1 - 0.35 * compressed;
            radiusRange = compressed * (0.35 - 0.075 - Erb(hz) / hz / 4);
            this.undamping = undamping;
            gain = Gain(undamping);
        }

        public double Membrane { get; private set; }

        public HairCell Cell { get; } = new();

        public double Step(double input)
        {
            undamping += undampingStep;
            gain += gainStep;
            double radius = passiveRadius + radiusRange * undamping / (1 + Math.Pow(0.1 * velocity + 0.04, 2));
            var next = state * System.Numerics.Complex.FromPolarCoordinates(radius, angle) + input;
            velocity = next.Imaginary - state.Imaginary;
            state = next;
            double output = gain * (input + Math.Sin(angle) * state.Imaginary);
            Membrane = output - drift;
            drift += 2 * Math.PI * 20 / Rate * Membrane;
            Cell.Step(Membrane);
            return output;
        }

        public void RampTo(double target)
        {
            undampingStep = (target - undamping) / 8;
            gainStep = (Gain(target) - gain) / 8;
        }

        /// <summary>Lagrange's parabola through the exact gains at 0, ½ and 1.</summary>
        private double Gain(double u) =>
            ExactGain(0) * (2 * u - 1) * (u - 1) + ExactGain(0.5) * 4 * u * (1 - u) + ExactGain(1) * u * (2 * u - 1);

        private double ExactGain(double u)
        {
            double radius = passiveRadius + radiusRange * u;
            double poles = 1 - 2 * radius * Math.Cos(angle) + radius * radius;
            return poles / (poles + radius * Math.Pow(Math.Sin(angle), 2));
        }
    }

    private sealed class HairCell
    {
        // The potential settles at 0.4 s / (1 + 0.4 s) for a share s of the largest conductance, and the
        // reservoir at 1 / (1 + 10 s) for a share s of the largest potential.
        private const double PeakPotential = 0.4 / 1.4;
        private static readonly double RestPotential = 0.4 * Opening(0) / (1 + 0.4 * Opening(0));
        private static readonly double RestReservoir = 1 / (1 + 10 * RestPotential / PeakPotential);
        private static readonly double RestRelease = RestPotential * RestReservoir;
        private double potential = RestPotential;
        private double reservoir = RestReservoir;

        public double Output { get; private set; }

        public void Step(double membrane)
        {
            potential += (Opening(membrane) * (1 - potential) / 0.0005 - potential / 0.0002) / Rate;
            double release = potential * reservoir;
            reservoir += ((1 - reservoir) / 0.01 - release / PeakPotential / 0.001) / Rate;
            double scaled = (release - RestRelease) / (PeakPotential / 12 - RestRelease);
            Output = double.Lerp(scaled, Output, Math.Exp(-1 / (80e-6 * Rate)));
        }

        private static double Opening(double membrane) => Sigmoid(Math.Max(0, membrane + 0.175)) / Sigmoid(10.175);

        private static double Sigmoid(double z) => z * z * z / (z * z * z + z * z + 0.1);
    }
}
