namespace AuditoryModel.IO;

/// <summary>A stream that is waited for in short turns, between which <see cref="Cores.Watch"/> can stop it.</summary>
internal abstract class WatchedStream(Stream source) : Stream
{
    protected const int TurnMilliseconds = 50;

    /// <summary>How long a read may bring nothing, and what is said then. Null waits for as long as the writer lives.</summary>
    public (double Seconds, string Fault)? Patience { get; set; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    protected Stream Source => source;

    /// <summary>The stream itself if it never waits for a writer or is watched already.</summary>
    public static Stream Over(Stream stream) => stream.CanSeek || stream is WatchedStream ? stream : new BackgroundReader(stream);

    public override int Read(Span<byte> buffer)
    {
        // Turns are counted instead of time, so that a job that was suspended does not fail when it resumes.
        for (long turns = 1; !buffer.IsEmpty; turns++)
        {
            Cores.ThrowIfCancelled();
            if (ReadForOneTurn(buffer) is { } count)
                return count;
            if (Patience is var (seconds, fault) && turns * TurnMilliseconds >= 1000 * seconds)
                throw new BadInputException(fault);
        }

        return 0;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    /// <summary>The number of bytes read, which is 0 at the end; null if none came in time.</summary>
    protected abstract int? ReadForOneTurn(Span<byte> buffer);

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            source.Dispose();
        base.Dispose(disposing);
    }
}
