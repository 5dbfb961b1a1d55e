using ScottPlot;

namespace AuditoryModel.Plots;

/// <summary>Pictures of measures over time.</summary>
public static class TrackFigures
{
    /// <summary>
    /// The cochleagram, with the level, the pitch and each model lined up under it. Frames far below the sound's level are
    /// faint. The frames are read once.
    /// </summary>
    public static Figure Track(Sound sound, TrackSettings settings, IEnumerable<TrackFrame> frames, string title) =>
        Track(sound, settings, new TrackOverview(frames, settings, sound.Seconds), title);

    internal static Figure Track(Sound sound, TrackSettings settings, TrackOverview overview, string title)
    {
        var top = EarFigures.CochleagramPanel(
            Cochleagram.Of(sound, EarFigures.CochleagramHop(sound), settings.Cochlea), title, xLabel: "");
        var time = top.Axes.GetLimits();
        var panels = new List<(Plot Plot, int Height)> { (top, 340) };
        foreach (var (index, panel) in overview.Panels.Index())
        {
            bool isLast = index == overview.Panels.Count - 1;
            var plot = Style.Panel("", isLast ? "Time (s)" : "", panel.Name, right: Style.BarMargin);
            Style.Note(plot, index == 0 ? overview.FaintNote : panel.Note, isLast);
            Draw(plot, panel, overview.Seconds, Style.Series(index));
            plot.Axes.SetLimitsX(time.Left, time.Right);
            panels.Add((plot, isLast ? 187 : 160));
        }

        return new(Style.Width, panels);
    }

    private static void Draw(Plot plot, TrackPanel panel, double[] seconds, Color colour)
    {
        double Height(double value) => panel.IsPitch ? Math.Log(value) : value;

        foreach (var (first, last, isFaint) in panel.Strokes())
        {
            var points = first..(last + 1);
            var line = plot.Add.ScatterLine(
                seconds[points], Array.ConvertAll(panel.Values[points], Height), isFaint ? colour.WithAlpha(0.25) : colour);
            line.LineWidth = isFaint ? 1 : 1.4f;
            line.MarkerSize = first == last ? 2 : 0;
        }

        plot.Axes.SetLimitsY(Height(panel.Range.Low), Height(panel.Range.High));
        double[] ticks = panel.Ticks();
        plot.Axes.Left.SetTicks(Array.ConvertAll(ticks, Height), Array.ConvertAll(ticks, tick => Invariant($"{tick}")));
    }
}
