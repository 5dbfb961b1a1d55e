using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel.IO;

/// <summary>FLAC (RFC 9639), from just after its four-byte name. Every frame's checksum is tested.</summary>
internal sealed class FlacDecoder : BlockDecoder
{
    private const int Sync = 0x7FFC, LeftSide = 8, SideRight = 9, MidSide = 10;
    private const int Id3Tag = 'T' << 8 | 'A', ApeTag = 'A' << 8 | 'P';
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

    protected override ReadOnlyMemory<float> NextBlock()
    {
        try
        {
            bits.TakeCrc();
            if (bits.HasMore && !(claimedFrames > 0 && Frames >= claimedFrames))
                return DecodeFrame();
        }
        catch (EndOfStreamException)
        {
            Warning = "is cut short within its last frame";
        }
        catch (InvalidDataException error)
        {
            throw new BadInputException(Invariant($"is damaged at {Seconds:0.###} s; copy or export it again"), error);
        }

        WarnIfShorterThan(claimedFrames);
        return default;
    }

    private ReadOnlyMemory<float> DecodeFrame()
    {
        // With no length stated, only a tag tells where the frames end.
        long sync = bits.Unsigned(16);
        if (claimedFrames == 0 && sync is Id3Tag or ApeTag)
            return default;
        int sizeCode = (int)bits.Unsigned(4), rateCode = (int)bits.Unsigned(4), layout = (int)bits.Unsigned(4);
        if (sync >> 1 != Sync || sizeCode == 0 || layout > MidSide || (layout < LeftSide ? layout + 1 : 2) != Channels)
            throw new InvalidDataException();

        // The depth and the rate repeat the stream's, and the frame's number, coded like UTF-8, is not needed.
        bits.Unsigned(4);
        for (int more = BitOperations.LeadingZeroCount(~((uint)bits.Unsigned(8) << 24)); more > 1; more--)
            bits.Unsigned(8);
        int length = sizeCode switch
        {
            1 => 192,
            <= 5 => 144 << sizeCode,
            <= 7 => (int)bits.Unsigned(8 * (sizeCode - 5)) + 1,
            _ => 1 << sizeCode,
        };
        bits.Unsigned(8 + rateCode switch { 12 => 8, 13 or 14 => 16, _ => 0 });

        if (planes.Length < length * Channels)
            (planes, samples) = (new long[length * Channels], new float[length * Channels]);
        for (int channel = 0; channel < Channels; channel++)
        {
            bool isSide = layout >= LeftSide && channel == (layout == SideRight ? 0 : 1);
            FlacSubframe.Decode(bits, isSide ? depth + 1 : depth, planes.AsSpan(channel * length, length));
        }

        bits.AlignToByte();
        bits.Unsigned(16);
        return bits.TakeCrc() == 0 ? Interleave(layout, length) : throw new InvalidDataException();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlyMemory<float> Interleave(int layout, int length)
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

        float scale = 1f / (1L << (depth - 1));
        int channels = Channels;
        for (int channel = 0; channel < channels; channel++)
        {
            for (int n = 0; n < length; n++)
                samples[n * channels + channel] = planes[channel * length + n] * scale;
        }

        return samples.AsMemory(0, length * channels);
    }
}
