namespace AuditoryModel.IO;

/// <summary>
/// Standard MIDI files, read for the notes that sound: the sustain and sostenuto pedals and the tempo count, and drums do not.
/// </summary>
public static class MidiPiece
{
    private const int SetTempo = 0x51;

    /// <summary>The chords of a piece, weighted by how long they sound.</summary>
    /// <exception cref="BadInputException">The file is not MIDI, is damaged, or has no chords.</exception>
    public static Repertoire Read(string path) => Repertoire.OfPiece(Chords(InputFile.ReadAll(path, Limits.MaxMidiBytes)));

    /// <summary>Every stretch of time with the keys that sound in it.</summary>
    internal static IEnumerable<(IReadOnlyList<int> Keys, double Seconds)> Chords(byte[] bytes)
    {
        var (format, division, tracks) = MidiTrack.ReadFile(bytes);

        // In format 2 each track is a piece of its own; otherwise they play together.
        IEnumerable<IEnumerable<MidiMessage>> pieces = format == 2 ? tracks : [tracks.SelectMany(track => track)];
        return pieces.SelectMany(events => Play([.. events.OrderBy(message => message.Tick)], division));
    }

    private static IEnumerable<(IReadOnlyList<int>, double)> Play(MidiMessage[] events, int division)
    {
        // A division with its top bit set gives frames per second and ticks per frame, and ignores the tempo.
        bool inFrames = division >= 0x8000;
        double tickSeconds = inFrames ? 1.0 / ((256 - (division >> 8)) * (division & 0xFF)) : 0.5 / division;
        bool[] hasOwnRelease = FindReleasedStrikes(events);
        var drums = new Dictionary<int, MidiDrums>();
        var channels = new Dictionary<(int Port, int Channel), MidiChannel>();
        long now = 0;
        foreach (var (index, message) in events.Index())
        {
            if (message.Tick > now)
                yield return ([.. channels.Values.SelectMany(channel => channel.Sounding)], (message.Tick - now) * tickSeconds);
            now = message.Tick;
            if (message.MetaType == SetTempo && !inFrames)
                tickSeconds = BeatSeconds(message.Data.Span) / division;

            var portDrums = GetOrAdd(drums, message.Port);
            portDrums.Receive(message);
            var address = (message.Port, message.Channel);
            if (message.IsStrike && !portDrums.PlayOn(message.Channel))
                GetOrAdd(channels, address).Strike(message.Number, hasOwnRelease[index]);
            else if (message.IsRelease)
                channels.GetValueOrDefault(address)?.Release(message.Number);
            else if (message.Command == MidiMessage.Controller)
                GetOrAdd(channels, address).Control(message);
        }
    }

    private static double BeatSeconds(ReadOnlySpan<byte> tempo) => tempo is [var high, var middle, var low]
        ? (high << 16 | middle << 8 | low) / 1e6
        : throw MidiTrack.Damaged("a tempo does not have three bytes");

    /// <summary>
    /// Pairs strikes and releases like brackets. Some programs release a key that is struck twice once, and others twice.
    /// </summary>
    private static bool[] FindReleasedStrikes(MidiMessage[] events)
    {
        var isReleased = new bool[events.Length];
        var open = new Dictionary<(int Port, int Channel), Dictionary<int, Stack<int>>>();
        foreach (var (index, message) in events.Index())
        {
            var address = (message.Port, message.Channel);
            if (message.ReleasesAll)
                open.Remove(address);
            else if (message.IsStrike)
                GetOrAdd(GetOrAdd(open, address), message.Number).Push(index);
            else if (message.IsRelease && GetOrAdd(GetOrAdd(open, address), message.Number) is { Count: > 0 } strikes)
                isReleased[strikes.Pop()] = true;
        }

        return isReleased;
    }

    private static TValue GetOrAdd<TKey, TValue>(Dictionary<TKey, TValue> items, TKey key)
        where TKey : notnull
        where TValue : new()
    {
        if (!items.ContainsKey(key))
            items[key] = new();
        return items[key];
    }
}
