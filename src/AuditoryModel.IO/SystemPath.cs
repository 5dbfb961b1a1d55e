namespace AuditoryModel.IO;

/// <summary>
/// Paths as the system reads them. .NET folds <c>link/..</c> away as text, where Unix goes to the parent of the link's target.
/// </summary>
internal static class SystemPath
{
    private const int MostLinks = 40;

    /// <summary>The usual file systems of Windows and macOS ignore case.</summary>
    public static StringComparer Comparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The form that reads and sorts alike on every system.</summary>
    public static string WithSlashes(string path) => path.Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>A path by which .NET reaches the same file as the system: the one given, wherever that does.</summary>
    public static string Of(string path)
    {
        int up = $"/{path}/".LastIndexOf("/../", StringComparison.Ordinal);
        if (up < 0 || OperatingSystem.IsWindows() || path.Contains('\0', StringComparison.Ordinal))
            return path;
        string head = path[..(up + 2)];
        return Real(head) is { } folder && folder != Real(Path.GetFullPath(head)) ? folder + path[head.Length..] : path;
    }

    /// <summary>The full path with every symbolic link followed; null if they run in a circle.</summary>
    public static string? Real(string path)
    {
        int linksLeft = MostLinks;
        string real = Walk(Directory.GetCurrentDirectory, path, ref linksLeft);
        return linksLeft < 0 ? null : real;
    }

    private static string Walk(Func<string> start, string path, ref int linksLeft)
    {
        // Windows itself folds the dots as text.
        string full = OperatingSystem.IsWindows() ? Path.GetFullPath(path, start()) : path;
        string root = Path.GetPathRoot(full) ?? "";
        string real = root.Length > 0 ? root : start();
        foreach (string name in full[root.Length..].Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries))
        {
            string parent = real;
            real = Path.GetFullPath(Path.Join(parent, name));
            if (new FileInfo(real).LinkTarget is { } link && !IsVolume(link) && --linksLeft >= 0)
                real = Walk(() => parent, link, ref linksLeft);
        }

        return real;
    }

    /// <summary>A disk that Windows has mounted in a folder reads as a link, but its target is not a path.</summary>
    private static bool IsVolume(string link) =>
        OperatingSystem.IsWindows() && link.StartsWith("Volume{", StringComparison.Ordinal);
}
