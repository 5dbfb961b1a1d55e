namespace AuditoryModel.IO;

/// <summary>The keys and pedals of one MIDI channel.</summary>
internal sealed class MidiChannel
{
    private const int Sustain = 64;
    private const int Sostenuto = 66;
    private const int AllSoundOff = 120;
    private const int ResetControllers = 121;
    private const int PedalDown = 64;

    // For each key that is down, how many releases it awaits.
    private readonly Dictionary<int, int> down = [];
    private HashSet<int>? caughtBySostenuto;
    private bool isSustained;

    public HashSet<int> Sounding { get; } = [];

    /// <summary>A strike without a release of its own ends with the key's next release.</summary>
    public void Strike(int key, bool hasOwnRelease)
    {
        down[key] = down.GetValueOrDefault(key) + (hasOwnRelease ? 1 : 0);
        Sounding.Add(key);
    }

    public void Release(int key)
    {
        if (down.Remove(key, out int awaited) && awaited > 1)
            down[key] = awaited - 1;
        Damp();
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
                break;
            case AllSoundOff:
                Sounding.Clear();
                caughtBySostenuto?.Clear();
                break;
        }

        Damp();
    }

    private void Damp()
    {
        if (!isSustained)
            Sounding.RemoveWhere(key => !down.ContainsKey(key) && caughtBySostenuto?.Contains(key) != true);
    }
}
