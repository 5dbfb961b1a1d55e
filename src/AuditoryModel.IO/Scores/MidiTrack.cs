using System.Buffers.Binary;

namespace AuditoryModel.IO;

/// <summary>One event of a track. Its meta type is -1 unless it is a meta event.</summary>
internal readonly record struct MidiMessage(long Tick, int Port, byte Status, int MetaType, ReadOnlyMemory<byte> Data)
{
    public const byte NoteOff = 0x80;
    public const byte NoteOn = 0x90;
    public const byte Controller = 0xB0;
    public const byte Program = 0xC0;
    public const byte Pressure = 0xD0;
    public const byte PitchBend = 0xE0;
    public const byte SystemExclusive = 0xF0;
    public const byte Escape = 0xF7;
    public const byte Meta = 0xFF;

    public int Command => Status & 0xF0;

    /// <summary>Counted from 0.</summary>
    public int Channel => Status & 0x0F;

    /// <summary>The key, controller or program.</summary>
    public int Number => Data.Span[0] & 0x7F;

    public int Value => Data.Span[1];

    public bool IsStrike => Command == NoteOn && Value > 0;

    public bool IsRelease => Command == NoteOff || (Command == NoteOn && Value == 0);

    /// <summary>All Sound Off, All Notes Off, and the changes of mode that imply it.</summary>
    public bool ReleasesAll => Command == Controller && Number is 120 or >= 123;
}

/// <summary>Reads the events of one track of a Standard MIDI File.</summary>
internal sealed class MidiTrack(ReadOnlyMemory<byte> bytes)
{
    private const int PortPrefix = 0x21;
    private const int EndOfTrack = 0x2F;
    private int position;
    private byte runningStatus;

    public static BadInputException Damaged(string cause) => new($"is a damaged MIDI file ({cause}); export it again");

    /// <summary>Where the header is, or -1. RIFF and MacBinary put a header of their own before it.</summary>
    public static int FindHeader(ReadOnlySpan<byte> file) => file[..Math.Min(file.Length, 256)].IndexOf("MThd"u8);

    /// <summary>The header's format and division, and the events of each track.</summary>
    public static (int Format, int Division, List<List<MidiMessage>> Tracks) ReadFile(byte[] file)
    {
        if (file.Length > Limits.MaxMidiBytes)
            throw InputFile.TooLarge(Limits.MaxMidiBytes);
        int start = FindHeader(file);
        if (start < 0 || file.Length < start + 14)
            throw Damaged("it has no whole header");
        int format = BinaryPrimitives.ReadUInt16BigEndian(file.AsSpan(start + 8));
        int claimed = BinaryPrimitives.ReadUInt16BigEndian(file.AsSpan(start + 10));
        int division = BinaryPrimitives.ReadUInt16BigEndian(file.AsSpan(start + 12));
        if ((division < 0x8000 ? division : division & 0xFF) == 0)
            throw Damaged("it has no ticks to a beat");

        // The format allows other chunks among the tracks.
        var tracks = new List<List<MidiMessage>>();
        var rest = file.AsMemory(start);
        while (tracks.Count < claimed)
        {
            long end = rest.Length < 8 ? long.MaxValue : 8L + BinaryPrimitives.ReadUInt32BigEndian(rest.Span[4..]);
            if (end > rest.Length)
            {
                throw new BadInputException(Invariant(
                    $"is cut short in track {tracks.Count + 1} of {claimed}; copy or export it again"));
            }

            if (rest.Span.StartsWith("MTrk"u8))
                tracks.Add(new MidiTrack(rest[8..(int)end]).ReadEvents());
            rest = rest[(int)end..];
        }

        return (format, division, tracks);
    }

    private List<MidiMessage> ReadEvents()
    {
        var events = new List<MidiMessage>();
        long tick = 0;
        int port = 0;
        while (position < bytes.Length)
        {
            tick += ReadQuantity();
            byte status = ReadStatus();
            int metaType = status == MidiMessage.Meta ? Take(1).Span[0] : -1;
            var data = Take(DataBytes(status));
            if (metaType == PortPrefix && data.Length == 1)
                port = data.Span[0];
            events.Add(new(tick, port, status, metaType, data));
            if (metaType == EndOfTrack)
                break;
        }

        return events;
    }

    /// <summary>Running status is kept across meta events, as many programs write it.</summary>
    private byte ReadStatus()
    {
        byte status = Take(1).Span[0];
        if (status < MidiMessage.NoteOff)
        {
            position--;
            return runningStatus != 0 ? runningStatus : throw Damaged("an event has no status");
        }

        if (status < MidiMessage.SystemExclusive)
            runningStatus = status;
        return status;
    }

    private int DataBytes(byte status) => status switch
    {
        MidiMessage.Meta or MidiMessage.SystemExclusive or MidiMessage.Escape => ReadQuantity(),
        >= 0xF8 => 0,
        > MidiMessage.SystemExclusive => throw Damaged("an event is of no known kind"),
        _ => (status & 0xF0) is MidiMessage.Program or MidiMessage.Pressure ? 1 : 2,
    };

    private int ReadQuantity()
    {
        int value = 0;
        for (int count = 0; count < 4; count++)
        {
            byte next = Take(1).Span[0];
            value = value << 7 | next & 0x7F;
            if (next < 0x80)
                return value;
        }

        throw Damaged("a time or length has more than four bytes");
    }

    private ReadOnlyMemory<byte> Take(int count)
    {
        if (count > bytes.Length - position)
            throw Damaged("an event runs past the end of its track");
        position += count;
        return bytes.Slice(position - count, count);
    }
}
