namespace AuditoryModel.Plots;

/// <summary>A cochleagram reduced to the columns that a picture can show, with the highest channel in row 0.</summary>
internal sealed class CochleagramPicture
{
    public CochleagramPicture(Cochleagram cochleagram, int columns)
    {
        long pooled = Math.Max(1, cochleagram.FrameCount / columns), frame = 0;
        int channels = cochleagram.ChannelsHz.Count, width = (int)((cochleagram.FrameCount + pooled - 1) / pooled);
        var levels = new double[channels, width];
        cochleagram.Read((_, levelsDb) =>
        {
            long column = frame++ / pooled, count = Math.Min(pooled, cochleagram.FrameCount - column * pooled);
            for (int channel = 0; channel < channels; channel++)
                levels[channels - 1 - channel, column] += Math.Pow(10, levelsDb[channel] / 20) / count;
        });
        for (int row = 0; row < channels; row++)
        {
            for (int column = 0; column < width; column++)
                HighestDb = Math.Max(HighestDb, levels[row, column] = 20 * Math.Log10(levels[row, column]));
        }

        LevelsDb = levels;
        StartSeconds = cochleagram.StartSeconds - cochleagram.HopSeconds / 2;
        EndSeconds = StartSeconds + width * pooled * cochleagram.HopSeconds;
    }

    public double[,] LevelsDb { get; }

    public double HighestDb { get; } = double.MinValue;

    public double StartSeconds { get; }

    public double EndSeconds { get; }
}
