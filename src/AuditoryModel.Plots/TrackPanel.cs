namespace AuditoryModel.Plots;

/// <summary>One measure over time, as both a figure and a report draw it.</summary>
/// <param name="Name">The measure, with its unit.</param>
/// <param name="Note">How to read it.</param>
/// <param name="Values">Its points, with NaN where it has no value.</param>
/// <param name="IsFaint">Which of them are drawn faintly.</param>
/// <param name="Range">The range of its axis.</param>
/// <param name="IsPitch">Whether the axis is logarithmic, and the line breaks at a leap.</param>
internal sealed record TrackPanel(
    string Name, string Note, double[] Values, bool[] IsFaint, (double Low, double High) Range, bool IsPitch = false)
{
    /// <summary>A line across a step larger than this would show a glide that was never played.</summary>
    private const double LeapCents = 150;

    public static TrackPanel OfLevel(double[] levelsDb, bool[] isFaint, double lowestDb)
    {
        var shown = levelsDb.Where(double.IsFinite).Select(db => Math.Max(db, lowestDb));
        return new("Level (dB SPL)", "", levelsDb, isFaint, Padded([.. shown.DefaultIfEmpty()]));
    }

    public static TrackPanel OfPitch(double[] pitchesHz, bool[] isFaint)
    {
        const string Note = "for a chord, the period that its notes share, not the tune";
        double[] clear = Clear(pitchesHz, isFaint, otherwise: [100, 1000]);

        // A few stray frames, at the edges of notes, would flatten the melody.
        int strays = clear.Length / 40;
        double lowHz = clear[strays];
        double highHz = clear[^(strays + 1)];
        double margin = Math.Max(1.02, Math.Pow(highHz / lowHz, 0.25));
        return new("Pitch (Hz)", Note, pitchesHz, isFaint, (lowHz / margin, highHz * margin), IsPitch: true);
    }

    public static TrackPanel OfModel(Model model, double[] values, bool[] isFaint)
    {
        string note = WayUp(model);

        // Without this, the swell of each fading note would be read as a change of harmony.
        if (model is SensoryConsonance)
            note += "; it dips at onsets and rises as notes fade";
        return new(model.Info.Id, note, values, isFaint, Padded(Clear(values, isFaint, otherwise: [0])));
    }

    /// <summary>A point for each chord.</summary>
    public static TrackPanel OfChords(Harmony harmony, int model)
    {
        double[] values = [.. harmony.Chords.Select(chord => chord.Values[model] ?? double.NaN)];
        var isFaint = new bool[values.Length];
        var measured = harmony.Settings.Models[model];
        return new(measured.Info.Id, WayUp(measured), values, isFaint, Padded(Clear(values, isFaint, otherwise: [0])));
    }

    /// <summary>The runs of points that are joined by a line. A faint run reaches to the clear points beside it.</summary>
    public IEnumerable<(int First, int Last, bool IsFaint)> Strokes()
    {
        int first = 0;
        for (int last = 0; last < Values.Length; last++)
        {
            if (IsJoined(last) && IsFaint[last] == IsFaint[last + 1])
                continue;
            if (double.IsFinite(Values[last]))
            {
                yield return IsFaint[last]
                    ? (IsJoined(first - 1) ? first - 1 : first, IsJoined(last) ? last + 1 : last, true)
                    : (first, last, false);
            }

            first = last + 1;
        }
    }

    /// <summary>A few round values for the axis; octaves where the pitch ranges widely.</summary>
    public double[] Ticks()
    {
        double octaves = IsPitch ? Math.Log2(Range.High / Range.Low) : 0;
        IEnumerable<double> ticks;
        if (octaves > 2)
        {
            double ratio = octaves > 5 ? 4 : 2;
            ticks = Enumerable.Range(0, 12).Select(n => 25 * Math.Pow(ratio, n));
        }
        else
        {
            double leastStep = (Range.High - Range.Low) / 5;
            double decade = Math.Pow(10, Math.Floor(Math.Log10(leastStep)));
            double step = decade * Array.Find([1, 2, 5, 10], factor => factor * decade >= leastStep);
            ticks = Enumerable.Range(0, 6).Select(n => Math.Round((Math.Ceiling(Range.Low / step) + n) * step, 6) + 0.0);
        }

        return [.. ticks.Where(tick => tick >= Range.Low && tick <= Range.High)];
    }

    private static string WayUp(Model model) =>
        model.Info.HigherIs == Direction.Consonant ? "higher is more consonant" : "higher is more dissonant";

    /// <summary>The values that set the axis, in order: the clear ones, or the faint ones if there are no others.</summary>
    private static double[] Clear(double[] values, bool[] isFaint, double[] otherwise)
    {
        double[] clear = [.. values.Where((value, point) => double.IsFinite(value) && !isFaint[point]).Order()];
        if (clear.Length > 0)
            return clear;
        double[] known = [.. values.Where(double.IsFinite).Order()];
        return known.Length > 0 ? known : otherwise;
    }

    private static (double Low, double High) Padded(double[] values)
    {
        // A steady measure should look steady, not have its last digits magnified.
        double least = Math.Max(0.02 * values.Max(Math.Abs), 1e-3);
        double margin = Math.Max(0.08 * (values.Max() - values.Min()), least);
        return (values.Min() - margin, values.Max() + margin);
    }

    /// <summary>Whether a line runs from a point to the next.</summary>
    private bool IsJoined(int point)
    {
        if (point < 0 || point + 1 >= Values.Length || !double.IsFinite(Values[point] + Values[point + 1]))
            return false;
        return !IsPitch || 1200 * Math.Abs(Math.Log2(Values[point + 1] / Values[point])) <= LeapCents;
    }
}
