using ScottPlot;
using ScottPlot.TickGenerators;

namespace AuditoryModel.Plots;

/// <summary>A piano roll, a strip of chord names and each model's steps, over one time axis.</summary>
internal sealed class HarmonyPanels(Harmony harmony, string title)
{
    private const int RollHeight = 430;
    private const int StepsHeight = 130;
    private const int NameSize = 13;
    private const int UprightNameSize = 10;

    /// <summary>A letter's width over the size of its font.</summary>
    private const double LetterWidth = 0.62;

    /// <summary>Steps that are narrower than this on average blur, so their running mean is drawn over them.</summary>
    private const double LeastStepPixels = 3;
    private const double MeanPixels = 24;

    private static readonly int[] MeasureSteps = [1, 2, 5, 10, 20, 50, 100, 200, 500];

    private readonly RollPanel roll = new(harmony.Piece.Notes, harmony.Piece.Recording, title, harmony.Settings.A4Hz, RollHeight);

    private bool IsDense => harmony.Chords.Count * LeastStepPixels > roll.Area.Width * roll.PixelsPerSecond;

    public List<(Plot Plot, int Height)> Stack()
    {
        roll.Plot.XLabel("");
        roll.Plot.Axes.Bottom.TickGenerator = new NumericManual();
        roll.Plot.Layout.Fixed(new PixelPadding(RollPanel.LeftMargin, roll.RightMargin, 2, 42));
        if (harmony.Piece.Barlines.Count > 0)
        {
            SetTimes(roll.Plot, isLabelled: false);
            roll.Plot.ShowGrid();
            roll.Plot.Grid.YAxisStyle.IsVisible = false;
        }

        return [(roll.Plot, RollHeight), Names(), .. Enumerable.Range(0, harmony.Settings.Models.Count).Select(Steps)];
    }

    /// <summary>Names lie flat if nearly all have room, and otherwise stand upright.</summary>
    private (Plot, int) Names()
    {
        var named = harmony.Chords.Where(chord => chord.Name is not null).ToList();
        bool FitsFlat(TimedChord chord) => Pixels(chord) >= LetterWidth * NameSize * chord.Name!.Length + 4;
        bool isFlat = named.Count(FitsFlat) >= 0.9 * named.Count;
        var shown = isFlat ? named.FindAll(FitsFlat) : Apart(named);
        int longest = shown.Select(chord => chord.Name!.Length).DefaultIfEmpty().Max();
        int height = shown.Count == 0 ? 1 : isFlat ? 26 : 10 + (int)(LetterWidth * UprightNameSize * longest);
        var (plot, margins) = Panel("", top: 0, isLast: harmony.Settings.Models.Count == 0);
        plot.HideGrid();
        plot.Axes.Left.TickGenerator = new NumericManual();
        plot.Axes.Left.FrameLineStyle.Width = 0;
        plot.Axes.Right.FrameLineStyle.Width = 0;
        plot.Axes.Top.FrameLineStyle.Width = 0;
        plot.Axes.Bottom.FrameLineStyle.Width = shown.Count > 0 ? 1 : 0;
        foreach (var chord in shown)
        {
            var label = plot.Add.Text(chord.Name!, Middle(chord), isFlat ? 0.5 : 0.95);
            label.LabelAlignment = isFlat ? Alignment.MiddleCenter : Alignment.MiddleRight;
            label.LabelRotation = isFlat ? 0 : -90;
            label.LabelFontSize = isFlat ? NameSize : UprightNameSize;
            label.LabelFontColor = RollPanel.Ink;
        }

        plot.Axes.SetLimits(roll.Area.Left, roll.Area.Right, 0, 1);
        return (plot, height + margins);
    }

    /// <summary>The chords whose upright names do not touch. The longer chords have first choice.</summary>
    private List<TimedChord> Apart(List<TimedChord> named)
    {
        var kept = new List<TimedChord>();
        foreach (var chord in named.Where(chord => Pixels(chord) >= UprightNameSize / 2.0).OrderByDescending(Pixels))
        {
            if (kept.TrueForAll(other => Math.Abs(Middle(other) - Middle(chord)) * roll.PixelsPerSecond >= UprightNameSize))
                kept.Add(chord);
        }

        return kept;
    }

    private (Plot, int) Steps(int model)
    {
        var panel = TrackPanel.OfChords(harmony, model);
        var (plot, margins) = Panel(panel.Name, top: 24, isLast: model == harmony.Settings.Models.Count - 1);
        var colour = Style.Series(model);
        string note = !panel.Values.Any(double.IsFinite) ? "it can take none of these chords"
            : IsDense ? Invariant($"{panel.Note}; the bold line is the mean over {MeanPixels / roll.PixelsPerSecond:0.#} s")
            : panel.Note;
        plot.Title(note, 12);
        plot.Axes.Title.Label.ForeColor = Style.Grey;
        plot.Axes.Title.Label.OffsetY = 8;
        foreach (var run in Runs(panel.Values))
        {
            var line = plot.Add.ScatterLine(run.ToArray(), IsDense ? colour.WithAlpha(0.3) : colour);
            line.LineWidth = IsDense ? 0.6f : 1.6f;
            line.FillY = !IsDense;
            line.FillYValue = panel.Range.Low;
            line.FillYColor = colour.WithAlpha(0.14);
        }

        if (IsDense)
            AddMean(plot, panel.Values, colour);
        double[] ticks = panel.Ticks();
        plot.Axes.Left.SetTicks(ticks, Array.ConvertAll(ticks, tick => Invariant($"{tick}")));
        plot.Axes.SetLimits(roll.Area.Left, roll.Area.Right, panel.Range.Low, panel.Range.High);
        return (plot, StepsHeight - 24 + margins);
    }

    /// <summary>The corners of the steps, in runs that end at a rest or at a chord without a value.</summary>
    private List<List<Coordinates>> Runs(double[] values)
    {
        var runs = new List<List<Coordinates>>();
        foreach (var (chord, value) in harmony.Chords.Zip(values).Where(step => double.IsFinite(step.Second)))
        {
            if (runs.Count == 0 || runs[^1][^1].X < chord.StartSeconds)
                runs.Add([]);
            runs[^1].Add(new(chord.StartSeconds, value));
            runs[^1].Add(new(chord.EndSeconds, value));
        }

        return runs;
    }

    /// <summary>Each chord counts for as long as it sounds within the window.</summary>
    private void AddMean(Plot plot, double[] values, Color colour)
    {
        const int Points = 500;
        double reach = MeanPixels / roll.PixelsPerSecond / 2;
        double[] times = [.. Enumerable.Range(0, Points + 1).Select(n => roll.Area.Left + n * roll.Area.Width / Points)];
        Style.Line(plot, times, times.Select(MeanAround), colour, width: 2);

        double MeanAround(double time)
        {
            double sum = 0;
            double seconds = 0;
            foreach (var (chord, value) in harmony.Chords.Zip(values))
            {
                double overlap = Math.Min(chord.EndSeconds, time + reach) - Math.Max(chord.StartSeconds, time - reach);
                if (overlap <= 0 || double.IsNaN(value))
                    continue;
                sum += overlap * value;
                seconds += overlap;
            }

            return sum / seconds;
        }
    }

    /// <summary>An empty panel under the roll, and the height of its margins.</summary>
    private (Plot Plot, int Margins) Panel(string yLabel, int top, bool isLast)
    {
        string xLabel = !isLast ? "" : harmony.Piece.Barlines.Count > 0 ? "Measure" : "Time (s)";
        int bottom = isLast ? 55 : 24;
        var plot = Style.Panel("", xLabel, yLabel);
        plot.Layout.Fixed(new PixelPadding(RollPanel.TimeMargin, roll.RightMargin, bottom, top));
        if (harmony.Piece.Barlines.Count > 0)
            SetTimes(plot, isLabelled: true);
        return (plot, top + bottom);
    }

    /// <summary>Puts the ticks at every barline, or at round numbers of measures where all would crowd.</summary>
    private void SetTimes(Plot plot, bool isLabelled)
    {
        var barlines = harmony.Piece.Barlines.Where(line => roll.Area.XRange.Contains(line.Seconds)).ToList();
        int every = MeasureSteps.FirstOrDefault(step => barlines.Count <= 32 * step, MeasureSteps[^1]);
        var ticks = new NumericManual();
        double last = double.NegativeInfinity;
        foreach (var (seconds, measure) in barlines.Where(line => line.Measure % every == 0))
        {
            if ((seconds - last) * roll.PixelsPerSecond < 24 || measure == 0)
                continue;
            ticks.AddMajor(seconds, isLabelled ? Invariant($"{measure}") : "");
            last = seconds;
        }

        plot.Axes.Bottom.TickGenerator = ticks;
        plot.Axes.Bottom.MajorTickStyle.Length = isLabelled ? 4 : 0;
    }

    private double Pixels(TimedChord chord) => (chord.EndSeconds - chord.StartSeconds) * roll.PixelsPerSecond;

    private static double Middle(TimedChord chord) => (chord.StartSeconds + chord.EndSeconds) / 2;
}
