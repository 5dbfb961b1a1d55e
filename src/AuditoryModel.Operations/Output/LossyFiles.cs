namespace AuditoryModel.Operations;

/// <summary>Gathers the library's warnings of coding noise into one line, however many files a command reads.</summary>
internal sealed class LossyFiles
{
    private readonly SortedSet<string> names = new(StringComparer.Ordinal);
    private string fullest = "";

    /// <summary>The line; null if there was no such warning.</summary>
    public string? Line => names.Count switch
    {
        _ when fullest.Length == 0 => null,
        0 => fullest,
        <= 3 => $"{string.Join(", ", names)}: {fullest}",
        _ => Invariant($"{names.Min} and {names.Count - 1} more lossy files: {fullest}"),
    };

    /// <summary>Keeps a warning if it is of coding noise, and says whether it was.</summary>
    public bool Take(string? name, string warning)
    {
        if (!warning.StartsWith(CodingNoise.Notice, StringComparison.Ordinal))
            return false;
        lock (names)
        {
            if (name is not null)
                names.Add(name);

            // A report measures with several sets of models.
            if (warning.Length > fullest.Length)
                fullest = warning;
        }

        return true;
    }
}
