using System.CommandLine;
using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Cli;

internal sealed class TrackVerb()
    : Verb("track", "Level, pitch and models over time", "auditory track --chord \"A4 E5\" --duration 2 --hop 0.25")
{
    private const int RowsPerFlush = 100;
    private readonly SoundOptions sounds = new();
    private readonly ModelOptions models = new("sc", allowsNone: true);
    private readonly PitchRangeOptions pitches = new(PitchRange.Tracked);
    private readonly NumberOption hop = new("--hop", "S", "Time between frames (default 0.01)");
    private readonly Option<bool> summary =
        new("--summary") { Description = "Only the mean, median, 5th and 95th percentiles, and the mean weighted by level" };
    private readonly PlotOption plot = new("the tracks under the cochleagram");

    protected override IEnumerable<Symbol> Symbols =>
        [.. sounds.Symbols, hop, summary, .. pitches.Symbols, .. models.Symbols, plot];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        var named = sounds.ReadOne(parsed, terminal);
        var chosen = models.Read(parsed, terminal, showsEar: true);
        var settings = new TrackSettings
        {
            Models = chosen,
            HopSeconds = parsed.GetValue(hop) ?? 0.01,
            Cochlea = models.Cochlea(parsed),
            PitchRange = pitches.Read(parsed),
        };
        string? picture = plot.Read(parsed, sounds.Files(parsed));
        bool isLive = named.Name == "-" && picture is null;
        Column[] columns =
            [new("level_db", "F1"), new("pitch_hz", "F2"), .. chosen.Select(model => new Column(model.Info.Id, "F3"))];

        var answered = new bool[chosen.Count];
        var figure = BadInputException.About(named.Name, () =>
        {
            var sound = isLive ? null : named.Open();
            var frames = sound is null ? Live(parsed, terminal, settings) : Track.Of(sound, settings);
            frames = Noting(frames, answered);
            if (parsed.GetValue(summary))
            {
                PrintSummary(Track.Summarise(frames), columns, terminal);
                return picture is null ? null : TrackFigures.Track(sound!, settings, frames, named.Name);
            }

            var printing = Print(frames, columns, isLive ? 1 : RowsPerFlush, terminal);
            if (picture is not null)
                return TrackFigures.Track(sound!, settings, printing, named.Name);
            foreach (var _ in printing)
                continue;
            return null;
        });
        figure?.Save(picture!);
        var refusals = models.Refusals(parsed, terminal);
        foreach (var model in chosen.Where((model, m) => !answered[m] && model.Needs.Length > 0))
            refusals.Add(named.Name, model, $"needs {model.Needs}");
        refusals.Finish();
        terminal.Explain([.. ModelOptions.Describe(chosen), .. sounds.Describe(parsed)]);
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
        IEnumerable<TrackFrame> frames, Column[] columns, int rowsPerFlush, Terminal terminal)
    {
        using var rows = terminal.Rows([new("time_s", "F3"), .. columns]);
        long count = 0;
        foreach (var frame in frames)
        {
            rows.Add([frame.Seconds, frame.LevelDb, frame.PitchHz, .. frame.Values.Cast<object?>()]);
            if (++count % rowsPerFlush == 0)
                rows.Flush();
            yield return frame;
        }
    }

    private static void PrintSummary(IReadOnlyList<Summary> summaries, Column[] columns, Terminal terminal)
    {
        using var rows = terminal.Rows(
            new("measure"), new("mean", "G5"), new("median", "G5"), new("p5", "G5"), new("p95", "G5"), new("frames", "0"),
            new("weighted_mean", "G5"));
        foreach (var (column, of) in columns.Zip(summaries))
            rows.Add(column.Name, of.Mean, of.Median, of.Percentile5, of.Percentile95, of.Count, of.WeightedMean);
    }

    private IEnumerable<TrackFrame> Live(ParseResult parsed, Terminal terminal, TrackSettings settings)
    {
        var options = sounds.Audio.Read(parsed, terminal, "-");
        var (reader, rate) = AudioFile.OpenLive(terminal.OpenInput(), options);
        return Track.OfLive(reader, rate, settings, sounds.Level.Read(parsed), options.StartSeconds);
    }
}
