using System.Buffers.Binary;
using NLayer;

namespace AuditoryModel.IO;

/// <summary>MPEG audio, layers II and III, through NLayer.</summary>
internal sealed class Mp3Decoder : BlockDecoder
{
    private const int SearchBytes = 1 << 14, FramesInARow = 3, DecoderDelay = 529;
    private static readonly int[] Layer2Kbits = [32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384];
    private static readonly int[] Layer3Kbits = [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
    private static readonly int[] LowRateKbits = [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
    private static readonly int[] Rates = [44_100, 48_000, 32_000];
    private readonly MpegFile file;
    private readonly float[] samples = new float[2 * 1152];
    private readonly Func<int> read;
    private readonly long claimedFrames;
    private int samplesToSkip;

    public Mp3Decoder(Stream stream)
        : base(stream)
    {
        long start = stream.Position;
        var first = new byte[192];
        stream.ReadAtLeast(first, first.Length, throwOnEndOfStream: false);
        stream.Position = start;

        // Given a stream that can seek, NLayer keeps a record of every frame, and memory grows with the file.
        file = Guarded("MP3", () => new MpegFile(new ForwardStream(stream)));
        SetLayout(Guarded("MP3", () => file.SampleRate), file.Channels);
        read = () => file.ReadSamples(samples.AsSpan());

        // An encoder's Xing or Info frame counts the frames. Its delay and padding come to fewer than four.
        int tag = Math.Max(first.AsSpan(0, 48).IndexOf("Xing"u8), first.AsSpan(0, 48).IndexOf("Info"u8));
        if (tag < 0 || (first[tag + 7] & 1) == 0)
            return;
        long frames = BinaryPrimitives.ReadUInt32BigEndian(first.AsSpan(tag + 8)),
            frameLength = SampleRate >= 32_000 ? 1152 : 576;
        claimedFrames = (frames - 4) * frameLength;

        // NLayer drops the delay that LAME states, but not the same field from ffmpeg, which would put all times 25 ms late.
        if (first.AsSpan(tag + 120).StartsWith("Lav"u8))
            samplesToSkip = Channels * ((BinaryPrimitives.ReadUInt16BigEndian(first.AsSpan(tag + 141)) >> 4) + DecoderDelay);
    }

    /// <summary>Whether the frame at an offset is MPEG 2.5, at 12 kHz or less, which NLayer decodes wrongly.</summary>
    public static bool IsLowRate(Stream stream, long offset)
    {
        stream.Position = offset + 1;
        return (stream.ReadByte() >> 3 & 3) == 0;
    }

    /// <summary>
    /// Where the first run of frames starts, as an offset from <paramref name="start"/>. The format has no name to look for.
    /// </summary>
    public static int? FirstFrame(Stream stream, long start)
    {
        stream.Position = start;
        var buffer = new byte[2 * SearchBytes];
        var bytes = buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));

        // Behind a tag anything may come first; without one, only padding or the rest of a frame that was cut.
        int reach = Math.Min(bytes.Length, start > 0 ? SearchBytes : 2048);
        for (int offset = 0; offset < reach; offset++)
        {
            int at = offset, frames = 0;
            for (; frames < FramesInARow && at < bytes.Length && FrameBytes(bytes[at..]) is > 0 and var length; frames++)
                at += length;
            if (frames == FramesInARow)
                return offset;
        }

        return null;
    }

    protected override ReadOnlyMemory<float> NextBlock()
    {
        int count = Guarded("MP3", read);
        for (; count > 0 && count <= samplesToSkip; count = Guarded("MP3", read))
            samplesToSkip -= count;
        if (count == 0)
        {
            WarnIfShorterThan(claimedFrames);
            return default;
        }

        (int skipped, samplesToSkip) = (samplesToSkip, 0);
        return samples.AsMemory(skipped..(count - count % Channels));
    }

    private static int FrameBytes(ReadOnlySpan<byte> header)
    {
        if (header is not [0xFF, >= 0xE0 and var kind, var rates, _, ..])
            return 0;
        int version = kind >> 3 & 3, layer = 4 - (kind >> 1 & 3), bitrate = (rates >> 4) - 1, rate = rates >> 2 & 3;
        if (version == 1 || layer is not (2 or 3) || bitrate is < 0 or 14 || rate == 3)
            return 0;
        int kbits = (version < 3 ? LowRateKbits : layer == 2 ? Layer2Kbits : Layer3Kbits)[bitrate];
        return (layer == 3 && version < 3 ? 72_000 : 144_000) * kbits / (Rates[rate] >> Math.Min(2, 3 - version))
            + (rates >> 1 & 1);
    }

    private sealed class ForwardStream(Stream source) : Stream
    {
        private readonly long origin = source.Position;

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => source.Position - origin; set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count) => source.Read(buffer, offset, count);

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
