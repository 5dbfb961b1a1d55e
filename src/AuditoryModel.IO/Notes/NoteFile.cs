using System.Buffers.Binary;

namespace AuditoryModel.IO;

/// <summary>Files of timed notes.</summary>
public static class NoteFile
{
    /// <summary>
    /// Writes a standard MIDI file for a General MIDI piano, at 120 beats a minute. Pitch bends keep each note within a cent
    /// of its frequency, on any channel but the drums'. While more than 15 bends sound at once, a further note takes the
    /// nearest of them, with a warning. Velocities keep the differences in level.
    /// </summary>
    /// <exception cref="BadInputException">A note lies outside MIDI's keys or times, or the file cannot be written.</exception>
    public static void WriteMidi(string path, IEnumerable<TimedNote> notes)
    {
        byte[] track = Track(MidiPerformance.Of(notes));
        var numbers = new byte[6];
        BinaryPrimitives.WriteInt16BigEndian(numbers, MidiPerformance.TicksPerBeat);
        BinaryPrimitives.WriteInt32BigEndian(numbers.AsSpan(2), track.Length);

        // A header of six bytes: format 0, one track, and the ticks in a beat.
        OutputFile.Write(path, stream =>
            stream.Write([.. "MThd"u8, 0, 0, 0, 6, 0, 0, 0, 1, .. numbers[..2], .. "MTrk"u8, .. numbers[2..], .. track]));
    }

    private static byte[] Track(IEnumerable<(int Tick, byte[] Message)> events)
    {
        // The tempo: 500,000 µs to a beat.
        List<byte> bytes = [0, 0xFF, 0x51, 3, 0x07, 0xA1, 0x20];
        int last = 0;
        foreach (var (tick, message) in events)
        {
            int delta = tick - last;
            for (int shift = 21; shift > 0; shift -= 7)
            {
                if (delta >> shift > 0)
                    bytes.Add((byte)(0x80 | delta >> shift & 0x7F));
            }

            bytes.Add((byte)(delta & 0x7F));
            bytes.AddRange(message);
            last = tick;
        }

        return [.. bytes, 0, 0xFF, 0x2F, 0];
    }
}
