using System.Runtime.InteropServices;

namespace AuditoryModel.IO;

/// <summary>The POSIX calls that the runtime offers only in forms that can wait for ever. None is used on Windows.</summary>
internal static partial class Libc
{
    public const int Interrupted = 4;
    public const int NoHang = 1;
    public const int KillSignal = 9;
    private const string Library = "libc";

    [Flags]
    public enum Events : short
    {
        None = 0,
        Readable = 1,
        Writable = 4,
        Error = 8,
        HungUp = 16,
    }

    /// <summary>EAGAIN.</summary>
    public static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>O_RDONLY, O_NONBLOCK, O_NOCTTY and O_CLOEXEC.</summary>
    public static int ReadWithoutWaiting => OperatingSystem.IsLinux() ? 0x800 | 0x100 | 0x8_0000 : 0x4 | 0x2_0000 | 0x100_0000;

    /// <summary>What has happened to a file descriptor, once something has or the time is up.</summary>
    public static Events Poll(int descriptor, Events wanted, int milliseconds)
    {
        var request = new PollRequest { Descriptor = descriptor, Wanted = wanted };
        return Poll(ref request, 1, milliseconds) > 0 ? request.Found : Events.None;
    }

    [LibraryImport(Library, EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Open(string path, int flags);

    [LibraryImport(Library, EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(int descriptor, Span<byte> buffer, nint count);

    [LibraryImport(Library, EntryPoint = "posix_spawn", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Spawn(
        out int id, string path, Span<long> actions, nint attributes, string?[] arguments, string?[] environment);

    [LibraryImport(Library, EntryPoint = "posix_spawn_file_actions_init")]
    public static partial int BeginActions(Span<long> actions);

    [LibraryImport(Library, EntryPoint = "posix_spawn_file_actions_adddup2")]
    public static partial int AddRedirection(Span<long> actions, int descriptor, int childDescriptor);

    [LibraryImport(Library, EntryPoint = "posix_spawn_file_actions_destroy")]
    public static partial int EndActions(Span<long> actions);

    [LibraryImport(Library, EntryPoint = "waitpid")]
    public static partial int WaitForChild(int id, out int status, int options);

    [LibraryImport(Library, EntryPoint = "kill")]
    public static partial int Kill(int id, int signal);

    [LibraryImport(Library, EntryPoint = "poll")]
    private static partial int Poll(ref PollRequest request, nuint count, int milliseconds);

    private struct PollRequest
    {
        public int Descriptor;
        public Events Wanted;
        public Events Found;
    }
}
