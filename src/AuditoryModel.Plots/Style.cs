using ScottPlot;

namespace AuditoryModel.Plots;

/// <summary>What all figures share: the font, the colours and the margins.</summary>
internal static class Style
{
    public const int Width = 900, BarMargin = 105;

    // Okabe and Ito's colours, which colour-blind readers can tell apart, then darker ones.
    private static readonly string[] Palette =
    [
        "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9",
        "#000000", "#882255", "#999933", "#332288", "#888888", "#661100",
    ];

    /// <summary>Even in lightness, so it also reads in grey and to colour-blind eyes.</summary>
    public static IColormap HeatColours => new ScottPlot.Colormaps.Magma();

    public static Color Grey => Color.FromHex("#666666");

    public static Color Series(int index) => Color.FromHex(Palette[index % Palette.Length]);

    /// <summary>An empty panel. Its margins are fixed, so that the axes of stacked panels line up.</summary>
    public static Plot Panel(string title, string xLabel, string yLabel, int left = 85, int right = 25)
    {
        Fonts.Default = Typefaces.Here.Usual;
        var plot = new Plot();
        plot.Title(Printable(title), 15);
        plot.XLabel(xLabel, 14);
        plot.YLabel(yLabel, 14);
        plot.Axes.Title.Label.Bold = plot.Axes.Bottom.Label.Bold = plot.Axes.Left.Label.Bold = false;
        plot.Grid.MajorLineColor = Color.FromHex("#E8E8E8");
        plot.Legend.ShadowColor = Colors.Transparent;
        plot.Legend.OutlineColor = Color.FromHex("#CCCCCC");
        plot.Layout.Fixed(new PixelPadding(left, right, xLabel.Length > 0 ? 55 : 28, title.Length > 0 ? 42 : 12));
        plot.Axes.Bottom.TickGenerator = Ticks(spacing: 55);
        plot.Axes.Left.TickGenerator = Ticks(spacing: 30);
        return plot;
    }

    /// <summary>A line of small print above a panel that has a right margin of <see cref="BarMargin"/>.</summary>
    public static void Note(Plot plot, string text, bool hasXLabel)
    {
        plot.Title(text, 12);
        plot.Axes.Title.Label.ForeColor = Grey;
        plot.Axes.Title.Label.OffsetY = 8;
        plot.Layout.Fixed(new PixelPadding(85, BarMargin, hasXLabel ? 55 : 28, 24));
    }

    /// <summary>Numbers written the same way in every country.</summary>
    public static ScottPlot.TickGenerators.NumericAutomatic Ticks(int spacing) =>
        new() { LabelFormatter = value => Invariant($"{value:0.######}"), MinimumTickSpacing = spacing };

    /// <summary>Labels the positions 0, 1, 2 and so on.</summary>
    public static void Names(IAxis axis, string[] names)
    {
        string[] labels = Array.ConvertAll(names, name => Printable(name, 20));
        axis.SetTicks([.. names.Select((_, index) => (double)index)], labels);
        axis.TickLabelStyle.FontName = Typefaces.Here.For(labels);
    }

    public static string Family(ModelFamily family) => family switch
    {
        ModelFamily.PartialSum => "Pair sums",
        ModelFamily.SoundQuality => "Sound quality",
        ModelFamily.Chord => "Chords",
        _ => family.ToString(),
    };

    /// <summary>A model's name, and which way is up.</summary>
    public static string Axis(Model model) =>
        $"{model.Info.Id} ({(model.Info.HigherIs == Direction.Consonant ? "consonance" : "dissonance")})";

    public static void Line(
        Plot plot, IEnumerable<double> xs, IEnumerable<double> ys, Color colour, string legend = "", float width = 1.6f)
    {
        var line = plot.Add.ScatterLine(xs.ToArray(), ys.ToArray(), colour);
        line.LineWidth = width;
        line.LegendText = Printable(legend);
    }

    public static void Points(
        Plot plot, IEnumerable<(double X, double Y)> points, int series, string legend = "", bool joined = false)
    {
        var scatter = plot.Add.Scatter(points.Select(point => new Coordinates(point.X, point.Y)).ToArray(), Series(series));
        (scatter.LineWidth, scatter.MarkerSize, scatter.LegendText) = (joined ? 1.6f : 0, 6, Printable(legend));
    }

    /// <summary>Shows the legend in room of its own above the data, allowing for three entries to a row.</summary>
    public static void LegendAbove(Plot plot, int entries, int panelHeight)
    {
        plot.Axes.Margins(0.04, 0.15);
        plot.Axes.AutoScale();
        var limits = plot.Axes.GetLimits();
        double share = Math.Min(0.6, Math.Ceiling(entries / 3.0) * 22 / (panelHeight - 90));
        plot.Axes.SetLimitsY(limits.Bottom, limits.Bottom + limits.VerticalSpan / (1 - share));
        plot.ShowLegend(Alignment.UpperLeft, Orientation.Horizontal);
    }

    /// <summary>
    /// A heat map over a rectangle, with row 0 at the top, and its colour bar. It needs a right margin of
    /// <see cref="BarMargin"/>.
    /// </summary>
    public static void Heat(
        Plot plot, double[,] values, CoordinateRect extent, (double Low, double High) range, string label,
        bool lowIsBright = false)
    {
        var map = plot.Add.Heatmap(values);
        map.Colormap = lowIsBright ? HeatColours.Reversed() : HeatColours;
        map.Rectangle = extent;
        map.ManualRange = new(range.Low, range.High);
        var bar = plot.Add.ColorBar(map);
        bar.Label = label;
        bar.LabelStyle.Bold = false;
        bar.LabelStyle.FontSize = 14;
        bar.Width = 18;
        bar.Axis.TickGenerator = Ticks(spacing: 45);
        plot.HideGrid();
        plot.Axes.SetLimits(extent.Left, extent.Right, extent.Bottom, extent.Top);
    }

    /// <summary>Users' names, without the control characters that XML forbids, legible and short enough to fit.</summary>
    public static string Printable(string text, int longest = 90)
    {
        string plain = string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
        return Typefaces.Here.Spell(plain.Length <= longest ? plain : "…" + plain[^longest..]);
    }
}
