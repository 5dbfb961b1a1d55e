namespace AuditoryModel;

/// <summary>
/// Fills a <see cref="ChannelSpectra"/> with the windows around a moment. Where the hop divides their spacing, a window serves
/// three moments, so the latest are kept.
/// </summary>
internal sealed class SlidingSpectra
{
    /// <summary>90 ms: about half a window, and a multiple of the usual hops.</summary>
    private const int Spacing = 3969;

    private readonly ChannelSpectra sum;
    private readonly ChannelSpectra[] kept;
    private readonly long[] starts;

    public SlidingSpectra(ChannelSpectra sum, double hopSeconds)
    {
        // Three windows even out slow beats. The correlogram's are costly, and the middle one is enough.
        bool isCostly = sum.Periodogram.Length > CochleaSpectra.Window / Chain.BeatFactor;
        int count = isCostly ? 0 : (int)(2 * Spacing / (hopSeconds * ModelRate.Hz)) + 2;
        (this.sum, kept, starts) = (sum, new ChannelSpectra[count], new long[count]);
        for (int slot = 0; slot < count; slot++)
            (kept[slot], starts[slot]) = (sum.NewEmpty(), long.MinValue);
    }

    /// <param name="start">The sample of the activity at which the middle window starts.</param>
    /// <param name="gain">The factor that brings what was fed to its level.</param>
    public void MoveTo(long start, double gain)
    {
        sum.Clear();
        if (kept.Length == 0)
        {
            sum.AddFrame(start);
        }
        else
        {
            for (int step = -1; step <= 1; step++)
                sum.Add(WindowAt(start + step * Spacing));
        }

        if (gain != 1)
            sum.Scale((float)(gain * gain));
    }

    private ChannelSpectra WindowAt(long start)
    {
        int oldest = 0;
        for (int slot = 0; slot < starts.Length; slot++)
        {
            if (starts[slot] == start)
                return kept[slot];
            oldest = starts[slot] < starts[oldest] ? slot : oldest;
        }

        starts[oldest] = start;
        kept[oldest].Clear();
        kept[oldest].AddFrame(start);
        return kept[oldest];
    }
}
