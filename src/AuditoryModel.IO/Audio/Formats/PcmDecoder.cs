using System.Buffers;

namespace AuditoryModel.IO;

/// <summary>Uncompressed frames, from the stream's position up to a stated length or else to its end.</summary>
internal sealed class PcmDecoder : AudioDecoder
{
    private const int BufferBytes = 1 << 16;
    private readonly PcmEncoding encoding;
    private readonly int frameBytes;
    private long? bytesLeft;

    public PcmDecoder(Stream stream, PcmEncoding encoding, double sampleRate, int channels, long? byteCount)
        : base(stream)
    {
        SetLayout(sampleRate, channels);
        if (!encoding.IsValid)
        {
            throw new BadInputException(Invariant(
                $"has samples of {8L * encoding.Bytes} bits, which is not a known kind; export it again"));
        }

        (this.encoding, frameBytes, bytesLeft) = (encoding, channels * encoding.Bytes, byteCount);
    }

    /// <summary>Bytes that were already taken from a pipe, and come before the rest of it.</summary>
    public byte[] Unread { get; set; } = [];

    public override bool IsLossy => encoding.Kind is PcmKind.MuLaw or PcmKind.ALaw;

    public override int Read(Span<float> interleaved)
    {
        long wanted = Math.Min(
            Math.Min(interleaved.Length / Channels, BufferBytes / frameBytes), bytesLeft / frameBytes ?? long.MaxValue);
        if (wanted == 0)
            return 0;
        byte[] buffer = ArrayPool<byte>.Shared.Rent(BufferBytes);

        // A live stream is not waited for beyond the end of the frame that has begun.
        int read = ReadBytes(buffer.AsSpan(0, (int)wanted * frameBytes)), missing = (frameBytes - read % frameBytes) % frameBytes;
        read += Stream.ReadAtLeast(buffer.AsSpan(read, missing), missing, throwOnEndOfStream: false);
        bytesLeft -= read;
        int frames = read / frameBytes;
        if (frames == 0 && bytesLeft > 0)
            Warning = CutShort(bytesLeft.Value / frameBytes);
        encoding.Decode(buffer.AsSpan(0, frames * frameBytes), interleaved[..(frames * Channels)]);
        ArrayPool<byte>.Shared.Return(buffer);
        return frames;
    }

    public override long Skip(long frames)
    {
        if (!Stream.CanSeek)
            return 0;
        frames = Math.Clamp(Math.Min(Stream.Length - Stream.Position, bytesLeft ?? long.MaxValue) / frameBytes, 0, frames);
        Stream.Seek(frames * frameBytes, SeekOrigin.Current);
        bytesLeft -= frames * frameBytes;
        return frames;
    }

    private int ReadBytes(Span<byte> buffer)
    {
        int count = Math.Min(Unread.Length, buffer.Length);
        if (count == 0)
            return Stream.Read(buffer);
        Unread.AsSpan(0, count).CopyTo(buffer);
        Unread = Unread[count..];
        return count;
    }
}
