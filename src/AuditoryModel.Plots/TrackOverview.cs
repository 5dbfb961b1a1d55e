namespace AuditoryModel.Plots;

/// <summary>A track thinned to the points that a picture can show, in memory that does not grow with its length.</summary>
internal sealed class TrackOverview
{
    /// <summary>The place of the pitch among the measures.</summary>
    public const int Pitch = 1;

    private const int MostPoints = 3000;
    private readonly List<double[]> points = [];

    public TrackOverview(IEnumerable<TrackFrame> frames, TrackSettings settings, double seconds)
    {
        Names = ["Level (dB SPL)", "Pitch (Hz)", .. settings.Models.Select(model => model.Info.Id)];
        foreach (var run in frames.Chunk((int)Math.Ceiling(seconds / settings.HopSeconds / MostPoints)))
        {
            points.Add(
            [
                (run[0].Seconds + run[^1].Seconds) / 2,
                Median(run.Select(frame => frame.LevelDb)),
                Median(run.Select(frame => frame.PitchHz)),
                .. settings.Models.Select((_, m) => Median(run.Select(frame => frame.Values[m]))),
            ]);
        }
    }

    /// <summary>The level, the pitch, then the models.</summary>
    public string[] Names { get; }

    public IEnumerable<double> Seconds => points.Select(point => point[0]);

    /// <summary>One of the measures in <see cref="Names"/>, with NaN where it has no value.</summary>
    public IEnumerable<double> Values(int measure) => points.Select(point => point[measure + 1]);

    private static double Median(IEnumerable<double?> values) =>
        values.OfType<double>().Order().ToList() is { Count: > 0 } sorted ? sorted[sorted.Count / 2] : double.NaN;
}
