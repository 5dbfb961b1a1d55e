namespace AuditoryModel.IO;

/// <summary>How the sounds in a folder are found.</summary>
public sealed record CorpusOptions
{
    /// <summary>Takes all files, for raw PCM, which cannot be recognised.</summary>
    public bool EveryFile { get; init; }

    /// <summary>Takes scores as well as recordings.</summary>
    public bool Scores { get; init; }

    /// <summary>The paths of files that are no part of the corpus, such as a batch's own output.</summary>
    public IReadOnlyCollection<string> Except { get; init; } = [];

    /// <summary>Told once, in words, how many files and folders were left out, if any were.</summary>
    public Action<string>? OnNote { get; init; }
}
