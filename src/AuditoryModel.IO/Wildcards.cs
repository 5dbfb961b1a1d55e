using System.IO.Enumeration;

namespace AuditoryModel.IO;

/// <summary>Expands <c>*</c> and <c>?</c> as a Unix shell does. Those of Windows leave that to the program.</summary>
internal static class Wildcards
{
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>The paths that match, whatever their case, in order; the word itself if it is no pattern or exists.</summary>
    /// <exception cref="BadInputException">Nothing matches.</exception>
    public static string[] Expand(string word)
    {
        // The root of a long path, \\?\C:\, is no pattern.
        string root = Path.GetPathRoot(word) ?? "";
        string pattern = word[root.Length..];
        if (!IsPattern(pattern) || Path.Exists(word))
            return [word];
        string[] matches = [.. Matches(root, pattern).OrderBy(SystemPath.WithSlashes, StringComparer.Ordinal)];
        return matches.Length > 0 ? matches : throw new BadInputException($"{word}: no file matches; check the path");
    }

    private static bool IsPattern(string text) => text.AsSpan().ContainsAny('*', '?');

    /// <summary>The start is empty, a root, or a folder with its separator.</summary>
    private static IEnumerable<string> Matches(string start, string pattern)
    {
        if (!IsPattern(pattern))
            return Path.Exists(start + pattern) ? [start + pattern] : [];
        int end = pattern.IndexOfAny(Separators);
        return end < 0
            ? Names(start, pattern).Select(name => start + name)
            : Names(start, pattern[..end]).SelectMany(name => Matches(start + name + pattern[end], pattern[(end + 1)..]));
    }

    private static IEnumerable<string> Names(string folder, string pattern)
    {
        if (!IsPattern(pattern))
            return [pattern];
        try
        {
            return FolderEntry.List(folder + ".")
                .Where(entry => !entry.IsHidden || pattern.StartsWith('.'))
                .Select(entry => Path.GetFileName(entry.Path))
                .Where(name => FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: true));
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            // A shell, too, passes over what it cannot list.
            return [];
        }
    }
}
