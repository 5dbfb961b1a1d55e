namespace AuditoryModel.IO;

/// <summary>Watches any stream, by leaving the wait to an asynchronous read.</summary>
internal sealed class BackgroundReader(Stream source) : WatchedStream(source)
{
    private readonly byte[] block = new byte[1 << 16];
    private Task<int>? pending;
    private Memory<byte> unread;

    protected override int? ReadForOneTurn(Span<byte> buffer)
    {
        if (unread.IsEmpty)
        {
            pending ??= Source.ReadAsync(block, 0, Math.Min(block.Length, buffer.Length));
            if (Task.WaitAny([pending], TurnMilliseconds) < 0)
                return null;
            unread = block.AsMemory(0, pending.GetAwaiter().GetResult());
            pending = null;
        }

        int count = Math.Min(unread.Length, buffer.Length);
        unread.Span[..count].CopyTo(buffer);
        unread = unread[count..];
        return count;
    }
}
