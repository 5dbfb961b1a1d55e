namespace AuditoryModel.Operations;

/// <summary>Gathers the notes that models heard in recordings: a line for each of a few sounds, or one line for many.</summary>
internal sealed class HeardNotes
{
    private const int MostLines = 10;
    private readonly SortedSet<string> lines = new(StringComparer.Ordinal);

    public IEnumerable<string> Lines => lines.Count <= MostLines
        ? lines
        : [Invariant($"{lines.Min}; likewise for {lines.Count - 1} more recordings, whose notes 'auditory notes' lists")];

    /// <summary>Keeps a warning if it names the notes heard, and says whether it did.</summary>
    public bool Take(string? name, string warning)
    {
        if (!warning.Contains(NotesInput.Notice, StringComparison.Ordinal))
            return false;
        lock (lines)
            lines.Add(name is null ? warning : $"{name}: {warning}");
        return true;
    }
}
