namespace AuditoryModel.IO;

/// <summary>
/// libsndfile, and so sox, goes back to correct a Wave64 or CAF header before the first sample and after the last. In a pipe it
/// cannot, and those copies lie around the samples.
/// </summary>
internal static class RepeatedHeader
{
    private const int MarkBytes = 8;

    /// <summary>
    /// After a header that began at <paramref name="start"/> and states no length: passes over its copies, and returns how many
    /// bytes of samples come before a last one. Null if they run to the end.
    /// </summary>
    public static long? SampleBytes(Stream stream, long start)
    {
        long first = stream.Position;
        long headerBytes = first - start;
        byte[] mark = MarkAt(start);
        while (IsCopyAt(first))
            first += headerBytes;
        long last = stream.Length - headerBytes;
        long? count = last >= first && IsCopyAt(last) ? last - first : null;
        stream.Position = Math.Min(first, stream.Length);
        return count;

        bool IsCopyAt(long offset) => MarkAt(offset).AsSpan().SequenceEqual(mark);

        byte[] MarkAt(long offset)
        {
            var bytes = new byte[MarkBytes];
            stream.Position = Math.Min(offset, stream.Length);
            return bytes[..stream.ReadAtLeast(bytes, MarkBytes, throwOnEndOfStream: false)];
        }
    }
}
