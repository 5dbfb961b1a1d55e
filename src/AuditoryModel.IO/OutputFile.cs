using System.Collections.Concurrent;
using System.Text;

namespace AuditoryModel.IO;

/// <summary>Writes a file whole or not at all: into a temporary file beside it, which is then renamed.</summary>
public static class OutputFile
{
    private const int SharingViolation = unchecked((int)0x8007_0020);
    private const int RenameTries = 20;
    private const int RenamePauseMilliseconds = 100;
    private static readonly ConcurrentDictionary<string, bool> Unfinished = new();

    /// <summary>Replaces the file at <paramref name="path"/> once <paramref name="write"/> has returned.</summary>
    /// <exception cref="BadInputException">The file cannot be written. Any previous one is intact.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        string target = Resolve(path);
        Check(path);
        string temporary = Path.Combine(Path.GetDirectoryName(target)!, $".auditory-{Guid.NewGuid():N}.tmp");
        Remember(temporary);
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, 1 << 16))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(target))
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
            Rename(temporary, target);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException
            or ArgumentOutOfRangeException { ParamName: "value" })
        {
            // The runtime reports a file that outgrows its size limit as an argument out of range.
            string cause = error is UnauthorizedAccessException ? "permission denied" : error.Message.Replace(temporary, path);
            throw new BadInputException($"{path} cannot be written: {cause}", error);
        }
        finally
        {
            Discard(temporary);
        }
    }

    /// <summary>As <see cref="Write"/>, for UTF-8 text with Unix line ends.</summary>
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    /// <summary>Refuses, before any work is done, a path that cannot be written or that is one of the inputs.</summary>
    /// <exception cref="BadInputException">It is a folder, device, pipe or input, or its folder does not exist.</exception>
    public static void Check(string path, params IEnumerable<string> inputs)
    {
        string target = Resolve(path);
        if (Directory.Exists(target))
            throw new BadInputException($"{path} is a folder; give a file name");
        if (IsDevice(target))
            throw new BadInputException($"{path} is a device; give a file name");
        if (Path.GetFileName(target).IndexOfAny(Path.GetInvalidFileNameChars()) is >= 0 and int at)
            throw new BadInputException($"{path} cannot be written: a name cannot hold '{Path.GetFileName(target)[at]}' here");
        if (InputFile.IsPipe(path))
            throw new BadInputException($"{path} is a pipe; give a file name");
        if (InputFile.IsMisencoded(target))
            throw new BadInputException($"{path} cannot be written: its name or folder is not in UTF-8");
        if (!Directory.Exists(Path.GetDirectoryName(target)))
            throw new BadInputException($"{path} cannot be written: its folder does not exist");
        if (File.Exists(target) && inputs.Where(InputFile.Exists).Select(Resolve).Contains(target, SystemPath.Comparer))
            throw new BadInputException($"{path} is also an input and would be overwritten; choose another name");
    }

    /// <summary>Deletes the temporary files of writes in progress. Call it when the process is told to stop.</summary>
    public static void DiscardUnfinished()
    {
        foreach (string temporary in Unfinished.Keys)
            Discard(temporary);
    }

    internal static void Remember(string temporary) => Unfinished[temporary] = true;

    internal static void Discard(string temporary)
    {
        try
        {
            File.Delete(temporary);
            Unfinished.TryRemove(temporary, out _);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A temporary file that stays behind must not hide the result, or the error that is on its way.
        }
    }

    private static bool IsDevice(string target) => OperatingSystem.IsWindows()
        ? target.StartsWith(@"\\.\", StringComparison.Ordinal)
        : target.StartsWith("/dev/", StringComparison.Ordinal) && !target.StartsWith("/dev/shm/", StringComparison.Ordinal);

    /// <summary>Windows cannot replace an open file. A virus scanner soon lets go; a spreadsheet does not.</summary>
    private static void Rename(string temporary, string target)
    {
        for (int tries = 1; ; tries++)
        {
            try
            {
                File.Move(temporary, target, overwrite: true);
                return;
            }
            catch (Exception error) when (OperatingSystem.IsWindows()
                && error is UnauthorizedAccessException or IOException { HResult: SharingViolation })
            {
                if (tries == RenameTries)
                    throw new IOException("it is open in another program, or read-only; close it, or choose another name", error);
                Thread.Sleep(RenamePauseMilliseconds);
            }
        }
    }

    private static string Resolve(string path) => (string.IsNullOrWhiteSpace(path) ? null : SystemPath.Real(path))
        ?? throw new BadInputException($"'{path}' is not a usable file name");
}
