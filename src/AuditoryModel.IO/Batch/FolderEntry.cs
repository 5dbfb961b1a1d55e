using System.IO.Enumeration;

namespace AuditoryModel.IO;

/// <summary>A file or folder in a listing. A reparse point, such as a folder of OneDrive, need not be a link.</summary>
internal sealed record FolderEntry(string Path, FileAttributes Attributes, string? LinkTarget)
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    public bool IsFolder => Attributes.HasFlag(FileAttributes.Directory);

    /// <summary>Windows does not hide names that start with a dot, such as the <c>._take.wav</c> that a Mac leaves.</summary>
    public bool IsHidden =>
        System.IO.Path.GetFileName(Path).StartsWith('.') || (Attributes & (FileAttributes.Hidden | FileAttributes.System)) != 0;

    public static FolderEntry[] List(string folder) => [.. new FileSystemEnumerable<FolderEntry>(folder, Of, Everything)];

    private static FolderEntry Of(ref FileSystemEntry entry)
    {
        bool mayLinkToFolder = entry.IsDirectory && entry.Attributes.HasFlag(FileAttributes.ReparsePoint);
        return new(entry.ToSpecifiedFullPath(), entry.Attributes, mayLinkToFolder ? entry.ToFileSystemInfo().LinkTarget : null);
    }
}
