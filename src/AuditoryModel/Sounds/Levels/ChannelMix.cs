namespace AuditoryModel;

/// <summary>What is lost by measuring the mean of a recording's channels, and whom to tell.</summary>
internal sealed class ChannelMix(int channels, Action<string>? onWarning)
{
    private const double MostRecordedLossDb = 1;

    /// <summary>What unrelated channels may lose by chance, beyond their due, in a second or so.</summary>
    private const double ChanceDb = 0.5;

    private int warned;

    /// <summary>How far the mean's power is below the mean of the channels' powers; 0 until they have been read.</summary>
    public double LossDb { get; set; }

    /// <summary>Warns, once, if the loss would mislead at this level.</summary>
    public void Check(Level level)
    {
        double mostDb = level.IsFullScale ? MostRecordedLossDb : 10 * Math.Log10(channels) + ChanceDb;
        if (!(LossDb > mostDb) || Interlocked.Exchange(ref warned, 1) == 1)
            return;
        string loss = Invariant($"the mean of the channels was measured, and is {LossDb:0.0} dB below them");
        string cause = level.IsFullScale ? "" : ", as they partly cancel";
        (onWarning ?? Warnings.Give)($"{loss}{cause}; measure them apart with --channel each");
    }
}
