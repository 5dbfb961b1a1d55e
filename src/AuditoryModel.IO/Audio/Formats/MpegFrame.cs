using System.Buffers.Binary;
using NLayer;

namespace AuditoryModel.IO;

/// <summary>One frame of MPEG audio, layer II or III (ISO 11172-3 and 13818-3), as NLayer's frame decoder reads it.</summary>
internal sealed class MpegFrame : IMpegFrame
{
    private const int HeaderBytes = 4;
    private const int LongestBytes = 2881;
    private static readonly int[] Layer2Kbits = [32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384];
    private static readonly int[] Layer3Kbits = [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
    private static readonly int[] LowRateKbits = [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
    private static readonly int[] RatesHz = [44_100, 48_000, 32_000];
    private readonly byte[] bytes = new byte[LongestBytes + sizeof(ulong)];
    private int bitPosition;

    public int RateHz => RateOf(bytes);

    public int Channels => ChannelMode == MpegChannelMode.Mono ? 1 : 2;

    /// <summary>What must stay the same from frame to frame.</summary>
    public (int RateHz, int Channels, MpegLayer Layer) Format => (RateHz, Channels, Layer);

    /// <summary>Whether the stream held all of the frame.</summary>
    public bool IsWhole { get; private set; }

    /// <summary>NLayer picks its bands by this. Those of 11.025 and 12 kHz are the bands of 16 kHz.</summary>
    public int SampleRate => RateHz is 11_025 or 12_000 ? 16_000 : RateHz;

    public int SampleRateIndex => bytes[2] >> 2 & 3;

    public int FrameLength { get; private set; }

    public int BitRate => 1000 * KbitsOf(bytes);

    public MpegVersion Version => IsMpeg1(bytes) ? MpegVersion.Version1 : MpegVersion.Version2;

    public MpegLayer Layer => (MpegLayer)LayerOf(bytes);

    public MpegChannelMode ChannelMode => (MpegChannelMode)(bytes[3] >> 6);

    public int ChannelModeExtension => bytes[3] >> 4 & 3;

    public int SampleCount => SamplesOf(bytes);

    public int BitRateIndex => bytes[2] >> 4;

    public bool IsCopyrighted => (bytes[3] & 8) != 0;

    public bool HasCrc => (bytes[1] & 1) == 0;

    public bool IsCorrupted => false;

    /// <summary>Whether an encoder wrote facts about the file here, in place of sound.</summary>
    public bool IsSummary => HasXingTag || bytes.AsSpan(36).StartsWith("VBRI"u8);

    private bool HasXingTag => AfterSideInformation.StartsWith("Xing"u8) || AfterSideInformation.StartsWith("Info"u8);

    private ReadOnlySpan<byte> AfterSideInformation =>
        bytes.AsSpan(HeaderBytes + (IsMpeg1(bytes) ? 2 + 15 * Channels : 1 + 8 * Channels));

    /// <summary>The length of the frame that starts with these bytes; 0 if none does.</summary>
    public static int LengthOf(ReadOnlySpan<byte> header)
    {
        if (header is not [0xFF, >= 0xE0 and var kind, >= 0x10 and < 0xF0 and var rates, _, ..])
            return 0;
        if ((kind >> 3 & 3) == 1 || LayerOf(header) is not (2 or 3) || (rates >> 2 & 3) == 3)
            return 0;
        return 125 * SamplesOf(header) * KbitsOf(header) / RateOf(header) + (rates >> 1 & 1);
    }

    /// <summary>Reads the frame at the stream's position; false if none starts there.</summary>
    public bool Load(Stream stream)
    {
        int read = stream.ReadAtLeast(bytes.AsSpan(0, HeaderBytes), HeaderBytes, throwOnEndOfStream: false);
        FrameLength = LengthOf(bytes.AsSpan(0, read));
        if (FrameLength == 0)
            return false;
        bytes.AsSpan(HeaderBytes).Clear();
        var body = bytes.AsSpan(HeaderBytes..FrameLength);
        IsWhole = stream.ReadAtLeast(body, body.Length, throwOnEndOfStream: false) == body.Length;
        return true;
    }

    /// <summary>The frames that a Xing tag counts, or 0; and the samples that its LAME part says were added.</summary>
    public (long Frames, (int Delay, int Padding)? Added) ReadSummary()
    {
        if (!HasXingTag)
            return (0, null);

        // Four flags say which fields follow: frames, bytes, a table for seeking, and quality.
        var tag = AfterSideInformation;
        int flags = tag[7];
        long frames = (flags & 1) == 0 ? 0 : BinaryPrimitives.ReadUInt32BigEndian(tag[8..]);
        var lame = tag[(8 + 4 * (flags & 1) + 4 * (flags >> 1 & 1) + 100 * (flags >> 2 & 1) + 4 * (flags >> 3 & 1))..];
        if (!lame.StartsWith("LAME"u8) && !lame.StartsWith("Lav"u8))
            return (frames, null);
        int added = BinaryPrimitives.ReadInt32BigEndian(lame[20..]);
        return (frames, (added >> 12 & 0xFFF, added & 0xFFF));
    }

    public void Reset() => bitPosition = 8 * (HasCrc ? HeaderBytes + 2 : HeaderBytes);

    /// <summary>The next bits, or -1 past the end of the frame.</summary>
    public int ReadBits(int bitCount)
    {
        if (bitPosition + bitCount > 8 * FrameLength)
            return -1;
        ulong bits = BinaryPrimitives.ReadUInt64BigEndian(bytes.AsSpan(bitPosition >> 3)) << (bitPosition & 7);
        bitPosition += bitCount;
        return (int)(bits >> 1 >> (63 - bitCount));
    }

    private static bool IsMpeg1(ReadOnlySpan<byte> header) => (header[1] >> 3 & 3) == 3;

    private static int LayerOf(ReadOnlySpan<byte> header) => 4 - (header[1] >> 1 & 3);

    private static int SamplesOf(ReadOnlySpan<byte> header) => LayerOf(header) == 3 && !IsMpeg1(header) ? 576 : 1152;

    private static int RateOf(ReadOnlySpan<byte> header) => RatesHz[header[2] >> 2 & 3] >> Math.Min(2, 3 - (header[1] >> 3 & 3));

    private static int KbitsOf(ReadOnlySpan<byte> header)
    {
        int[] mpeg1Kbits = LayerOf(header) == 2 ? Layer2Kbits : Layer3Kbits;
        return (IsMpeg1(header) ? mpeg1Kbits : LowRateKbits)[(header[2] >> 4) - 1];
    }
}
