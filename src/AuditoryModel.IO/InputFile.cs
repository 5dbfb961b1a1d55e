namespace AuditoryModel.IO;

/// <summary>Opens files for reading, and turns the ways in which that fails into one plain line.</summary>
internal static class InputFile
{
    public const string Misencoded = "has a name or folder that is not in UTF-8; rename it, as convmv does";

    /// <summary>What Windows answers to a name with a character that it forbids.</summary>
    private const int InvalidName = unchecked((int)0x8007_007B);

    /// <summary>A path written in a table, whose folders may be parted by backslashes if it comes from Windows.</summary>
    public static string Locate(string path, string folder) =>
        SystemPath.Of(Path.Combine(folder, Exists(Path.Combine(folder, path)) ? path : path.Replace('\\', '/')));

    public static bool Exists(string path) => File.Exists(SystemPath.Of(path));

    /// <summary>The bytes of a file that is within a limit. A pipe is read no further than that.</summary>
    public static byte[] ReadAll(string path, int maxBytes)
    {
        using var stream = Open(path);
        using var bytes = new MemoryStream();
        Span<byte> block = stackalloc byte[4096];
        for (int read; (read = stream.Read(block)) > 0;)
        {
            if (bytes.Length + read > maxBytes || (bytes.Length == 0 && stream.CanSeek && stream.Length > maxBytes))
                throw TooLarge(maxBytes);
            bytes.Write(block[..read]);
        }

        return bytes.ToArray();
    }

    public static BadInputException TooLarge(int maxBytes) =>
        new(Invariant($"is larger than the limit of {maxBytes >> 20} MB for this kind of file"));

    /// <summary>Whether a path leads to a pipe or a terminal, which gives its bytes once and may keep a reader waiting.</summary>
    public static bool IsPipe(string path)
    {
        using var pipe = Exists(path) ? UnixPipe.Open(SystemPath.Of(path)) : null;
        return pipe is not null;
    }

    /// <summary>Whether a path leads nowhere because the runtime replaced bytes of it that are not UTF-8.</summary>
    public static bool IsMisencoded(string path)
    {
        for (string? part = Path.GetFullPath(path); part is not null && !Path.Exists(part); part = Path.GetDirectoryName(part))
        {
            if (Path.GetFileName(part).Contains('\uFFFD', StringComparison.Ordinal))
                return true;
        }

        return false;
    }

    /// <summary>Gives <paramref name="read"/> a path that it can open more than once: a pipe is first copied.</summary>
    public static T Reread<T>(string path, Func<string, T> read)
    {
        using var stream = Open(path);
        var copy = stream.CanSeek ? null : new Spool([], stream);
        var result = read(copy?.Path ?? path);
        GC.KeepAlive(copy);
        return result;
    }

    public static Stream Open(string path)
    {
        path = SystemPath.Of(path);
        try
        {
            return UnixPipe.Open(path)
                ?? WatchedStream.Over(File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = error switch
            {
                _ when Directory.Exists(path) => "is a folder; name the files in it",
                FileNotFoundException or DirectoryNotFoundException when IsMisencoded(path) => Misencoded,
                FileNotFoundException or DirectoryNotFoundException or ArgumentException or { HResult: InvalidName } =>
                    "no such file; check the path",
                UnauthorizedAccessException => "cannot be read: permission denied",
                _ => $"cannot be read: {error.Message}",
            };
            throw new BadInputException(cause, error);
        }
    }
}
