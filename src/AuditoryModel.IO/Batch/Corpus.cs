using System.Security.Cryptography;
using System.Text;

namespace AuditoryModel.IO;

/// <summary>Finds the sounds of a batch.</summary>
public static class Corpus
{
    /// <summary>
    /// The files in a folder and below it that are audio by name or by content, each named by its relative path and in the
    /// same order on any machine. Hidden files and links to folders are left out. A file or subfolder that cannot be read
    /// has a row too, which fails in a batch.
    /// </summary>
    /// <param name="folder">The folder.</param>
    /// <param name="everyFile">Takes all files, for raw PCM, which cannot be recognised.</param>
    /// <exception cref="BadInputException">There are none.</exception>
    public static IReadOnlyList<SoundRow> InFolder(string folder, bool everyFile = false) =>
        Find(folder, new CorpusOptions { EveryFile = everyFile });

    /// <inheritdoc cref="InFolder(string, bool)" path="/summary"/>
    /// <param name="folder">The folder.</param>
    /// <param name="options">Which files to take, and whom to tell of the rest.</param>
    /// <exception cref="BadInputException">There are none.</exception>
    public static IReadOnlyList<SoundRow> Find(string folder, CorpusOptions options) =>
        new FolderWalk(
            SystemPath.Of(folder), options with { Except = [.. options.Except.Select(SystemPath.Of)] }, FolderEntry.List).Run();

    /// <summary>A short digest of a file's content, to record in a batch's settings.</summary>
    public static string Digest(string path)
    {
        using var stream = InputFile.Open(path);

        // A device such as /dev/zero has no length, and no end either.
        return Convert.ToHexStringLower(SHA256.HashData(stream is { CanSeek: true, Length: 0 } ? Stream.Null : stream))[..16];
    }

    internal static string Digest(IEnumerable<SoundRow> rows) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', rows.Select(row => row.Id)))))[..16];

    /// <summary>Text that changes when a file does.</summary>
    internal static string Stamp(string path)
    {
        try
        {
            var file = FollowLinks(path);
            return file.Exists ? Invariant($"{file.Length} bytes, {file.LastWriteTimeUtc:O}") : "missing";
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            return "unreadable";
        }
    }

    internal static FileInfo FollowLinks(string path) =>
        new(SystemPath.Real(path) ?? throw new IOException("its symbolic links run in a circle"));
}
