using System.Buffers.Binary;
using NVorbis;

namespace AuditoryModel.IO;

/// <summary>One link of a mono or stereo Ogg Vorbis file, through NVorbis.</summary>
internal sealed class VorbisDecoder : BlockDecoder
{
    /// <summary>Every packet holds a multiple of this many frames.</summary>
    private const int PacketUnit = 16;

    private readonly VorbisReader reader;
    private readonly float[] samples = new float[4096];
    private readonly Func<int> read;

    public VorbisDecoder(Stream stream)
        : base(stream)
    {
        long start = stream.Position;
        var link = OggLink.Scan(stream, start);
        Warning = link.Fault;
        RestOffset = link.End;
        if (!CommentsFit(OggLink.ReadComments(stream, start)))
            throw new BadInputException("is a damaged Ogg Vorbis file; copy or export it again");
        reader = Guarded("Ogg Vorbis", () => new VorbisReader(new StreamWindow(stream, start, link.End)) { ClipSamples = false });
        SetLayout(reader.SampleRate, reader.Channels);
        read = () => ReadUpTo(link.LastSample ?? long.MaxValue);
    }

    public override bool IsLossy => true;

    public override void Dispose()
    {
        reader.Dispose();
        base.Dispose();
    }

    protected override ReadOnlyMemory<float> NextBlock() => samples.AsMemory(0, Guarded("Ogg Vorbis", read));

    /// <summary>
    /// NVorbis never returns if it reaches the last packet when already past the stated end, so each step checks.
    /// </summary>
    private int ReadUpTo(long lastSample)
    {
        int count = 0;
        while (count + PacketUnit * reader.Channels <= samples.Length && reader.SamplePosition < lastSample)
        {
            int frames = (int)Int128.Min(PacketUnit, (Int128)lastSample - reader.SamplePosition);
            int added = reader.ReadSamples(samples, count, frames * reader.Channels);
            if (added == 0)
                break;
            count += added;
        }

        return count;
    }

    /// <summary>NVorbis allocates what a length or count claims. The vendor's name comes first, then the count.</summary>
    private static bool CommentsFit(ReadOnlySpan<byte> packet)
    {
        long at = 7;
        long fields = 2;
        for (long index = 0; index < fields; index++)
        {
            if (at + 4 > packet.Length)
                return false;
            uint stated = BinaryPrimitives.ReadUInt32LittleEndian(packet[(int)at..]);
            fields += index == 1 ? stated : 0;
            at += 4L + (index == 1 ? 0 : stated);
        }

        return at <= packet.Length;
    }
}
