using System.Runtime.InteropServices;

namespace AuditoryModel.IO;

/// <summary>Redirected standard output on Windows, where only a failed write tells that a pipe's reader has left.</summary>
internal sealed partial class WindowsOutput : Stream
{
    private const int OutputHandle = -11;
    private const int BrokenPipe = 109;
    private const int PipeClosing = 232;
    private const int PipeNotConnected = 233;
    private readonly nint handle = GetStdHandle(OutputHandle);

    public static bool IsAbandoned { get; private set; }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        // A program that was started without any output has no handle.
        while (!buffer.IsEmpty && !IsAbandoned && handle is not (0 or -1))
        {
            if (WriteFile(handle, buffer, buffer.Length, out int written, 0))
                buffer = buffer[written..];
            else if (Marshal.GetLastPInvokeError() is BrokenPipe or PipeClosing or PipeNotConnected)
                IsAbandoned = true;
            else
                throw new IOException(Marshal.GetLastPInvokeErrorMessage());
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32", SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool WriteFile(nint file, ReadOnlySpan<byte> bytes, int count, out int written, nint overlapped);
}
