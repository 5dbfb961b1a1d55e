using ScottPlot;

namespace AuditoryModel.Plots;

/// <summary>Pictures of timed notes.</summary>
public static class NoteFigures
{
    private const int Width = 1200;
    private const int Height = 640;
    private const int LeftMargin = 85;
    private const int AxesHeight = Height - 97;
    private const int KeyboardWidth = 34;
    private const int RollWidth = Width - LeftMargin - Style.BarMargin - KeyboardWidth;
    private const int RowsPerKey = 8;
    private const double SpanDb = 45;

    // The palest colours are left unused, so that the bars stand out.
    private const double HeadroomDb = 5;

    private static Color Ink => Color.FromHex("#10141C");

    /// <summary>A bar for each note at its exact pitch, beside a keyboard. Unsure notes are fainter.</summary>
    /// <param name="notes">The notes.</param>
    /// <param name="sound">The sound whose cochleagram lies behind them; null for none.</param>
    /// <param name="title">The title.</param>
    /// <param name="a4Hz">The pitch to which the keyboard is tuned.</param>
    public static Figure PianoRoll(IReadOnlyList<TimedNote> notes, Sound? sound, string title, double a4Hz)
    {
        double[] keys = [.. notes.Select(note => Key(note.FrequencyHz, a4Hz)).DefaultIfEmpty(60)];

        // The room above the notes shows their second harmonics.
        int low = (int)Math.Round(keys.Min()) - (notes.Count > 0 ? 5 : 24);
        int high = (int)Math.Round(keys.Max()) + (notes.Count > 0 ? 14 : 24);
        var plot = Style.Panel(title, "Time (s)", Invariant($"Pitch (A4 at {a4Hz:0.##} Hz)"), LeftMargin, Style.BarMargin);
        plot.HideGrid();
        var area = sound is null
            ? new(0, notes.Select(note => note.EndSeconds).DefaultIfEmpty(1).Max(), low - 0.5, high + 0.5)
            : AddCochleagram(plot, sound, low, high, a4Hz);
        foreach (var note in notes)
            AddBar(plot, note, area, a4Hz);
        foreach (var note in notes)
            AddName(plot, note, area, a4Hz);
        double left = area.Left - area.Width * KeyboardWidth / RollWidth;
        AddKeyboard(plot, left, area.Left, low, high);
        var times = Style.Ticks(spacing: 55);
        times.LabelFormatter = seconds => seconds < area.Left - 0.002 * area.Width ? "" : Invariant($"{seconds:0.######}");
        plot.Axes.Bottom.TickGenerator = times;
        plot.Axes.SetLimits(left, area.Right, area.Bottom, area.Top);
        return new(Width, [(plot, Height)]);
    }

    private static double Key(double hz, double a4Hz) => 69 + Cents.FromRatio(hz / a4Hz) / 100;

    private static double Hz(double key, double a4Hz) => a4Hz * Cents.ToRatio(100 * (key - 69));

    /// <summary>The ear's channels are crowded into the keys that are shown, and read off at even steps of pitch.</summary>
    private static CoordinateRect AddCochleagram(Plot plot, Sound sound, int low, int high, double a4Hz)
    {
        var ear = new CochleaSettings
        {
            Channels = 96,

            // The outer ear would hide the fundamentals of the bass.
            OuterEar = OuterEar.None,
            LowHz = Math.Clamp(Hz(low - 0.5, a4Hz), 20, 10_000),
            HighHz = Math.Clamp(Hz(high + 0.5, a4Hz), 40, 16_000),
        };
        var cochleagram = Cochleagram.Of(sound, Math.Max(0.0125, EarFigures.CochleagramHop(sound)), ear);
        var picture = new CochleagramPicture(cochleagram);
        var centresHz = cochleagram.ChannelsHz;
        var levelsDb = new double[(high - low + 1) * RowsPerKey, picture.LevelsDb.GetLength(1)];
        for (int row = 0; row < levelsDb.GetLength(0); row++)
        {
            double hz = Hz(high + 0.5 - (row + 0.5) / RowsPerKey, a4Hz);
            int below = Math.Clamp(centresHz.Count(centre => centre <= hz) - 1, 0, centresHz.Count - 2);
            double share = Math.Clamp((hz - centresHz[below]) / (centresHz[below + 1] - centresHz[below]), 0, 1);
            int from = centresHz.Count - 1 - below;
            for (int column = 0; column < levelsDb.GetLength(1); column++)
                levelsDb[row, column] = double.Lerp(picture.LevelsDb[from, column], picture.LevelsDb[from - 1, column], share);
        }

        var area = new CoordinateRect(picture.StartSeconds, picture.EndSeconds, low - 0.5, high + 0.5);
        double topDb = picture.RangeDb.High + HeadroomDb;
        Style.Heat(plot, levelsDb, area, (topDb - SpanDb, topDb), "Activity (dB)");
        return area;
    }

    private static void AddBar(Plot plot, TimedNote note, CoordinateRect area, double a4Hz)
    {
        double key = Key(note.FrequencyHz, a4Hz);
        var bar = plot.Add.Rectangle(note.StartSeconds, note.EndSeconds, key - 0.5, key + 0.5);
        bar.FillColor = Color.FromHex("#B8F4FF").WithAlpha(0.35 + 0.65 * note.Confidence);
        bar.LineColor = Ink;

        // In a long piece the outlines would hide the bars.
        bar.LineWidth = BarWidth(note, area) > 3 ? 0.8f : 0;
    }

    /// <summary>As much of the name and the cents as fits in the bar.</summary>
    private static void AddName(Plot plot, TimedNote note, CoordinateRect area, double a4Hz)
    {
        float size = (float)Math.Min(13, 0.9 * AxesHeight / area.Height);
        var (name, cents) = Note.Nearest(note.FrequencyHz, a4Hz);
        string[] texts = [Invariant($"{name}  {Math.Round(cents):+0;−0;0} cents"), $"{name}"];
        if (size < 7 || Array.Find(texts, text => 0.68 * size * text.Length + 2 < BarWidth(note, area)) is not { } fitting)
            return;
        var label = plot.Add.Text(fitting, (note.StartSeconds + note.EndSeconds) / 2, Key(note.FrequencyHz, a4Hz));
        label.LabelAlignment = Alignment.MiddleCenter;
        label.LabelFontSize = size;
        label.LabelFontColor = Ink;
    }

    private static double BarWidth(TimedNote note, CoordinateRect area) =>
        RollWidth * (note.EndSeconds - note.StartSeconds) / area.Width;

    private static void AddKeyboard(Plot plot, double left, double right, int low, int high)
    {
        AddBlock(right, low - 0.5, high + 0.5, Colors.White);
        int[] keys = [.. Enumerable.Range(low, high - low + 1)];
        foreach (int key in keys.Where(key => !IsBlack(key)))
        {
            double edge = IsBlack(key - 1) ? key - 1 : key - 0.5;
            var line = plot.Add.Line(left, edge, right, edge);
            line.LineColor = Style.Grey;
            line.LineWidth = 0.7f;
        }

        foreach (int key in keys.Where(IsBlack))
            AddBlock(double.Lerp(left, right, 0.62), key - 0.45, key + 0.45, Ink);
        int[] named = Array.FindAll(keys, key => !IsBlack(key) && (keys.Length <= 40 || Note.FromMidi(key).Letter is 'C' or 'G'));
        plot.Axes.Left.SetTicks([.. named.Select(key => (double)key)], [.. named.Select(key => $"{Note.FromMidi(key)}")]);

        static bool IsBlack(int key) => Note.FromMidi(key).Sharps != 0;

        void AddBlock(double end, double bottom, double top, Color colour)
        {
            var block = plot.Add.Rectangle(left, end, bottom, top);
            block.FillColor = colour;
            block.LineWidth = 0;
        }
    }
}
