namespace AuditoryModel.IO;

/// <summary>A recording of a calibrator, which fits one microphone at a time.</summary>
internal static class CalibratorFile
{
    /// <summary>A channel this far below another holds crosstalk or noise, which may be as steady as the tone.</summary>
    private const double MostBelowDb = 20;

    /// <summary>The level of full scale in a channel, or in their mean if null. A mono recording serves any channel.</summary>
    public static Level Read(string path, int? channel, double dbSpl)
    {
        var source = AudioSource.OfFile(path, raw: null);
        var channels = source.ReadEach(new());
        if (channels.Length == 1 || channel is not { } chosen)
            return Level.FromCalibrator(source.Read(new()), dbSpl);

        var recording = source.Read(new() { Channel = chosen });
        double[] levelsDb = Array.ConvertAll(channels, LevelDb);
        int strongest = 1 + Array.IndexOf(levelsDb, levelsDb.Max());
        return levelsDb[chosen - 1] < levelsDb.Max() - MostBelowDb
            ? throw new BadInputException(Invariant(
                $"has its tone in channel {strongest}, not {chosen}; for equal gains add --calibrator-channel {strongest}"))
            : Level.FromCalibrator(recording, dbSpl);
    }

    private static double LevelDb(Sound sound)
    {
        var whole = SampleStatistics.Empty;
        var block = new float[8192];
        using var reader = sound.Signal.Open();
        for (int read; (read = reader.Fill(block)) > 0;)
            whole += SampleStatistics.Of(block.AsSpan(0, read));
        return 20 * Math.Log10(whole.Rms);
    }
}
