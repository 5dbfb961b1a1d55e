using System.IO.Pipes;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace AuditoryModel.IO;

/// <summary>A pipe or terminal that is polled, so that a cancelled read cannot take the bytes of a later one.</summary>
internal sealed class UnixPipe : WatchedStream
{
    private const int WriterSeconds = 10;
    private readonly int descriptor;
    private readonly bool blocks;
    private bool awaitsWriter;

    public UnixPipe(PipeStream pipe)
        : base(pipe)
    {
        descriptor = (int)pipe.SafePipeHandle.DangerousGetHandle();
        blocks = true;
    }

    private UnixPipe(FileStream file, int descriptor)
        : base(file)
    {
        this.descriptor = descriptor;
        awaitsWriter = true;
        Patience = (WriterSeconds, Invariant($"is a pipe that no program opened in {WriterSeconds} s; start its writer first"));
    }

    /// <summary>Returns at once, with or without a writer. Null for an ordinary file, for none, and outside Unix.</summary>
    public static UnixPipe? Open(string path)
    {
        if (OperatingSystem.IsWindows() || OperatingSystem.IsBrowser())
            return null;
        int descriptor = Libc.Open(Path.GetFullPath(path), Libc.ReadWithoutWaiting);
        if (descriptor < 0)
            return null;
        var file = new FileStream(new SafeFileHandle(descriptor, ownsHandle: true), FileAccess.Read, bufferSize: 0);
        if (!file.CanSeek)
            return new(file, descriptor);
        file.Dispose();
        return null;
    }

    protected override int? ReadForOneTurn(Span<byte> buffer)
    {
        ObjectDisposedException.ThrowIf(!Source.CanRead, this);
        var events = Libc.Poll(descriptor, Libc.Events.Readable, TurnMilliseconds);
        if (blocks && events == Libc.Events.None)
            return null;
        int count = (int)Libc.Read(descriptor, buffer, buffer.Length);
        int error = Marshal.GetLastPInvokeError();
        if (count < 0 && error != Libc.WouldBlock && error != Libc.Interrupted)
            throw new IOException($"cannot be read: {Marshal.GetPInvokeErrorMessage(error)}");

        // A named pipe reads as ended before its first writer too. Linux reports a hang-up only after one.
        if (awaitsWriter && (count != 0 || (OperatingSystem.IsLinux() && events.HasFlag(Libc.Events.HungUp))))
        {
            awaitsWriter = false;
            Patience = null;
        }

        if (count >= 0 && !awaitsWriter)
            return count;

        // macOS cannot poll every device, and then answers at once.
        if (events != Libc.Events.None)
            Thread.Sleep(TurnMilliseconds);
        return null;
    }
}
