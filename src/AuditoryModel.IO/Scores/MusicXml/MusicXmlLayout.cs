using Sounded = AuditoryModel.IO.MusicXmlMeasure.Sounded;

namespace AuditoryModel.IO;

/// <summary>Lays the measures of all parts end to end, and joins tied notes.</summary>
internal static class MusicXmlLayout
{
    /// <summary>A multiple of the usual divisions, so that no usual time lies midway between two ticks.</summary>
    private const double TicksPerQuarter = 1024 * 9 * 5 * 7;

    /// <summary>Equal for times that differ only by the rounding of sums.</summary>
    public static long Tick(double quarters) => (long)Math.Round(quarters * TicksPerQuarter);

    public static WrittenScore Of(List<MusicXmlMeasure>[] parts)
    {
        var score = new WrittenScore();
        if (parts.Length == 0)
            return score;
        var longest = parts.MaxBy(part => part.Count)!;
        double[] shared = Barlines(parts);
        bool areApart = HaveOwnBarlines(parts);
        AddMeasures(score, longest, areApart ? Barlines([longest]) : shared);
        foreach (var part in parts)
            AddPart(score, part, areApart ? Barlines([part]) : shared);
        return score;
    }

    /// <summary>Parts in different metres that also differ in their number of measures do not share barlines.</summary>
    private static bool HaveOwnBarlines(List<MusicXmlMeasure>[] parts) => parts.Any(part =>
        part.Count != parts[0].Count && part.Zip(parts[0]).Any(pair => pair.First.FullLength != pair.Second.FullLength));

    private static double[] Barlines(List<MusicXmlMeasure>[] parts)
    {
        double[] barlines = new double[parts.Max(part => part.Count) + 1];
        foreach (var group in parts.SelectMany(part => part.Index()).GroupBy(one => one.Index, one => one.Item))
            barlines[group.Key + 1] = barlines[group.Key] + Length([.. group], isFirst: group.Key == 0);
        return barlines;
    }

    /// <summary>
    /// A measure lasts as long as its longest part, so that one which lacks a rest does not run ahead. But spare rests in
    /// some parts do not stretch it beyond its metre, nor does a silent part fill up a pickup.
    /// </summary>
    private static double Length(MusicXmlMeasure[] parts, bool isFirst)
    {
        double full = parts.Max(part => part.FullLength);
        var playing = Array.FindAll(parts, part => part.Notes.Count > 0);
        double longest = (isFirst && playing.Length > 0 ? playing : parts).Max(part => part.Length);
        bool hasSpareRests = longest > full
            && parts.Any(part => part.Length > 0 && Tick(part.Length) == Tick(full))
            && playing.All(part => part.Notes.TrueForAll(note => Tick(note.End) <= Tick(full)));
        return longest == 0 || hasSpareRests ? full : longest;
    }

    /// <summary>A short measure is an upbeat if it comes first, or after a short one that is no upbeat itself.</summary>
    private static void AddMeasures(WrittenScore score, List<MusicXmlMeasure> measures, double[] barlines)
    {
        bool mayBeUpbeat = true;
        bool isNumbered = measures.Exists(measure => measure.Number is not null);
        int number = 0;
        foreach (var (index, measure) in measures.Index())
        {
            double missing = measure.FullLength - (barlines[index + 1] - barlines[index]);
            bool isShort = Tick(missing) > 0;
            bool isUpbeat = isShort && mayBeUpbeat;
            mayBeUpbeat = isShort && !isUpbeat;
            number = measure.Number ?? (isNumbered ? number : index + 1);
            var (numerator, denominator) = measure.Metre ?? (4, 4);
            score.AddMeasure(barlines[index], number, numerator, denominator, isUpbeat ? missing : 0);
        }
    }

    private static void AddPart(WrittenScore score, List<MusicXmlMeasure> measures, double[] barlines)
    {
        var notes = new List<Sounded>();
        foreach (var (measure, barline) in measures.Zip(barlines))
        {
            foreach (var note in measure.Notes)
                notes.Add(note with { Start = barline + note.Start, End = barline + note.End });
            foreach (var (start, quartersPerMinute) in measure.Tempos)
                score.AddTempo(Math.Clamp(barline + start, 0, barlines[^1]), quartersPerMinute);
        }

        foreach (var note in JoinTies(notes))
            score.AddNote(note.Start, note.End, note.Note, note.Cents);
    }

    /// <summary>
    /// A tie leads to a note of the same pitch that starts as it ends, in any voice. Its stop is often left out, and only
    /// decides between notes in unison.
    /// </summary>
    private static List<Sounded> JoinTies(List<Sounded> notes)
    {
        var joined = new List<Sounded>();
        var open = new Dictionary<(int Midi, double Cents, long Tick), Queue<int>>();
        foreach (var note in notes.OrderBy(note => 2 * Tick(note.Start) + (note.StopsTie ? 0 : 1)))
        {
            if (open.TryGetValue((note.Note.Midi, note.Cents, Tick(note.Start)), out var tied) && tied.TryDequeue(out int index))
            {
                joined[index] = joined[index] with { End = note.End };
            }
            else
            {
                index = joined.Count;
                joined.Add(note);
            }

            if (!note.StartsTie)
                continue;
            var end = (note.Note.Midi, note.Cents, Tick(note.End));
            open.TryAdd(end, []);
            open[end].Enqueue(index);
        }

        return joined;
    }
}
