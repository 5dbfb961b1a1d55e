namespace AuditoryModel;

/// <summary>Level, pitch and models over time. Frames are computed as they are asked for, so any length fits in memory.</summary>
public static class Track
{
    /// <summary>The frames of a sound, from its first sample to its last. Its level is set once, from the whole sound.</summary>
    /// <exception cref="BadInputException">The sound is silent or too short.</exception>
    public static IEnumerable<TrackFrame> Of(Sound sound, TrackSettings? settings = null)
    {
        settings ??= new();
        var extent = sound.Extent;
        extent.RequireWhole(PitchCandidates.ShortestSound);
        if (settings.Models.Count > 0 && extent.WholeLength < ModelFollower.Window)
            Warnings.Give("a track's models need 0.38 s of sound, so their fields are empty");
        if (sound.IsLossy)
            CodingNoise.Warn(settings.Models);
        if (SegmentedTrack.Suits(sound, settings))
            return SegmentedTrack.Of(sound, settings);
        double startSeconds = sound.Signal.StartSeconds;
        return Run(() => extent.OpenWhole(sound.Level), onFrame =>
            new(ModelRate.Hz, settings, sound.Level, onFrame, sound, TrackPart.Whole) { StartSeconds = startSeconds });
    }

    /// <summary>
    /// The frames of a stream that is read once, as it arrives, with its level set as a <see cref="Tracker"/> sets it.
    /// </summary>
    public static IEnumerable<TrackFrame> OfLive(
        SampleReader reader, int sampleRate, TrackSettings settings, Level level, double startSeconds = 0) =>
        Run(() => reader, onFrame => new(sampleRate, settings, level, onFrame) { StartSeconds = startSeconds });

    /// <summary>
    /// Summaries of the level, the pitch and each model, in that order, over the frames where they have a value.
    /// Past 262,144 frames, the median and percentiles are those of a fixed random sample of that many.
    /// </summary>
    public static IReadOnlyList<Summary> Summarise(IEnumerable<TrackFrame> frames)
    {
        var columns = new List<RunningSummary>();
        foreach (var frame in frames)
        {
            while (columns.Count < 2 + frame.Values.Count)
                columns.Add(new());
            double power = frame.LevelDb is { } levelDb ? Math.Pow(10, levelDb / 10) : 0;
            columns[0].Add(frame.LevelDb, power);
            columns[1].Add(frame.PitchHz, power);
            for (int model = 0; model < frame.Values.Count; model++)
                columns[2 + model].Add(frame.Values[model], power);
        }

        return columns.ConvertAll(column => column.ToSummary());
    }

    private static IEnumerable<TrackFrame> Run(Func<SampleReader> open, Func<Action<TrackFrame>, Tracker> create)
    {
        var ready = new Queue<TrackFrame>();
        var tracker = create(frame => ready.Enqueue(frame with { Values = [.. frame.Values] }));
        var block = new float[Chain.BlockLength];
        using var reader = open();
        int read = reader.Read(block);
        if (read == 0)
            throw new BadInputException("holds no samples");
        for (; read > 0; read = reader.Read(block))
        {
            tracker.Push(block.AsSpan(0, read));
            while (ready.TryDequeue(out var frame))
                yield return frame;
        }

        tracker.Finish();
        foreach (var frame in ready)
            yield return frame;
    }
}
