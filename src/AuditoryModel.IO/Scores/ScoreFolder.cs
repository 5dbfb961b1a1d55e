namespace AuditoryModel.IO;

/// <summary>The scores in and below a folder, known by content. Hidden files and links to folders are left out.</summary>
internal static class ScoreFolder
{
    /// <summary>How many scores are held in memory at once.</summary>
    private const int BatchSize = 16;

    public static IEnumerable<Piece> Read(string folder, Action<string> onWarning)
    {
        string Name(string path) => SystemPath.WithSlashes(Path.GetRelativePath(folder, path));
        var files = Files(folder).OrderBy(SystemPath.WithSlashes, StringComparer.Ordinal)
            .ToLookup(path => BadInputException.About(Name(path), () => IsScore(path)));
        if (!files[true].Any())
            throw new BadInputException("holds no scores; use MIDI, MusicXML or Humdrum kern");
        if (files[false].ToList() is [var first, ..] others)
        {
            onWarning(others.Count == 1
                ? $"left out {Name(first)}, which is not a score"
                : Invariant($"left out {others.Count} files that are not scores, such as {Name(first)}"));
        }

        return files[true].Chunk(BatchSize)
            .SelectMany(batch => Cores.Map(batch, path => BadInputException.About(Name(path), () => ScoreFile.Read(path))));
    }

    private static IEnumerable<string> Files(string folder) => FolderEntry.List(folder)
        .Where(entry => !entry.IsHidden && entry.LinkTarget is null)
        .SelectMany(entry => entry.IsFolder ? Files(entry.Path) : [entry.Path]);

    private static bool IsScore(string path)
    {
        // A pipe or a device has no length, and opening it could wait for ever.
        if (Corpus.FollowLinks(path) is not { Exists: true, Length: > 0 })
            return false;
        using var stream = InputFile.Open(path);
        var head = new byte[ScoreFile.HeadBytes];
        return ScoreFile.Recognises(head.AsSpan(0, stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)));
    }
}
