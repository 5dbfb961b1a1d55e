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
    private readonly bool isQuick;

    public SlidingSpectra(ChannelSpectra sum, double hopSeconds, bool isQuick)
    {
        this.isQuick = isQuick;
        // Three windows even out slow beats. The correlogram's are costly, and the middle one is enough.
        bool isCostly = sum.Periodogram.Length > CochleaSpectra.Window / Chain.BeatFactor;
        int count = isCostly ? 0 : (int)(2 * Spacing / (hopSeconds * ModelRate.Hz)) + 3;
        this.sum = sum;
        kept = new ChannelSpectra[count];
        starts = new long[count];
        Array.Fill(starts, long.MinValue);
        for (int slot = 0; slot < count; slot++)
            kept[slot] = sum.NewEmpty();
    }

    /// <param name="start">The sample of the activity at which the middle window starts.</param>
    /// <param name="gain">The factor that brings what was fed to its level.</param>
    public void MoveTo(long start, double gain)
    {
        if (kept.Length > 0)
            sum.SetToSum(WindowAt(start, -1), WindowAt(start, 0), WindowAt(start, 1));
        else if (isQuick)
            sum.SetToFrameQuickly(start);
        else
            sum.SetToFrame(start);

        if (gain != 1)
            sum.Scale((float)(gain * gain));
    }

    private ChannelSpectra WindowAt(long middle, int step)
    {
        long start = middle + step * Spacing;
        int oldest = -1;
        for (int slot = 0; slot < starts.Length; slot++)
        {
            if (starts[slot] == start)
                return kept[slot];
            bool isInUse = starts[slot] == middle - Spacing || starts[slot] == middle;
            if (!isInUse && (oldest < 0 || starts[slot] < starts[oldest]))
                oldest = slot;
        }

        starts[oldest] = start;
        kept[oldest].SetToFrame(start);
        return kept[oldest];
    }
}
