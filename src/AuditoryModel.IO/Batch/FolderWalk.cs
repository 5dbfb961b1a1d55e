namespace AuditoryModel.IO;

/// <summary>Accounts for everything in and below a folder: each entry is walked, becomes a row, or is counted.</summary>
internal sealed class FolderWalk(string root, CorpusOptions options, Func<string, FolderEntry[]> list)
{
    private static readonly string[] AudioEndings =
    [
        ".wav", ".wave", ".w64", ".aif", ".aiff", ".aifc", ".flac", ".mp3", ".ogg",
        ".oga", ".opus", ".m4a", ".aac", ".wma", ".caf", ".au", ".sph", ".wv", ".ape",
    ];

    private readonly HashSet<string> excepted = new(options.Except.Select(Path.GetFullPath), SystemPath.Comparer);
    private readonly List<SoundRow> rows = [];
    private int hidden;
    private int links;
    private int notAudio;

    /// <summary>A folder that could not be listed has a row whose name ends in a slash.</summary>
    public static bool IsUnreadableFolder(SoundRow row) => row.Id.EndsWith('/') && row.File?.EndsWith('/') == true;

    public static bool HasAudioEnding(string path) =>
        AudioEndings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<SoundRow> Run()
    {
        Array.ForEach(list(root), Visit);
        string? leftOut = LeftOut();
        string none = options.Scores ? "holds no audio files or scores" : "holds no audio files";
        if (rows.Count == 0)
            throw new BadInputException(leftOut is null ? none : $"{none}; {leftOut}");
        if (leftOut is not null)
            options.OnNote?.Invoke(leftOut);
        return [.. rows.OrderBy(row => row.Id, StringComparer.Ordinal)];
    }

    /// <summary>A file that cannot be read may be audio, so it gets a row, which then says what is wrong.</summary>
    private static bool MayBeAudio(string path)
    {
        if (HasAudioEnding(path))
            return true;
        try
        {
            // A pipe or a device has no length, and opening it could wait for ever.
            return Corpus.FollowLinks(path).Length > 0 && AudioFormats.IsAudio(path);
        }
        catch (NotSupportedException)
        {
            return false;
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            return true;
        }
    }

    private void Visit(FolderEntry entry)
    {
        if (excepted.Contains(Path.GetFullPath(entry.Path)))
            return;
        if (entry.IsHidden)
            hidden++;
        else if (entry.IsFolder && entry.LinkTarget is not null)
            links++;
        else if (entry.IsFolder)
            Enter(entry.Path);
        else if (options.EveryFile || MayBeAudio(entry.Path) || (options.Scores && ScoreFile.MayBeScore(entry.Path)))
            rows.Add(SoundRow.OfFile(Name(entry.Path), entry.Path));
        else
            notAudio++;
    }

    private void Enter(string folder)
    {
        FolderEntry[] entries = [];
        try
        {
            entries = list(folder);
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            rows.Add(SoundRow.OfFile(Name(folder) + '/', folder + '/'));
        }

        Array.ForEach(entries, Visit);
    }

    private string Name(string path) => SystemPath.WithSlashes(Path.GetRelativePath(root, path));

    private string? LeftOut()
    {
        (int Count, string One, string Many)[] kinds =
        [
            (hidden, "hidden file or folder", "hidden files or folders"),
            (links, "link to a folder", "links to folders"),
            (notAudio, "file that is not audio", "files that are not audio"),
        ];
        string[] counts = [.. kinds.Where(kind => kind.Count > 0)
            .Select(kind => Invariant($"{kind.Count} {(kind.Count == 1 ? kind.One : kind.Many)}"))];
        return counts.Length == 0 ? null : $"left out {string.Join(", ", counts)}";
    }
}
