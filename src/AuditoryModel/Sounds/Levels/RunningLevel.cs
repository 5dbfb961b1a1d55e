namespace AuditoryModel;

/// <summary>
/// The level of a stream so far, silence left out. It stands in for <see cref="SoundExtent"/> where the rest is not yet known.
/// </summary>
internal struct RunningLevel
{
    /// <summary>Silence lies 60 dB below a sound's level.</summary>
    public const double SilentDb = -60;

    private static readonly double SilentShare = Math.Pow(10, SilentDb / 10);
    private double sum;
    private double count;

    /// <summary>The mean square of what was not silent; 0 until there is some.</summary>
    public readonly double Power => count > 0 ? sum / count : 0;

    /// <summary>Takes the mean square of the next frames.</summary>
    public void Add(double power, double frames = 1)
    {
        // Where a sound starts, what came before may turn out to have been silence.
        if (SilentShare * power > Power)
        {
            sum = 0;
            count = 0;
        }

        if (power > SilentShare * Power)
        {
            sum += frames * power;
            count += frames;
        }
    }

    /// <summary>The factor that brings the stream to a level.</summary>
    public readonly double Gain(Level level) => count > 0 ? level.Gain(Math.Sqrt(Power)) : 1;
}
