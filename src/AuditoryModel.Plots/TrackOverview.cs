namespace AuditoryModel.Plots;

/// <summary>
/// A track thinned to the points that a picture can show, in memory that does not grow with its length, with those marked
/// faint that say more about a pause than about the music.
/// </summary>
internal sealed class TrackOverview
{
    private const int MostPoints = 3000;

    /// <summary>A point is quiet this far below the mean power of the frames.</summary>
    private const double QuietDb = 15;

    /// <summary>The level's own axis goes on into the pauses, as far as this below the mean power.</summary>
    private const double DeepestDb = 40;

    /// <summary>A model's point is also faint when more than this share of its window is quiet.</summary>
    private const double MostQuietShare = 0.2;

    private const double HalfWindowSeconds = 0.186;

    public TrackOverview(IEnumerable<TrackFrame> frames, TrackSettings settings, double seconds)
    {
        var points = new List<TrackFrame>();
        double power = 0;
        long sounding = 0;
        foreach (var run in frames.Chunk((int)Math.Ceiling(seconds / settings.HopSeconds / MostPoints)))
        {
            points.Add(Median(run));
            power += run.Sum(frame => Math.Pow(10, frame.LevelDb / 10 ?? double.NegativeInfinity));
            sounding += run.Count(frame => frame.LevelDb is not null);
        }

        double meanDb = sounding > 0 ? 10 * Math.Log10(power / sounding) : 0;
        Seconds = [.. points.Select(point => point.Seconds)];
        double[] levelsDb = Column(point => point.LevelDb);
        bool[] isQuiet = Array.ConvertAll(levelsDb, db => !(db >= meanDb - QuietDb));
        bool[] isNearPause = [.. isQuiet.Select((quiet, point) => quiet || QuietShare(isQuiet, point) > MostQuietShare)];
        Panels =
        [
            TrackPanel.OfLevel(levelsDb, isQuiet, lowestDb: meanDb - DeepestDb),
            TrackPanel.OfPitch(Column(point => point.PitchHz), isQuiet),
            .. settings.Models.Select((model, m) => TrackPanel.OfModel(model, Column(point => point.Values[m]), isNearPause)),
        ];
        FaintNote = Panels.Any(panel => panel.Strokes().Any(stroke => stroke.IsFaint))
            ? Invariant($"Faint lines: over {QuietDb} dB below the sound's mean level, or measured partly in such a pause.")
            : "";

        double[] Column(Func<TrackFrame, double?> field) => [.. points.Select(point => field(point) ?? double.NaN)];
    }

    public double[] Seconds { get; }

    /// <summary>The level, the pitch, then the models.</summary>
    public IReadOnlyList<TrackPanel> Panels { get; }

    /// <summary>What faint means; empty if nothing is.</summary>
    public string FaintNote { get; }

    private static TrackFrame Median(TrackFrame[] run) => new(
        (run[0].Seconds + run[^1].Seconds) / 2,
        Median(run.Select(frame => frame.LevelDb)),
        Median(run.Select(frame => frame.PitchHz)),
        [.. run[0].Values.Select((_, m) => Median(run.Select(frame => frame.Values[m])))]);

    private static double? Median(IEnumerable<double?> values) =>
        values.OfType<double>().Order().ToList() is { Count: > 0 } sorted ? sorted[sorted.Count / 2] : null;

    /// <summary>The share of the points in a model's window that are quiet.</summary>
    private double QuietShare(bool[] isQuiet, int point)
    {
        int reach = Seconds.Length > 1 ? (int)(HalfWindowSeconds / (Seconds[1] - Seconds[0])) : 0;
        var window = isQuiet.AsSpan(Math.Max(0, point - reach)..Math.Min(isQuiet.Length, point + reach + 1));
        return (double)window.Count(true) / window.Length;
    }
}
