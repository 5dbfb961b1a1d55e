namespace AuditoryModel;

/// <summary>Brings full-rate tiles down to 1378 frames per second, in two stages.</summary>
internal sealed class BeatDecimator(GammatoneCoefficients bank, int tileLength, int span)
{
    private readonly Tile between = new(tileLength / First.Factor, Second.Memory, bank.Groups, (int)bank.Width);

    public ActivityHistory History { get; } = new(bank, span, Cochlea.BeatFactor, First.Centre + First.Factor * Second.Centre);

    private static DecimationFilter First => DecimationFilter.BeatFirst;

    private static DecimationFilter Second => DecimationFilter.BeatSecond;

    public void Take(int group, Tile tile)
    {
        tile.Decimate(First, between.Begin(group));
        between.Decimate(Second, History.Next(group, tileLength));
        between.End(group);
    }

    public void Reset()
    {
        between.Reset();
        History.Reset();
    }
}
