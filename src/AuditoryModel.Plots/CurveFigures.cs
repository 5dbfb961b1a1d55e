using ScottPlot;

namespace AuditoryModel.Plots;

/// <summary>Pictures of models over swept intervals.</summary>
public static class CurveFigures
{
    /// <summary>One panel for each curve, with the most consonant points named where they are given.</summary>
    /// <param name="curves">Curves over one sweep.</param>
    /// <param name="smoothingCents">If given, a thick smoothed line is drawn over the thin raw one.</param>
    /// <param name="extrema">For each curve, the points to mark.</param>
    public static Figure Curves(
        IReadOnlyList<Curve> curves, double? smoothingCents = null, IReadOnlyList<IReadOnlyList<Extremum>>? extrema = null) =>
        new(Style.Width, curves.Select((curve, index) =>
        {
            bool isLast = index == curves.Count - 1;
            var plot = Style.Panel(
                index == 0 ? Title("Two", curve.Sweep) : "", isLast ? "Interval (cents)" : "", Style.Axis(curve.Model));
            var colour = Style.Series(index);
            var best = (extrema?[index] ?? []).OrderByDescending(point => curve.Model.Info.AsConsonance(point.Value)).ToList();
            (double X, double Y)[] raw =
                [.. curve.Cents.Zip(curve.Values).Concat(best.Select(point => (point.Cents, point.Value))).Order()];
            Style.Line(plot, raw.Select(p => p.X), raw.Select(p => p.Y), colour, width: smoothingCents is null ? 1.6f : 0.7f);
            if (smoothingCents is { } deviation)
                Style.Line(plot, curve.Cents, curve.Smoothed(deviation), colour, width: 2.6f);
            Mark(plot, best, curve);
            plot.Axes.Margins(0.03, best.Count > 0 ? 0.36 : 0.1);
            Semitones(plot.Axes.Bottom, curve.Cents);
            return (plot, (curves.Count == 1 ? 380 : 215) + (index == 0 ? 30 : 0) + (isLast ? 27 : 0));
        }));

    /// <summary>A heat map for each surface, in which bright is consonant.</summary>
    public static Figure Triads(IReadOnlyList<TriadSurface> surfaces) => new(780, surfaces.Select(surface =>
    {
        int size = surface.Cents.Count;
        var values = new double[size, size];
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column < size; column++)
                values[size - 1 - row, column] = surface[row, column];
        }

        var plot = Style.Panel(
            Title("Three", surface.Sweep), "Second tone (cents)", "Third tone (cents)", right: Style.BarMargin);
        double low = surface.Cents[0] - surface.Sweep.StepCents / 2, high = surface.Cents[^1] + surface.Sweep.StepCents / 2;
        var range = (values.Cast<double>().Min(), values.Cast<double>().Max() + 1e-12);
        Style.Heat(
            plot, values, new(low, high, low, high), range, Style.Axis(surface.Model),
            surface.Model.Info.HigherIs == Direction.Dissonant);
        Semitones(plot.Axes.Bottom, surface.Cents);
        Semitones(plot.Axes.Left, surface.Cents);
        return (plot, 697);
    }));

    private static string Title(string count, Sweep sweep) => Invariant(
        $"{count} {sweep.Timbre} tones, the first at {sweep.BaseHz:0.##} Hz");

    /// <summary>Marks every point, best first, and names those for which there is still room.</summary>
    private static void Mark(Plot plot, List<Extremum> points, Curve curve)
    {
        var named = new List<double>();
        foreach (var (cents, value, near) in points)
        {
            plot.Add.Marker(cents, value, MarkerShape.FilledCircle, 5, Colors.Black);
            if (named.Any(other => Math.Abs(other - cents) < (curve.Cents[^1] - curve.Cents[0]) / 28))
                continue;
            named.Add(cents);
            var label = plot.Add.Text((Math.Abs(cents - near.Cents) > 5 ? "≈" : "") + near, cents, value);
            label.LabelFontSize = 11;
            (label.LabelAlignment, label.OffsetY) =
                curve.Model.Info.HigherIs == Direction.Consonant ? (Alignment.LowerCenter, -4) : (Alignment.UpperCenter, 4);
        }
    }

    /// <summary>Grid lines on the equal-tempered intervals, where there is room for them.</summary>
    private static void Semitones(IAxis axis, IReadOnlyList<double> cents)
    {
        if (cents[^1] - cents[0] is < 400 or > 2400)
            return;
        double[] ticks = [.. Enumerable.Range((int)Math.Ceiling(cents[0] / 100), 25).Select(step => 100.0 * step)
            .Where(tick => tick <= cents[^1])];
        axis.SetTicks(ticks, Array.ConvertAll(ticks, tick => Invariant($"{tick}")));
    }
}
