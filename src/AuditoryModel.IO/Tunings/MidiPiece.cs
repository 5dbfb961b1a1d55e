using System.Buffers.Binary;
using NAudio.Midi;

namespace AuditoryModel.IO;

/// <summary>
/// Standard MIDI files, read for the notes that sound: the sustain pedal and the tempo count, and drums do not.
/// </summary>
public static class MidiPiece
{
    private const int DrumChannel = 10;

    /// <summary>The chords of a piece, weighted by how long they sound.</summary>
    /// <exception cref="BadInputException">The file is not MIDI, is damaged, or has no chords.</exception>
    public static Repertoire Read(string path) => Repertoire.OfPiece(Chords(InputFile.ReadAll(path, Limits.MaxMidiBytes)));

    /// <summary>Every stretch of time with the keys that sound in it.</summary>
    internal static IEnumerable<(IReadOnlyList<int> Keys, double Seconds)> Chords(byte[] bytes)
    {
        var file = Open(bytes);

        // In format 2 each track is a piece of its own; otherwise they play together.
        IEnumerable<IEnumerable<MidiEvent>> pieces = file.FileFormat == 2
            ? file.Events
            : [file.Events.SelectMany(track => track)];
        return pieces.SelectMany(events => Play(events.OrderBy(message => message.AbsoluteTime), file.DeltaTicksPerQuarterNote));
    }

    private static MidiFile Open(byte[] bytes)
    {
        int start = bytes.AsSpan(0, Math.Min(bytes.Length, 256)).IndexOf("MThd"u8);
        if (start < 0 || bytes.Length < start + 14)
            throw new BadInputException(bytes.Length == 0 ? "is empty" : "is not a MIDI file");

        // Only the tracks are passed on, since the format allows other chunks among them.
        using var tracks = new MemoryStream();
        int count = 0, claimed = BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(start + 10));
        tracks.Write(bytes, start, 14);
        for (long at = start + 14, end; count < claimed; at = end)
        {
            end = at + 8 > bytes.Length
                ? long.MaxValue
                : at + 8 + BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan((int)at + 4));
            if (end > bytes.Length)
            {
                throw new BadInputException(Invariant(
                    $"is cut short in track {count + 1} of {claimed}; copy or export it again"));
            }

            if (!bytes.AsSpan((int)at).StartsWith("MTrk"u8))
                continue;
            tracks.Write(bytes, (int)at, (int)(end - at));
            count++;
        }

        try
        {
            tracks.Position = 0;
            var file = new MidiFile(tracks, strictChecking: false);
            return (file.DeltaTicksPerQuarterNote & (file.DeltaTicksPerQuarterNote < 0x8000 ? 0x7FFF : 0xFF)) > 0
                ? file
                : throw new FormatException("it has no ticks to a beat");
        }
        catch (Exception error)
        {
            throw new BadInputException($"is a damaged MIDI file ({error.Message.TrimEnd('.')}); export it again", error);
        }
    }

    private static IEnumerable<(IReadOnlyList<int>, double)> Play(IEnumerable<MidiEvent> events, int division)
    {
        // A division with its top bit set gives frames per second and ticks per frame, and ignores the tempo.
        bool inFrames = division >= 0x8000;
        double tickSeconds = inFrames ? 1.0 / ((256 - (division >> 8)) * (division & 0xFF)) : 0.5 / division;
        Channel[] channels = [.. Enumerable.Range(0, 17).Select(_ => new Channel())];
        long now = 0;
        foreach (var message in events)
        {
            if (message.AbsoluteTime > now)
                yield return ([.. channels.SelectMany(channel => channel.Sounding)], (message.AbsoluteTime - now) * tickSeconds);
            now = message.AbsoluteTime;
            if (message is TempoEvent tempo && !inFrames)
                tickSeconds = tempo.MicrosecondsPerQuarterNote / 1e6 / division;
            else if (message is NoteEvent or ControlChangeEvent && message.Channel != DrumChannel)
                channels[message.Channel].Receive(message);
        }
    }

    private sealed class Channel
    {
        private const int AllSoundOff = 120;
        private readonly int[] held = new int[256];
        private bool pedal;

        public HashSet<int> Sounding { get; } = [];

        public void Receive(MidiEvent message)
        {
            switch (message)
            {
                case NoteEvent { CommandCode: MidiCommandCode.NoteOn, Velocity: > 0 } note:
                    held[note.NoteNumber]++;
                    Sounding.Add(note.NoteNumber);
                    break;
                case NoteEvent { CommandCode: MidiCommandCode.NoteOn or MidiCommandCode.NoteOff } note:
                    held[note.NoteNumber] = Math.Max(0, held[note.NoteNumber] - 1);
                    break;
                case ControlChangeEvent { Controller: MidiController.Sustain } change:
                    pedal = change.ControllerValue >= 64;
                    break;
                case ControlChangeEvent { Controller: MidiController.ResetAllControllers }:
                    pedal = false;
                    break;
                case ControlChangeEvent { Controller: MidiController.AllNotesOff or (MidiController)AllSoundOff } change:
                    Array.Clear(held);
                    if (change.Controller != MidiController.AllNotesOff)
                        Sounding.Clear();
                    break;
            }

            if (!pedal)
                Sounding.RemoveWhere(key => held[key] == 0);
        }
    }
}
