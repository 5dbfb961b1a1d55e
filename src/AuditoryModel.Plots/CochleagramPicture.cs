namespace AuditoryModel.Plots;

/// <summary>A cochleagram reduced to the columns that a picture can show, with the highest channel in row 0.</summary>
internal sealed class CochleagramPicture
{
    public const int Columns = 1500;

    /// <summary>The range from weak to strong in Skovenborg and Nielsen's Figures 1 and 2.</summary>
    private const double SpanDb = 50;

    public CochleagramPicture(Cochleagram cochleagram)
    {
        long pooled = Math.Max(1, cochleagram.FrameCount / Columns), frame = 0;
        int channels = cochleagram.ChannelsHz.Count, width = (int)((cochleagram.FrameCount + pooled - 1) / pooled);
        var levels = new double[channels, width];
        cochleagram.Read((_, levelsDb) =>
        {
            long column = frame++ / pooled, count = Math.Min(pooled, cochleagram.FrameCount - column * pooled);
            for (int channel = 0; channel < channels; channel++)
                levels[channels - 1 - channel, column] += Math.Pow(10, levelsDb[channel] / 20) / count;
        });
        double highestDb = double.MinValue;
        for (int row = 0; row < channels; row++)
        {
            for (int column = 0; column < width; column++)
                highestDb = Math.Max(highestDb, levels[row, column] = 20 * Math.Log10(levels[row, column]));
        }

        LevelsDb = levels;
        RangeDb = (Math.Ceiling(highestDb / 5) * 5 - SpanDb, Math.Ceiling(highestDb / 5) * 5);
        StartSeconds = cochleagram.StartSeconds - cochleagram.HopSeconds / 2;
        EndSeconds = StartSeconds + width * pooled * cochleagram.HopSeconds;
    }

    public double[,] LevelsDb { get; }

    /// <summary>The levels that the colours span.</summary>
    public (double Low, double High) RangeDb { get; }

    public double StartSeconds { get; }

    public double EndSeconds { get; }
}
