namespace AuditoryModel;

/// <summary>
/// The level of a stream so far, silence left out. It stands in for <see cref="SoundExtent"/> where the rest is not yet known.
/// </summary>
internal sealed class RunningLevel
{
    /// <summary>Silence lies 60 dB below a sound's level.</summary>
    public const double SilentDb = -60;

    private static readonly double SilentShare = Math.Pow(10, SilentDb / 10);
    private double sum;
    private long count;

    /// <summary>The mean square of what was not silent; 0 until there is some.</summary>
    public double Power => sum / Math.Max(1, count);

    /// <summary>Takes the mean square of the next frame.</summary>
    public void Add(double power)
    {
        // Where a sound starts, what came before may turn out to have been silence.
        if (SilentShare * power > Power)
        {
            sum = 0;
            count = 0;
        }

        if (power > SilentShare * Power)
        {
            sum += power;
            count++;
        }
    }

    /// <summary>The factor that brings the stream to a level.</summary>
    public double Gain(Level level) => count > 0 ? level.Gain(Math.Sqrt(Power)) : 1;
}
