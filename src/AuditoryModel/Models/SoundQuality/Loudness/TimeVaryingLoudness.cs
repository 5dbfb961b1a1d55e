namespace AuditoryModel;

/// <summary>ISO 532-1's method for time-varying sounds. It keeps the last two seconds, in steps of 0.5 ms.</summary>
internal sealed class TimeVaryingLoudness
{
    private const int KeptSteps = 4096;
    private const double FastShare = 0.47;
    private const double FastSeconds = 0.0035;
    private const double SlowSeconds = 0.07;

    // Keeps the two averages out of the slow denormal range in silence.
    private const double NegligibleSone = 1e-12;

    private readonly double fastWeight = 1 - Math.Exp(-1 / (FastSeconds * ThirdOctaveBank.StepRateHz));
    private readonly double slowWeight = 1 - Math.Exp(-1 / (SlowSeconds * ThirdOctaveBank.StepRateHz));
    private readonly double[] keptSone = new double[KeptSteps];
    private readonly double[] keptCores = new double[KeptSteps * CoreLoudness.Bands];
    private readonly LoudnessDecay decay = new();
    private readonly ThirdOctaveBank bank;
    private readonly CoreLoudness core;
    private double lastSone;
    private double fastSone;
    private double slowSone;
    private long steps;

    public TimeVaryingLoudness(SoundField soundField)
    {
        core = new(soundField);
        bank = new(Step);
    }

    /// <inheritdoc cref="CoreLoudness.WasOverloaded"/>
    public bool WasOverloaded => core.WasOverloaded;

    /// <inheritdoc cref="ThirdOctaveBank.Feed"/>
    public void Feed(ReadOnlySpan<float> pressure) => bank.Feed(pressure);

    public double SoneAt(long sample) => keptSone[PlaceOf(sample)];

    /// <summary>The sharpness of the pattern at a sample, before any temporal weighting.</summary>
    public double AcumAt(long sample) => LoudnessPattern.Acum(Cores(PlaceOf(sample)));

    private int PlaceOf(long sample)
    {
        long step = (long)Math.Round((double)sample * ThirdOctaveBank.StepRateHz / ModelRate.Hz);
        return (int)(Math.Clamp(step, 0, steps) % KeptSteps);
    }

    private Span<double> Cores(int place) => keptCores.AsSpan(place * CoreLoudness.Bands, CoreLoudness.Bands);

    private void Step(ReadOnlySpan<double> powers)
    {
        steps++;
        int place = (int)(steps % KeptSteps);
        var cores = Cores(place);
        core.Of(powers, cores);
        decay.Step(cores);
        double sone = LoudnessPattern.Sone(cores);
        double midway = (lastSone + sone) / 2;
        lastSone = sone;
        fastSone += fastWeight * (midway - fastSone);
        slowSone += slowWeight * (midway - slowSone);
        if (slowSone < NegligibleSone)
            slowSone = 0;
        if (fastSone < NegligibleSone)
            fastSone = 0;
        keptSone[place] = double.Lerp(slowSone, fastSone, FastShare);
    }
}
