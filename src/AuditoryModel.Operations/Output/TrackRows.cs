namespace AuditoryModel.Operations;

/// <summary>The rows of <c>track</c>. They start with the first that there is, so a refused sound leaves no header.</summary>
internal sealed class TrackRows(SoundOptions sounds, Call call, List<Model> models) : IDisposable
{
    private readonly Column[] measures =
    [
        new("level_db", "F1"), new("pitch_hz", "F2"), .. models.Select(model => new Column(model.Info.Id, "F3")),
        new("pitch_strength", "F2"),
    ];

    private ChannelRows? rows;

    /// <summary>Prints each frame as it passes.</summary>
    public IEnumerable<TrackFrame> Passing(IEnumerable<TrackFrame> frames, int? channel, int rowsPerFlush)
    {
        rows ??= sounds.Rows(call, [new("time_s", "F3"), .. measures]);
        long count = 0;
        foreach (var frame in frames)
        {
            var values = frame.Values.Cast<object?>();
            rows.Add(channel, [frame.Seconds, frame.LevelDb, frame.PitchHz, .. values, frame.PitchStrength]);
            if (++count % rowsPerFlush == 0)
                rows.Flush();
            yield return frame;
        }
    }

    public void Summarise(IEnumerable<TrackFrame> frames, int? channel)
    {
        var summaries = Track.Summarise(frames.Select(frame => frame with { Values = [.. frame.Values, frame.PitchStrength] }));
        rows ??= sounds.Rows(
            call, new("measure"), new("mean", "G5"), new("median", "G5"), new("p5", "G5"), new("p95", "G5"), new("frames", "0"),
            new("weighted_mean", "G5"));
        foreach (var (column, of) in measures.Zip(summaries))
            rows.Add(channel, column.Name, of.Mean, of.Median, of.Percentile5, of.Percentile95, of.Count, of.WeightedMean);
    }

    public void Dispose() => rows?.Dispose();
}
