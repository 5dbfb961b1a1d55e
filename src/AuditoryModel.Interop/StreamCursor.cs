using NAudio.Wave;

namespace AuditoryModel.Interop;

/// <summary>One pass over a stream, with a position of its own, since several passes may run at once.</summary>
internal sealed class StreamCursor(WaveStream stream) : IWaveProvider
{
    private long position;

    public WaveFormat WaveFormat => stream.WaveFormat;

    public int Read(Span<byte> buffer)
    {
        lock (stream)
        {
            // A decoder may lose its state in a seek, even to where it already is.
            if (stream.Position != position)
                stream.Position = position;
            int read = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            position = stream.Position;
            return read;
        }
    }
}
