using System.Globalization;

namespace AuditoryModel.Fitting;

/// <summary>
/// Pitches found against pitches played, in frames of 10 ms. Unisons count once, and 50 cents off is still right.
/// </summary>
internal readonly record struct NoteScore(int Right, int Found, int Played)
{
    private const double FrameSeconds = 0.01;

    public double Precision => (double)Right / Found;

    public double Recall => (double)Right / Played;

    public double FMeasure => 2.0 * Right / (Found + Played);

    public static NoteScore operator +(NoteScore a, NoteScore b) =>
        new(a.Right + b.Right, a.Found + b.Found, a.Played + b.Played);

    public static NoteScore Of(IReadOnlyList<TimedNote> notes, IEnumerable<(double Seconds, double[] Midis)> played) => played
        .Select(frame => OfFrame(Distinct(At(notes, frame.Seconds)), Distinct(frame.Midis)))
        .Aggregate(default(NoteScore), (sum, frame) => sum + frame);

    /// <summary>
    /// Reads a list of notes (<c>start_s,end_s,midi</c>), or a time and each instrument's pitch for every frame.
    /// </summary>
    public static List<(double Seconds, double[] Midis)> ReadFrames(string path, double seconds)
    {
        string[] lines = File.ReadAllLines(path);
        double[][] rows = [.. lines.Skip(1).Select(line => Array.ConvertAll(
            line.Split(',', StringSplitOptions.RemoveEmptyEntries), cell => double.Parse(cell, CultureInfo.InvariantCulture)))];
        if (!lines[0].StartsWith("start_s", StringComparison.Ordinal))
            return [.. rows.Select(row => (row[0], row[1..]))];
        TimedNote[] notes = [.. rows.Select(row => new TimedNote(row[0], row[1], PitchGrid.HzOfMidi(row[2])))];
        var times = Enumerable.Range(0, (int)(seconds / FrameSeconds)).Select(frame => frame * FrameSeconds);
        return [.. times.Select(time => (time, At(notes, time).ToArray()))];
    }

    private static IEnumerable<double> At(IReadOnlyList<TimedNote> notes, double seconds) =>
        notes.Where(note => note.StartSeconds <= seconds && seconds < note.EndSeconds).Select(note => note.Midi);

    private static List<double> Distinct(IEnumerable<double> midis)
    {
        var distinct = new List<double>();
        foreach (double midi in midis.Order())
        {
            if (distinct.Count == 0 || midi - distinct[^1] > 0.5)
                distinct.Add(midi);
        }

        return distinct;
    }

    private static NoteScore OfFrame(List<double> found, List<double> played)
    {
        int right = 0;
        for (int f = 0, p = 0; f < found.Count && p < played.Count;)
        {
            double above = found[f] - played[p];
            right += Math.Abs(above) <= 0.5 ? 1 : 0;
            f += above <= 0.5 ? 1 : 0;
            p += above >= -0.5 ? 1 : 0;
        }

        return new(right, found.Count, played.Count);
    }
}
