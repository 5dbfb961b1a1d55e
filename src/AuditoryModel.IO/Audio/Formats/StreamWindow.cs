namespace AuditoryModel.IO;

/// <summary>A range of a seekable stream, as a stream of its own. It leaves the source open.</summary>
internal sealed class StreamWindow(Stream source, long start, long end) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => end - start;

    public override long Position { get; set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        source.Position = start + Position;
        int read = source.Read(buffer, offset, (int)Math.Clamp(Length - Position, 0, count));
        Position += read;
        return read;
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        Position = offset + origin switch { SeekOrigin.Begin => 0, SeekOrigin.Current => Position, _ => Length };
        return Position;
    }

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
