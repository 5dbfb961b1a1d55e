namespace AuditoryModel.IO;

/// <summary>A key that sounds from one tick to another, with the bend in force at its start.</summary>
internal readonly record struct MidiNote(long Start, long End, int Key, double BendSemitones);

/// <summary>The keys, pedals and pitch wheel of one MIDI channel.</summary>
internal sealed class MidiChannel
{
    private const int Sustain = 64;
    private const int Sostenuto = 66;
    private const int AllSoundOff = 120;
    private const int ResetControllers = 121;
    private const int PedalDown = 64;

    // For each key that is down, how many releases it awaits.
    private readonly Dictionary<int, int> down = [];
    private readonly Dictionary<int, MidiNote> sounding = [];
    private readonly List<MidiNote> ended = [];
    private readonly MidiWheel wheel = new();
    private HashSet<int>? caughtBySostenuto;
    private bool isSustained;

    /// <summary>A strike without a release of its own ends with the key's next release.</summary>
    public void Strike(MidiMessage message, bool hasOwnRelease)
    {
        int key = message.Number;
        down[key] = down.GetValueOrDefault(key) + (hasOwnRelease ? 1 : 0);
        End(key, message.Tick);
        sounding[key] = new(message.Tick, message.Tick, key, wheel.Semitones);
    }

    public void Release(MidiMessage message)
    {
        if (down.Remove(message.Number, out int awaited) && awaited > 1)
            down[message.Number] = awaited - 1;
        Damp(message.Tick);
    }

    /// <summary>Some programs write a note's bend just after its strike, at the same tick.</summary>
    public void Bend(MidiMessage message)
    {
        wheel.Turn(message);
        foreach (var note in sounding.Values.Where(note => note.Start == message.Tick).ToArray())
            sounding[note.Key] = note with { BendSemitones = wheel.Semitones };
    }

    public void Control(MidiMessage message)
    {
        if (message.ReleasesAll)
            down.Clear();
        switch (message.Number)
        {
            case Sustain:
                isSustained = message.Value >= PedalDown;
                break;
            case Sostenuto when message.Value >= PedalDown:
                caughtBySostenuto ??= [.. down.Keys];
                break;
            case Sostenuto:
                caughtBySostenuto = null;
                break;
            case ResetControllers:
                isSustained = false;
                caughtBySostenuto = null;
                wheel.Reset();
                break;
            case AllSoundOff:
                Finish(message.Tick);
                caughtBySostenuto?.Clear();
                break;
            default:
                wheel.Control(message);
                break;
        }

        Damp(message.Tick);
    }

    /// <summary>Ends what still sounds, and gives every note so far.</summary>
    public List<MidiNote> Finish(long tick)
    {
        foreach (int key in sounding.Keys)
            End(key, tick);
        return ended;
    }

    private void Damp(long tick)
    {
        foreach (int key in sounding.Keys)
        {
            if (!isSustained && !down.ContainsKey(key) && caughtBySostenuto?.Contains(key) != true)
                End(key, tick);
        }
    }

    private void End(int key, long tick)
    {
        if (sounding.Remove(key, out var note) && tick > note.Start)
            ended.Add(note with { End = tick });
    }
}
