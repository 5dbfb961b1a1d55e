namespace AuditoryModel.Native;

internal static class TrackFunction
{
    public static void Fill(Request request, Table table)
    {
        var models = new ModelOptions(request, allowsNone: true);
        var settings = new TrackSettings
        {
            Models = models.Chosen,
            HopSeconds = request.Number("hop") ?? 0.01,
            Cochlea = EarOptions.Read(request),
            PitchRange = EarOptions.Pitches(request, PitchRange.Tracked),
        };
        bool isSummary = request.Switch("summary");
        var frames = SoundOptions.Use(request, sound => Measure(sound, settings, models));
        string[] names = [.. models.Chosen.Select(model => model.Info.Id)];
        if (isSummary)
        {
            FillSummary(table, ["level_db", "pitch_hz", .. names], Track.Summarise(frames));
            return;
        }

        table.Numbers("time_s", frames, frame => frame.Seconds);
        table.Numbers("level_db", frames, frame => frame.LevelDb);
        table.Numbers("pitch_hz", frames, frame => frame.PitchHz);
        foreach (var (m, name) in names.Index())
            table.Numbers(name, frames, frame => frame.Values[m]);
    }

    private static List<TrackFrame> Measure(Sound sound, TrackSettings settings, ModelOptions models)
    {
        var frames = Track.Of(sound, settings).ToList();
        var hasValue = models.Chosen.Select((_, m) => frames.Exists(frame => frame.Values[m] is not null));
        models.Answered(hasValue, (model, has) => has || model.Needs.Length == 0 ? null : $"needs {model.Needs}");
        return frames;
    }

    private static void FillSummary(Table table, string[] measures, IReadOnlyList<Summary> rows)
    {
        table.Texts("measure", measures.Take(rows.Count), measure => measure);
        table.Numbers("mean", rows, row => row.Mean);
        table.Numbers("median", rows, row => row.Median);
        table.Numbers("p5", rows, row => row.Percentile5);
        table.Numbers("p95", rows, row => row.Percentile95);
        table.Numbers("frames", rows, row => row.Count);
        table.Numbers("weighted_mean", rows, row => row.WeightedMean);
    }
}
