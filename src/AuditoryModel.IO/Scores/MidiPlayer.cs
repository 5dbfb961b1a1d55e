namespace AuditoryModel.IO;

/// <summary>Plays MIDI events for the notes that sound: the sustain and sostenuto pedals count, and drums do not.</summary>
internal static class MidiPlayer
{
    /// <summary>The events must be in order of time. A note that is never released ends with the last of them.</summary>
    public static IEnumerable<MidiNote> Play(MidiMessage[] events)
    {
        bool[] hasOwnRelease = FindReleasedStrikes(events);
        var drums = new Dictionary<int, MidiDrums>();
        var channels = new Dictionary<(int Port, int Channel), MidiChannel>();
        foreach (var (index, message) in events.Index())
        {
            var portDrums = GetOrAdd(drums, message.Port);
            portDrums.Receive(message);
            var address = (message.Port, message.Channel);
            if (message.IsStrike && !portDrums.PlayOn(message.Channel))
                GetOrAdd(channels, address).Strike(message, hasOwnRelease[index]);
            else if (message.IsRelease)
                channels.GetValueOrDefault(address)?.Release(message);
            else if (message.Command == MidiMessage.Controller)
                GetOrAdd(channels, address).Control(message);
            else if (message.Command == MidiMessage.PitchBend)
                GetOrAdd(channels, address).Bend(message);
        }

        return channels.Values.SelectMany(channel => channel.Finish(events[^1].Tick));
    }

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
