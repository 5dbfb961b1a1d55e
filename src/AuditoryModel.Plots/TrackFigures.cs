namespace AuditoryModel.Plots;

/// <summary>Pictures of measures over time.</summary>
public static class TrackFigures
{
    /// <summary>The cochleagram, with the level, the pitch and each model lined up under it. The frames are read once.</summary>
    public static Figure Track(Sound sound, TrackSettings settings, IEnumerable<TrackFrame> frames, string title)
    {
        var overview = new TrackOverview(frames, settings, sound.Seconds);
        var top = EarFigures.CochleagramPanel(
            Cochleagram.Of(sound, EarFigures.CochleagramHop(sound), settings.Cochlea), title, xLabel: "");
        var time = top.Axes.GetLimits();
        return new(Style.Width, overview.Names.Select((name, measure) =>
        {
            bool isLast = measure == overview.Names.Length - 1;
            var plot = Style.Panel("", isLast ? "Time (s)" : "", name, right: Style.BarMargin);
            plot.Axes.Left.TickGenerator = Style.Ticks(spacing: 16);
            Style.Line(plot, overview.Seconds, overview.Values(measure), Style.Series(measure), width: 1.3f);
            double[] known = [.. overview.Values(measure).Where(double.IsFinite).DefaultIfEmpty().Order()];

            // A few stray frames of pitch, at the edges of notes, would flatten the melody.
            if (measure == TrackOverview.Pitch)
                known = known[(known.Length / 40)..^(known.Length / 40)];

            // A steady measure should look steady, not have its last digits magnified.
            double margin = Math.Max(
                (measure == TrackOverview.Pitch ? 0.3 : 0.08) * (known.Max() - known.Min()),
                Math.Max(0.02 * known.Max(Math.Abs), 1e-3));
            plot.Axes.SetLimits(time.Left, time.Right, known.Min() - margin, known.Max() + margin);
            return (plot, isLast ? 177 : 150);
        }).Prepend((top, 340)));
    }
}
