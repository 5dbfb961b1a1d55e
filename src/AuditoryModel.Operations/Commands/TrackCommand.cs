using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class TrackCommand()
    : Operation("Level, pitch and models over time", "auditory track --chord \"A4 E5\" --duration 2 --hop 0.25")
{
    private const int RowsPerFlush = 100;
    private readonly SoundOptions sounds = new();
    private readonly ModelOptions models = new("sc", allowsNone: true);
    private readonly PitchRangeOptions pitches = new(PitchRange.Tracked);
    private readonly NumberOption hop = new("hop", "S", "Time between frames", 0.01);
    private readonly SwitchOption summary =
        new("summary", "Only the mean, median, 5th and 95th percentiles, and the mean weighted by level");
    private readonly PlotOption plot = new("the tracks under the cochleagram");
    private Found? found;

    protected override Option[] Declared =>
        [.. sounds.All, hop, summary, .. pitches.All, .. models.All, plot];

    public override Figure Draw() => TrackFigures.Track(found!.Sound, found.Settings, found.Overview, found.Name);

    protected override void Run(Call call)
    {
        var named = sounds.ReadOne(call, "track");
        var chosen = models.Read(call, showsEar: true);
        var settings = new TrackSettings
        {
            Models = chosen,
            HopSeconds = hop.Value,
            Cochlea = models.Cochlea(),
            PitchRange = pitches.Read(),
        };
        plot.Request(call, sounds.Files());
        bool isLive = named.Name == "-" && !plot.IsGiven;
        Column[] columns =
            [new("level_db", "F1"), new("pitch_hz", "F2"), .. chosen.Select(model => new Column(model.Info.Id, "F3"))];

        int rowsPerFlush = isLive ? 1 : RowsPerFlush;
        long printed = 0;
        var answered = new bool[chosen.Count];
        found = BadInputException.About<Found?>(named.Name, () =>
        {
            var sound = isLive ? null : named.Open();
            var frames = Noting(sound is null ? Live(call, settings) : Track.Of(sound, settings), answered);
            if (summary.IsOn)
                PrintSummary(Track.Summarise(frames), columns, call);
            else
                frames = Print(frames, columns, rowsPerFlush, call);

            // The rows are printed as the frames are taken from the sequence.
            if (plot.IsGiven)
                return new(sound!, settings, new(frames, settings, sound!.Seconds), named.Name);
            foreach (var _ in summary.IsOn ? [] : frames)
            {
                if (++printed % rowsPerFlush == 0 && call.IsUnheard)
                    break;
            }

            return null;
        });
        if (call.IsUnheard)
            return;
        var refusals = models.Refusals(call);
        foreach (var model in chosen.Where((model, m) => !answered[m] && model.Needs.Length > 0))
            refusals.Add(named.Name, model, $"needs {model.Needs}");
        refusals.Finish();
        call.Explain([.. ModelOptions.Describe(chosen), .. sounds.Describe()]);
    }

    /// <summary>Marks the models that have a value in some frame.</summary>
    private static IEnumerable<TrackFrame> Noting(IEnumerable<TrackFrame> frames, bool[] answered)
    {
        foreach (var frame in frames)
        {
            for (int m = 0; m < answered.Length; m++)
                answered[m] |= frame.Values[m] is not null;
            yield return frame;
        }
    }

    /// <summary>Prints each frame as it passes.</summary>
    private static IEnumerable<TrackFrame> Print(
        IEnumerable<TrackFrame> frames, Column[] columns, int rowsPerFlush, Call call)
    {
        using var rows = call.Rows([new("time_s", "F3"), .. columns]);
        long count = 0;
        foreach (var frame in frames)
        {
            rows.Add([frame.Seconds, frame.LevelDb, frame.PitchHz, .. frame.Values.Cast<object?>()]);
            if (++count % rowsPerFlush == 0)
                rows.Flush();
            yield return frame;
        }
    }

    private static void PrintSummary(IReadOnlyList<Summary> summaries, Column[] columns, Call call)
    {
        using var rows = call.Rows(
            new("measure"), new("mean", "G5"), new("median", "G5"), new("p5", "G5"), new("p95", "G5"), new("frames", "0"),
            new("weighted_mean", "G5"));
        foreach (var (column, of) in columns.Zip(summaries))
            rows.Add(column.Name, of.Mean, of.Median, of.Percentile5, of.Percentile95, of.Count, of.WeightedMean);
    }

    private IEnumerable<TrackFrame> Live(Call call, TrackSettings settings)
    {
        var options = sounds.Audio.Read(call, "-");
        var (reader, rate) = AudioFile.OpenLive(call.OpenInput(), options);
        return Track.OfLive(reader, rate, settings, sounds.Level.Read(), options.StartSeconds);
    }

    private sealed record Found(Sound Sound, TrackSettings Settings, TrackOverview Overview, string Name);
}
