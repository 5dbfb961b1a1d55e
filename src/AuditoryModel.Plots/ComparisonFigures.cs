using ScottPlot;

namespace AuditoryModel.Plots;

/// <summary>Pictures of models against each other and against listeners.</summary>
public static class ComparisonFigures
{
    private const int MostRows = 30;
    private const int Margin = 170;
    private const int RowHeight = 26;

    /// <summary>With more models than this, their names are slanted and the columns narrow.</summary>
    private const int MostLevelNames = 8;

    private const int SlantedNamesHeight = 85;

    /// <summary>Each model's ranking of the sounds, above the rank correlations between the models.</summary>
    public static Figure Comparison(Comparison comparison)
    {
        var models = comparison.Models;
        string[] ids = [.. models.Select(model => model.Info.Id)];

        // Of many sounds, those are shown that the models place furthest apart.
        double[] Ranks(int sound) => [.. models.Select((_, m) => comparison.Rank(m, sound))];
        int[] shown = [.. Enumerable.Range(0, comparison.Sounds.Count)
            .OrderByDescending(s => Ranks(s).Max() - Ranks(s).Min()).Take(MostRows).OrderBy(s => Ranks(s).Average())];
        var ranking = Grid(
            shown.Length < comparison.Sounds.Count
                ? Invariant($"Ranks of the {MostRows} most disputed sounds")
                : "Each model's ranking",
            [.. shown.Select(s => comparison.Sounds[s])], ids, (row, m) => comparison.Rank(m, shown[row]),
            (1, comparison.Sounds.Count), "Rank (1 is most consonant)", lowIsBright: true);

        var pairs = comparison.Agreements();
        double Spearman(int a, int b) =>
            a == b ? 1 : pairs.First(p => p.A == models[Math.Min(a, b)] && p.B == models[Math.Max(a, b)]).Spearman;
        var agreement = Grid(
            "Agreement between the models; white lines part the families",
            ids, ids, Spearman, (-1, 1), "Spearman correlation", lowIsBright: false);
        bool isSlanted = ids.Length > MostLevelNames;
        for (int m = 1; m < models.Count; m++)
        {
            if (models[m].Info.Family == models[m - 1].Info.Family)
                continue;
            ranking.Add.VerticalLine(m - 0.5, 4, Colors.White);
            agreement.Add.VerticalLine(m - 0.5, 4, Colors.White);
            agreement.Add.HorizontalLine(models.Count - m - 0.5, 4, Colors.White);
        }

        int width = Math.Max(Style.Width, Margin + Style.BarMargin + (isSlanted ? 42 : 110) * ids.Length);
        return new(width, [(ranking, Height(shown.Length)), (agreement, Height(ids.Length))]);

        int Height(int rows) => 70 + Math.Max(180, RowHeight * rows) + (isSlanted ? SlantedNamesHeight : 0);
    }

    /// <summary>For each model, its values against the ratings, coloured by the size of the chord.</summary>
    public static Figure Listeners(IReadOnlyList<Validation> validations)
    {
        int columns = validations.Count switch { > 12 => 4, > 4 => 3, _ => Math.Min(2, validations.Count) };
        return new(Math.Max(600, 380 * columns), validations.Select((validation, panel) =>
        {
            string sign = validation.Model.Info.HigherIs == Direction.Consonant ? "" : ", sign reversed";
            string agreement = double.IsNaN(validation.Pearson)
                ? "all values equal"
                : Invariant($"r = {validation.Pearson:0.00}{sign}");
            var plot = Style.Panel(
                $"{Style.Family(validation.Model.Info.Family)}: {agreement}",
                Style.Axis(validation.Model),
                "Listeners (higher is consonant)", left: 70);
            foreach (var (series, size) in validation.Points.GroupBy(point => point.Tones).OrderBy(size => size.Key).Index())
            {
                Style.Points(
                    plot, size.Select(point => (point.Value, point.Rating)), series,
                    panel == 0 && size.Key > 0 ? Invariant($"{size.Key} {(size.Key == 1 ? "tone" : "tones")}") : "");
            }

            plot.ShowLegend(validation.Model.Info.HigherIs == Direction.Consonant ? Alignment.LowerRight : Alignment.UpperRight);
            return (plot, columns == 1 ? 500 : 340);
        }), columns);
    }

    private static Plot Grid(
        string title, string[] rows, string[] columns, Func<int, int, double> cell, (double Low, double High) range, string label,
        bool lowIsBright)
    {
        var values = new double[rows.Length, columns.Length];
        var plot = Style.Panel(title, "", "", Margin, Style.BarMargin);
        for (int row = 0; row < rows.Length; row++)
        {
            for (int column = 0; column < columns.Length; column++)
                values[row, column] = cell(row, column);
        }

        Style.Heat(plot, values, new(-0.5, columns.Length - 0.5, -0.5, rows.Length - 0.5), range, label, lowIsBright);
        for (int row = 0; row < rows.Length; row++)
        {
            for (int column = 0; column < columns.Length; column++)
            {
                double value = values[row, column], share = (value - range.Low) / (range.High - range.Low);
                var text = plot.Add.Text(double.IsNaN(value) ? "-" : Invariant($"{value:0.##}"), column, rows.Length - 1 - row);
                text.LabelAlignment = Alignment.MiddleCenter;
                text.LabelFontColor = (lowIsBright ? 1 - share : share) < 0.6 ? Colors.White : Colors.Black;
            }
        }

        Style.Names(plot.Axes.Bottom, columns);
        if (columns.Length > MostLevelNames)
        {
            plot.Axes.Bottom.TickLabelStyle.Rotation = -40;
            plot.Axes.Bottom.TickLabelStyle.Alignment = Alignment.MiddleRight;
            plot.Layout.Fixed(new PixelPadding(Margin, Style.BarMargin, 28 + SlantedNamesHeight, 42));
        }

        Style.Names(plot.Axes.Left, [.. rows.Reverse()]);
        return plot;
    }
}
