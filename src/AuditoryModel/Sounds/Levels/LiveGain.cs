namespace AuditoryModel;

/// <summary>Brings a live stream to its level before it enters an ear that hears level, and so cannot be scaled after.</summary>
internal sealed class LiveGain(Level level)
{
    private RunningLevel running;
    private float[] scaled = [];
    private double gain = double.MaxValue;

    /// <summary>
    /// The block at its level, in a buffer that the next call overwrites. The gain glides, since steps would beat.
    /// </summary>
    public ReadOnlySpan<float> Apply(ReadOnlySpan<float> block)
    {
        if (scaled.Length != block.Length)
            scaled = new float[block.Length];
        running.Add(Math.Pow(SampleStatistics.Of(block).Rms, 2));
        double target = running.Gain(level);

        // After silence the last gain would be far too high for the onset.
        double start = Math.Min(gain, 2 * target);
        for (int n = 0; n < block.Length; n++)
            scaled[n] = (float)(block[n] * double.Lerp(start, target, (double)n / block.Length));
        gain = running.Power > 0 ? target : double.MaxValue;
        return scaled;
    }
}
