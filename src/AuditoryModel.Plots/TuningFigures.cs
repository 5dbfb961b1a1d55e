using ScottPlot;

namespace AuditoryModel.Plots;

/// <summary>Pictures of tunings.</summary>
public static class TuningFigures
{
    private const int MostNamed = 25, MostDegreesNamed = 31;

    /// <summary>The index in each key, as in Tong and Tojo's Figure 5. Keys are named as in the first tuning.</summary>
    public static Figure Keys(IReadOnlyList<Tuning> tunings, TriadIndex index)
    {
        var plot = Style.Panel("Triad index in each key", "Major key, in fifths from C", Style.Axis(index.Model));
        string[] names = [.. index.Keys(tunings[0]).Select(key => key.Key)];
        foreach (var (t, tuning) in tunings.Index())
        {
            var keys = index.Keys(tuning).Where(key => key.Value is not null && names.Contains(key.Key)).ToList();
            Style.Points(
                plot, keys.Select(key => ((double)Array.IndexOf(names, key.Key), key.Value!.Value)), t,
                Name(tuning), joined: true);
        }

        Style.Names(plot.Axes.Bottom, names);
        Style.LegendAbove(plot, tunings.Count, panelHeight: 460);
        return new(Style.Width, [(plot, 460)]);
    }

    /// <summary>
    /// Consonance against ease of modulation, as in their Figure 6, with the best that twelve notes can attain.
    /// </summary>
    public static Figure TradeOff(
        IReadOnlyList<(Tuning Tuning, TuningScore Score)> tunings, IReadOnlyList<TuningScore> front, Model model)
    {
        var plot = Style.Panel("Consonance against modulation", $"Mean of {Style.Axis(model)}", "Spread across keys");
        Style.Line(
            plot, front.Select(score => score.Mean), front.Select(score => score.Spread), Style.Series(1),
            "best found with 12 notes");

        // For a piece in few keys the front is one point, which a line does not show.
        if (front is [var best, ..] && front.All(score => Math.Abs(score.Mean - best.Mean) <= 1e-4 * Math.Abs(best.Mean)))
            plot.Add.Marker(best.Mean, best.Spread, MarkerShape.OpenCircle, 12, Style.Series(1));
        Style.Points(plot, tunings.Select(point => (point.Score.Mean, point.Score.Spread)), series: 0);
        plot.Axes.Margins(0.3, 0.15);
        plot.Axes.AutoScale();
        var limits = plot.Axes.GetLimits();
        var taken = new List<(double X, double Y)>();
        foreach (var (tuning, score) in tunings.Take(MostNamed).OrderBy(point => point.Score.Spread))
        {
            // A label moves up until it is clear of the earlier ones.
            double x = score.Mean / limits.HorizontalSpan, y = score.Spread / limits.VerticalSpan;
            while (taken.Any(other => Math.Abs(other.X - x) < 0.11 && Math.Abs(other.Y - y) < 0.028))
                y += 0.005;
            taken.Add((x, y));
            if (y > score.Spread / limits.VerticalSpan)
                Style.Line(plot, [score.Mean, score.Mean], [score.Spread, y * limits.VerticalSpan], Style.Grey, width: 0.8f);
            var label = plot.Add.Text(Name(tuning), score.Mean, y * limits.VerticalSpan);
            (label.LabelAlignment, label.OffsetX, label.LabelFontSize) = (Alignment.MiddleLeft, 7, 12);
        }

        plot.Axes.SetLimits(limits);
        bool isCornerTaken = taken.Exists(label =>
            label.X - limits.Left / limits.HorizontalSpan < 0.27 && label.Y - limits.Bottom / limits.VerticalSpan < 0.1);
        plot.ShowLegend(isCornerTaken ? Alignment.UpperLeft : Alignment.LowerLeft);
        return new(Style.Width, [(plot, 560)]);
    }

    /// <summary>
    /// The fifths, major sixths and major thirds round the circle, as in Li's Figure 5: of fifths, or for 19 tones of sixths.
    /// </summary>
    public static Figure Purity(IReadOnlyList<Tuning> tunings)
    {
        string[] shown = ["fifth", "major sixth", "major third"];
        bool inSixths = tunings.All(tuning => tuning.Notes == 19);
        double generator = inSixths ? 5.0 / 3 : 1.5;
        bool namesDegrees = tunings.All(tuning => tuning.Notes == tunings[0].Notes && tuning.Notes <= MostDegreesNamed);
        string xLabel =
            $"{(namesDegrees ? "Degree of the lower" : "Lower")} note, in {(inSixths ? "major sixths" : "fifths")} from C";
        return new(Style.Width, shown.Select((interval, panel) =>
        {
            bool isLast = panel == shown.Length - 1;
            var plot = Style.Panel(panel == 0 ? "Distance from pure, in cents" : "", isLast ? xLabel : "", interval);
            plot.Add.HorizontalLine(0, 1, Style.Grey);
            foreach (var (t, tuning) in tunings.Index())
            {
                double[] errors = [.. AuditoryModel.Purity.Errors(tuning).Where(error => error.Interval == interval)
                    .Select(error => error.ErrorCents)];
                var points = Circle(tuning, generator).Select((degree, place) => ((double)place, errors[degree]));
                Style.Points(plot, points, t, panel == 0 ? Name(tuning) : "", joined: true);
            }

            if (namesDegrees)
                Style.Names(plot.Axes.Bottom, [.. Circle(tunings[0], generator).Select(degree => Invariant($"{degree}"))]);
            Style.LegendAbove(plot, panel == 0 ? tunings.Count : 0, panelHeight: 270);
            return (plot, panel == 0 ? 270 : isLast ? 227 : 200);
        }));
    }

    private static string Name(Tuning tuning) => Style.Printable(Path.GetFileName(tuning.Name), 30);

    /// <summary>The degrees in steps of an interval. Where those close early, the next circle follows.</summary>
    private static List<int> Circle(Tuning tuning, double ratio)
    {
        int notes = tuning.Notes, step = (int)(Math.Round(notes * Cents.FromRatio(ratio) / Math.Abs(tuning.PeriodCents)) % notes);
        var order = new List<int>();
        var seen = new bool[notes];
        for (int start = 0; start < notes; start++)
        {
            for (int degree = start; !seen[degree]; degree = (degree + step) % notes)
            {
                seen[degree] = true;
                order.Add(degree);
            }
        }

        return order;
    }
}
