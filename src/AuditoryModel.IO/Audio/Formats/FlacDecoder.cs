using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel.IO;

/// <summary>FLAC (RFC 9639), from just after its four-byte name. Every frame's checksum is tested.</summary>
internal sealed class FlacDecoder : BlockDecoder
{
    private const int Sync = 0x7FFC, LeftSide = 8, SideRight = 9, MidSide = 10;
    private static readonly int[] RatesHz =
        [88_200, 176_400, 192_000, 8000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 96_000];

    private static readonly int[] Depths = [0, 8, 12, 0, 16, 20, 24, 32];
    private readonly FlacBits bits;
    private readonly int depth;
    private readonly long claimedFrames;
    private long[] planes = [];
    private float[] samples = [];

    public FlacDecoder(Stream stream)
        : base(stream)
    {
        var chunks = new ChunkReader(stream, bigEndian: true);
        byte[] info = chunks.Bytes(4 + 34);
        ulong packed = (ulong)chunks.UInt32(info.AsSpan(14)) << 32 | chunks.UInt32(info.AsSpan(18));
        if ((chunks.UInt32(info) & 0x7FFF_FFFF) != 34)
            throw new BadInputException("is a damaged FLAC file: it does not start with its stream information");
        SetLayout(packed >> 44, (int)(packed >> 41 & 7) + 1);
        (depth, claimedFrames) = ((int)(packed >> 36 & 31) + 1, (long)(packed & 0xF_FFFF_FFFF));

        // The top bit of a metadata block's header marks the last, and its low 24 bits are its size.
        for (uint header = chunks.UInt32(info); header >> 31 == 0; chunks.Skip(header & 0xFF_FFFF))
        {
            if ((header = chunks.UInt32(chunks.Bytes(4))) == 0)
                throw new BadInputException("is a damaged FLAC file: its metadata is blank; copy or export it again");
        }

        bits = new(stream);
    }

    /// <summary>Goes on from a frame whose rate or channels differ from those before it.</summary>
    private FlacDecoder(Stream stream, int sampleRate, int channels, int depth)
        : base(stream)
    {
        SetLayout(sampleRate, channels);
        this.depth = depth;
        bits = new(stream);
    }

    protected override ReadOnlyMemory<float> NextBlock()
    {
        try
        {
            bits.TakeCrc();
            if (bits.HasMore && DecodeFrame() is { IsEmpty: false } block)
                return block;
        }
        catch (EndOfStreamException)
        {
            Warning = "is cut short within its last frame";
        }
        catch (InvalidDataException error)
        {
            throw new BadInputException(Invariant($"is damaged at {Seconds:0.###} s; copy or export it again"), error);
        }

        if (Successor is null)
            WarnIfShorterThan(claimedFrames);
        return default;
    }

    private ReadOnlyMemory<float> DecodeFrame()
    {
        // Joining leaves the length of the first part in the header, so only the lack of a frame marks the end.
        long start = bits.Offset;
        if (bits.Unsigned(8) != Sync >> 7 || bits.Unsigned(8) >> 1 != (Sync & 0x7F))
        {
            if (Frames < claimedFrames && AudioTags.Skip(Stream, start) < Stream.Length)
                throw new InvalidDataException();
            RestOffset = start;
            return default;
        }

        int sizeCode = (int)bits.Unsigned(4);
        int rateCode = (int)bits.Unsigned(4);
        int layout = (int)bits.Unsigned(4);
        int depthCode = (int)bits.Unsigned(4) >> 1;
        int frameDepth = Depths[depthCode] > 0 ? Depths[depthCode] : depth;
        int channels = layout < LeftSide ? layout + 1 : 2;
        if (sizeCode == 0 || layout > MidSide)
            throw new InvalidDataException();

        // The frame's number, coded like UTF-8, is not needed.
        for (int more = BitOperations.LeadingZeroCount(~((uint)bits.Unsigned(8) << 24)); more > 1; more--)
            bits.Unsigned(8);
        int length = sizeCode switch
        {
            1 => 192,
            <= 5 => 144 << sizeCode,
            <= 7 => (int)bits.Unsigned(8 * (sizeCode - 5)) + 1,
            _ => 1 << sizeCode,
        };
        int sampleRate = ReadRate(rateCode);
        bits.Unsigned(8);

        if (planes.Length < length * channels)
        {
            planes = new long[length * channels];
            samples = new float[length * channels];
        }

        for (int channel = 0; channel < channels; channel++)
        {
            bool isSide = layout >= LeftSide && channel == (layout == SideRight ? 0 : 1);
            FlacSubframe.Decode(bits, isSide ? frameDepth + 1 : frameDepth, planes.AsSpan(channel * length, length));
        }

        bits.AlignToByte();
        bits.Unsigned(16);
        if (bits.TakeCrc() != 0)
            throw new InvalidDataException();
        if (sampleRate == SampleRate && channels == Channels)
            return Interleave(layout, length, frameDepth);
        Stream.Position = start;
        Successor = new FlacDecoder(Stream, sampleRate, channels, frameDepth);
        return default;
    }

    private int ReadRate(int code) => code switch
    {
        0 => SampleRate,
        < 12 => RatesHz[code - 1],
        12 => 1000 * (int)bits.Unsigned(8),
        13 => (int)bits.Unsigned(16),
        14 => 10 * (int)bits.Unsigned(16),
        _ => throw new InvalidDataException(),
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlyMemory<float> Interleave(int layout, int length, int frameDepth)
    {
        for (int n = 0; layout >= LeftSide && n < length; n++)
        {
            long a = planes[n], b = planes[length + n], mid = a << 1 | b & 1;
            (planes[n], planes[length + n]) = layout switch
            {
                LeftSide => (a, a - b),
                SideRight => (a + b, b),
                _ => ((mid + b) >> 1, (mid - b) >> 1),
            };
        }

        float scale = 1f / (1L << (frameDepth - 1));
        int channels = Channels;
        for (int channel = 0; channel < channels; channel++)
        {
            var plane = planes.AsSpan(channel * length, length);
            var output = samples.AsSpan(channel);
            for (int n = 0; n < plane.Length; n++)
                output[n * channels] = plane[n] * scale;
        }

        return samples.AsMemory(0, length * channels);
    }
}
