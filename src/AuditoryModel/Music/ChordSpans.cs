namespace AuditoryModel;

/// <summary>Cuts a piece into the spans in which the same notes sound. Rests have none.</summary>
internal static class ChordSpans
{
    /// <summary>In semitones. A heard note that is struck again is never at quite the same pitch.</summary>
    private const double SameHeardPitch = 0.4;
    private const double SameWrittenPitch = 1e-6;

    public static List<TimedChord> Of(Piece piece)
    {
        double samePitch = piece.IsHeard ? SameHeardPitch : SameWrittenPitch;
        var chords = new List<TimedChord>();
        var sounding = new HashSet<int>();
        double start = 0;
        foreach (var change in Changes(piece))
        {
            Job.ThrowIfCancelled();
            var starts = change.FindAll(edge => edge.IsStart);
            var deciding = starts.Count > 0 ? starts : change;
            double end = deciding[(deciding.Count - 1) / 2].Seconds;
            var notes = Distinct(sounding.Order().Select(index => piece.Notes[index]), samePitch);
            bool isSliver = false;
            if (chords is [.., var last] && last.EndSeconds == start && AreSame(last.Notes, notes, samePitch))
                chords[^1] = last with { EndSeconds = end };
            else if (end - start >= piece.Timing.ShortestSeconds && notes.Count > 0)
                chords.Add(new(start, end, notes));
            else
                isSliver = notes.Count > 0;
            sounding.ExceptWith(change.Where(edge => !edge.IsStart).Select(edge => edge.Note));
            sounding.UnionWith(starts.Select(edge => edge.Note));
            start = isSliver ? start : end;
        }

        return chords;
    }

    /// <summary>
    /// The starts and ends that lie close together. No note both starts and ends in one change, however short it is.
    /// </summary>
    private static IEnumerable<List<Edge>> Changes(Piece piece)
    {
        var edges = piece.Notes.Index()
            .Where(one => one.Item.EndSeconds - one.Item.StartSeconds > Timing.Exact.GapSeconds)
            .SelectMany(one =>
                new Edge[] { new(one.Item.StartSeconds, one.Index, true), new(one.Item.EndSeconds, one.Index, false) })
            .OrderBy(edge => edge.Seconds)
            .ThenBy(edge => edge.IsStart);
        var change = new List<Edge>();
        var started = new HashSet<int>();
        foreach (var edge in edges)
        {
            if (change.Count > 0 && (started.Contains(edge.Note) || IsFar(edge, change, piece.Timing)))
            {
                yield return change;
                change = [];
                started.Clear();
            }

            change.Add(edge);
            started.Add(edge.Note);
        }

        if (change.Count > 0)
            yield return change;
    }

    private static bool IsFar(Edge edge, List<Edge> change, Timing timing) =>
        edge.Seconds - change[^1].Seconds > timing.GapSeconds || edge.Seconds - change[0].Seconds > timing.SpreadSeconds;

    private static List<TimedNote> Distinct(IEnumerable<TimedNote> notes, double samePitch)
    {
        var distinct = new List<TimedNote>();
        foreach (var note in notes.OrderBy(note => note.FrequencyHz))
        {
            if (distinct.Count == 0 || note.Midi - distinct[^1].Midi > samePitch)
                distinct.Add(note);
        }

        return distinct;
    }

    private static bool AreSame(IReadOnlyList<TimedNote> some, List<TimedNote> others, double samePitch) =>
        some.Count == others.Count && some.Zip(others).All(pair => Math.Abs(pair.First.Midi - pair.Second.Midi) <= samePitch);

    private readonly record struct Edge(double Seconds, int Note, bool IsStart);
}
