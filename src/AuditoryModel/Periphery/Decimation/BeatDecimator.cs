namespace AuditoryModel;

/// <summary>Brings a group's block down to 1378 frames per second: by a comb as its tiles come, then by a sharp filter.</summary>
internal sealed class BeatDecimator(ChannelLayout layout, int span)
{
    private readonly BeatComb comb = new(layout);
    private readonly Tile between = new(Chain.BlockLength / BeatComb.Factor, Sharp.Memory, layout);

    public ActivityHistory History { get; } =
        new(layout, span, Chain.BeatFactor, BeatComb.Centre + BeatComb.Factor * Sharp.Centre);

    private static DecimationFilter Sharp => DecimationFilter.Beats;

    public static double Gain(double hz) => BeatComb.Gain(hz) * Sharp.Gain(hz * BeatComb.Factor / ModelRate.Hz);

    /// <summary>Takes the tile that begins <paramref name="start"/> samples into the block.</summary>
    public void Take(int group, int start, ReadOnlySpan<float> tile) =>
        comb.Apply(group, tile, between.Block.Slice(start / BeatComb.Factor * (int)layout.Width, tile.Length / BeatComb.Factor));

    public void EndBlock(int group)
    {
        between.Continue(group);
        between.Decimate(Sharp, History.Next(group, 0, Chain.BlockLength));
    }

    public void Reset()
    {
        comb.Reset();
        between.Reset();
        History.Reset();
    }
}
