namespace AuditoryModel.IO;

/// <summary>Collects the notes of a kern score, and joins those that are tied. A tie that leads nowhere is ignored.</summary>
internal sealed class KernTies
{
    // 2^9 · 3^2 · 5 · 7, so that common durations end far from where rounding changes.
    private const double StepsPerQuarter = 161_280;

    private readonly List<(double Start, double End, Note Pitch)> notes = [];
    private readonly Dictionary<(int Part, int Key, double Step), Queue<int>> awaiting = [];

    public void Add(int part, double start, KernNote note)
    {
        if (note.Pitch is not { } pitch)
            return;
        double end = start + note.Quarters;
        if (note.IsTiedBack && awaiting.TryGetValue(At(start), out var tied) && tied.TryDequeue(out int index))
        {
            notes[index] = notes[index] with { End = end };
            if (tied.Count == 0)
                awaiting.Remove(At(start));
        }
        else
        {
            if (notes.Count == Limits.MaxScoreNotes)
                throw new BadInputException(Invariant($"is beyond the limit of {Limits.MaxScoreNotes} notes"));
            index = notes.Count;
            notes.Add((start, end, pitch));
        }

        if (note.IsTiedOn)
        {
            awaiting.TryAdd(At(end), []);
            awaiting[At(end)].Enqueue(index);
        }

        (int, int, double) At(double quarters) => (part, pitch.Midi, Math.Round(quarters * StepsPerQuarter));
    }

    public void AddTo(WrittenScore score)
    {
        foreach (var (start, end, pitch) in notes)
            score.AddNote(start, end, pitch);
    }
}
