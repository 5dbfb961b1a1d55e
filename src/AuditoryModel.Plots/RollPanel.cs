using ScottPlot;

namespace AuditoryModel.Plots;

/// <summary>A bar for each note beside a keyboard, over a sound's cochleagram or on a light ground.</summary>
internal sealed class RollPanel
{
    public const int Width = 1200;

    /// <summary>Where the time axis starts, to the right of the keyboard.</summary>
    public const int TimeMargin = LeftMargin + KeyboardWidth;

    public const int LeftMargin = 85;
    private const int KeyboardWidth = 34;
    private const int Margins = 97;
    private const int RowsPerKey = 8;
    private const double SpanDb = 45;

    // The palest colours are left unused, so that the bars stand out.
    private const double HeadroomDb = 5;

    private readonly double a4Hz;
    private readonly bool isLight;
    private readonly int height;

    public RollPanel(IReadOnlyList<TimedNote> notes, Sound? sound, string title, double a4Hz, int height)
    {
        this.a4Hz = a4Hz;
        this.height = height;
        isLight = sound is null;
        double[] keys = [.. notes.Select(note => Key(note.FrequencyHz)).DefaultIfEmpty(60)];

        // The room above heard notes shows their second harmonics.
        var (below, above) = notes.Count == 0 ? (24, 24) : isLight ? (3, 3) : (5, 14);
        int low = (int)Math.Round(keys.Min()) - below;
        int high = (int)Math.Round(keys.Max()) + above;
        Plot = Style.Panel(title, "Time (s)", Invariant($"Pitch (A4 at {a4Hz:0.##} Hz)"), LeftMargin, RightMargin);
        Plot.HideGrid();
        Area = sound is null ? AddGround(notes, low, high) : AddCochleagram(sound, low, high);
        foreach (var note in notes)
            AddBar(note);
        foreach (var note in notes)
            AddName(note);
        double left = Area.Left - KeyboardWidth / PixelsPerSecond;
        AddKeyboard(left, Area.Left, low, high);
        var times = Style.Ticks(spacing: 55);
        times.LabelFormatter = seconds => seconds < Area.Left - 0.002 * Area.Width ? "" : Invariant($"{seconds:0.######}");
        Plot.Axes.Bottom.TickGenerator = times;
        Plot.Axes.SetLimits(left, Area.Right, Area.Bottom, Area.Top);
    }

    public static Color Ink => Color.FromHex("#10141C");

    public Plot Plot { get; }

    /// <summary>The seconds and keys that are shown.</summary>
    public CoordinateRect Area { get; }

    public int RightMargin => isLight ? 25 : Style.BarMargin;

    public double PixelsPerSecond => (Width - TimeMargin - RightMargin) / Area.Width;

    private static bool IsBlack(int key) => Note.FromMidi(key).Sharps != 0;

    private double Key(double hz) => 69 + Cents.FromRatio(hz / a4Hz) / 100;

    private double Hz(double key) => a4Hz * Cents.ToRatio(100 * (key - 69));

    private CoordinateRect AddGround(IReadOnlyList<TimedNote> notes, int low, int high)
    {
        double startSeconds = notes.Select(note => note.StartSeconds).DefaultIfEmpty().Min();
        double endSeconds = notes.Select(note => note.EndSeconds).Where(end => end > startSeconds)
            .DefaultIfEmpty(startSeconds + 1).Max();
        foreach (int key in Enumerable.Range(low, high - low + 1).Where(IsBlack))
        {
            var stripe = Plot.Add.Rectangle(startSeconds, endSeconds, key - 0.5, key + 0.5);
            stripe.FillColor = Colors.Black.WithAlpha(0.04);
            stripe.LineWidth = 0;
        }

        return new(startSeconds, endSeconds, low - 0.5, high + 0.5);
    }

    /// <summary>The ear's channels are crowded into the keys that are shown, and read off at even steps of pitch.</summary>
    private CoordinateRect AddCochleagram(Sound sound, int low, int high)
    {
        var ear = new CochleaSettings
        {
            Channels = 96,

            // The outer ear would hide the fundamentals of the bass.
            OuterEar = OuterEar.None,
            LowHz = Math.Clamp(Hz(low - 0.5), 20, 10_000),
            HighHz = Math.Clamp(Hz(high + 0.5), 40, 16_000),
        };
        var cochleagram = Cochleagram.Of(sound, Math.Max(0.0125, EarFigures.CochleagramHop(sound)), ear);
        var picture = new CochleagramPicture(cochleagram);
        var centresHz = cochleagram.ChannelsHz;
        var levelsDb = new double[(high - low + 1) * RowsPerKey, picture.LevelsDb.GetLength(1)];
        for (int row = 0; row < levelsDb.GetLength(0); row++)
        {
            double hz = Hz(high + 0.5 - (row + 0.5) / RowsPerKey);
            int below = Math.Clamp(centresHz.Count(centre => centre <= hz) - 1, 0, centresHz.Count - 2);
            double share = Math.Clamp((hz - centresHz[below]) / (centresHz[below + 1] - centresHz[below]), 0, 1);
            int from = centresHz.Count - 1 - below;
            for (int column = 0; column < levelsDb.GetLength(1); column++)
                levelsDb[row, column] = double.Lerp(picture.LevelsDb[from, column], picture.LevelsDb[from - 1, column], share);
        }

        var area = new CoordinateRect(picture.StartSeconds, picture.EndSeconds, low - 0.5, high + 0.5);
        double topDb = picture.RangeDb.High + HeadroomDb;
        Style.Heat(Plot, levelsDb, area, (topDb - SpanDb, topDb), "Activity (dB)");
        return area;
    }

    private void AddBar(TimedNote note)
    {
        double key = Key(note.FrequencyHz);
        var bar = Plot.Add.Rectangle(note.StartSeconds, note.EndSeconds, key - 0.5, key + 0.5);
        bar.FillColor = Color.FromHex(isLight ? "#33507A" : "#B8F4FF").WithAlpha(0.35 + 0.65 * note.Confidence);
        bar.LineColor = isLight ? Colors.White : Ink;

        // In a long piece the outlines would hide the bars.
        bar.LineWidth = BarWidth(note) > 3 ? 0.8f : 0;
    }

    /// <summary>As much of the name and the cents as fits in the bar.</summary>
    private void AddName(TimedNote note)
    {
        float size = (float)Math.Min(13, 0.9 * (height - Margins) / Area.Height);
        var (name, cents) = Note.Nearest(note.FrequencyHz, a4Hz);
        string[] texts = note.Written is { } written
            ? [$"{written}"]
            : [Invariant($"{name}  {Math.Round(cents):+0;−0;0} cents"), $"{name}"];
        if (size < 7 || Array.Find(texts, text => 0.68 * size * text.Length + 2 < BarWidth(note)) is not { } fitting)
            return;
        var label = Plot.Add.Text(fitting, (note.StartSeconds + note.EndSeconds) / 2, Key(note.FrequencyHz));
        label.LabelAlignment = Alignment.MiddleCenter;
        label.LabelFontSize = size;
        label.LabelFontColor = isLight ? Colors.White : Ink;
    }

    private double BarWidth(TimedNote note) => PixelsPerSecond * (note.EndSeconds - note.StartSeconds);

    private void AddKeyboard(double left, double right, int low, int high)
    {
        AddBlock(right, low - 0.5, high + 0.5, Colors.White);
        int[] keys = [.. Enumerable.Range(low, high - low + 1)];
        foreach (int key in keys.Where(key => !IsBlack(key)))
        {
            double edge = IsBlack(key - 1) ? key - 1 : key - 0.5;
            var line = Plot.Add.Line(left, edge, right, edge);
            line.LineColor = Style.Grey;
            line.LineWidth = 0.7f;
        }

        foreach (int key in keys.Where(IsBlack))
            AddBlock(double.Lerp(left, right, 0.62), key - 0.45, key + 0.45, Ink);
        bool hasRoom = height - Margins >= 13 * keys.Length;
        int[] named = Array.FindAll(keys, key => !IsBlack(key) && (hasRoom || Note.FromMidi(key).Letter is 'C' or 'G'));
        Plot.Axes.Left.SetTicks([.. named.Select(key => (double)key)], [.. named.Select(key => $"{Note.FromMidi(key)}")]);

        void AddBlock(double end, double bottom, double top, Color colour)
        {
            var block = Plot.Add.Rectangle(left, end, bottom, top);
            block.FillColor = colour;
            block.LineWidth = 0;
        }
    }
}
