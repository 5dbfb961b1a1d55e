using System.IO.Enumeration;
using System.Security.Cryptography;
using System.Text;

namespace AuditoryModel.IO;

/// <summary>Finds the sounds of a batch.</summary>
public static class Corpus
{
    private static readonly string[] AudioEndings =
    [
        ".wav", ".wave", ".w64", ".aif", ".aiff", ".aifc", ".flac", ".mp3", ".ogg",
        ".oga", ".opus", ".m4a", ".aac", ".wma", ".caf", ".au", ".wv", ".ape",
    ];

    /// <summary>
    /// The files in a folder and below it that are audio by name or by content, each named by its relative path and in the
    /// same order on any machine. Hidden files and links to folders are left out.
    /// </summary>
    /// <param name="folder">The folder.</param>
    /// <param name="everyFile">Takes all files, for raw PCM, which cannot be recognised.</param>
    /// <exception cref="BadInputException">There are none.</exception>
    public static IReadOnlyList<SoundRow> InFolder(string folder, bool everyFile = false)
    {
        var files = new FileSystemEnumerable<string>(
            folder, (ref entry) => entry.ToSpecifiedFullPath(), new() { RecurseSubdirectories = true })
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory,
            ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
        };
        SoundRow[] rows = [.. files
            .Where(file =>
                everyFile || AudioEndings.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase) || HoldsAudio(file))
            .Select(file => SoundRow.OfFile(Path.GetRelativePath(folder, file).Replace(Path.DirectorySeparatorChar, '/'), file))
            .OrderBy(row => row.Id, StringComparer.Ordinal)];
        return rows.Length > 0 ? rows : throw new BadInputException("holds no audio files");
    }

    /// <summary>A short digest of a file's content, to record in a batch's settings.</summary>
    public static string Digest(string path)
    {
        using var stream = InputFile.Open(path);
        return Convert.ToHexStringLower(SHA256.HashData(stream))[..16];
    }

    internal static string Digest(IEnumerable<SoundRow> rows) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', rows.Select(row => row.Id)))))[..16];

    /// <summary>Text that changes when a file does.</summary>
    internal static string Stamp(string path)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is not null && Path.Exists(path))
            file = new(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        return file.Exists ? Invariant($"{file.Length} bytes, {file.LastWriteTimeUtc:O}") : "missing";
    }

    private static bool HoldsAudio(string path)
    {
        try
        {
            // A pipe or a device has no length, and opening it could wait for ever.
            return new FileInfo(path).Length > 0 && AudioFormats.IsAudio(path);
        }
        catch (Exception error) when (error is BadInputException or IOException or NotSupportedException)
        {
            return false;
        }
    }
}
