namespace AuditoryModel.IO;

/// <summary>Which channels of one MIDI port play drums, by the rules of General MIDI 1 and 2, Roland GS and Yamaha XG.</summary>
internal sealed class MidiDrums
{
    private const int Channels = 16;
    private const int DefaultChannel = 9;
    private const int BankSelect = 0;
    private const int Gm2RhythmBank = 120;
    private const int Gm2MelodyBank = 121;
    private const int XgEffectsKitBank = 126;
    private const int XgDrumBank = 127;
    private readonly int[] banks = new int[Channels];
    private readonly bool?[] byBank = new bool?[Channels];
    private readonly bool?[] byPartMode = new bool?[Channels];
    private bool isGs;
    private bool isXg;

    public bool PlayOn(int channel) => byBank[channel] ?? byPartMode[channel] ?? channel == DefaultChannel;

    public void Receive(MidiMessage message)
    {
        if (message.Status == MidiMessage.SystemExclusive)
            ReceiveExclusive(message.Data.Span);
        else if (message.Command == MidiMessage.Controller && message.Number == BankSelect)
            banks[message.Channel] = message.Value;
        else if (message.Command == MidiMessage.Program)
            byBank[message.Channel] = HoldsDrums(banks[message.Channel]);
    }

    /// <summary>A bank takes effect at the next program change. In GS, banks 126 and 127 hold pitched sounds.</summary>
    private bool? HoldsDrums(int bank) => bank switch
    {
        Gm2RhythmBank => true,
        Gm2MelodyBank => false,
        XgEffectsKitBank or XgDrumBank when isXg || !isGs => true,
        _ => null,
    };

    private void ReceiveExclusive(ReadOnlySpan<byte> data)
    {
        switch (data)
        {
            // General MIDI System On, of level 1 or 2.
            case [0x7E, _, 0x09, 0x01 or 0x03, ..]:
                Reset();
                break;

            // GS Reset, or System Mode Set.
            case [0x41, _, 0x42, 0x12, 0x40 or 0x00, 0x00, 0x7F, ..]:
                Reset();
                isGs = true;
                break;

            // XG System On.
            case [0x43, _, 0x4C, 0x00, 0x00, 0x7E, ..]:
                Reset();
                isXg = true;
                break;

            // GS Use for Rhythm Part.
            case [0x41, _, 0x42, 0x12, 0x40, >= 0x10 and <= 0x1F and var block, 0x15, var map, ..]:
                SetPartMode(ChannelOfGsBlock(block & 0x0F), map != 0);
                break;

            // XG Part Mode.
            case [0x43, _, 0x4C, 0x08, < Channels and var part, 0x07, var mode, ..]:
                SetPartMode(part, mode != 0);
                break;
        }
    }

    /// <summary>GS numbers its parts in the order 10, 1 to 9, 11 to 16.</summary>
    private static int ChannelOfGsBlock(int block) => block switch
    {
        0 => DefaultChannel,
        <= DefaultChannel => block - 1,
        _ => block,
    };

    private void SetPartMode(int channel, bool isDrums)
    {
        byPartMode[channel] = isDrums;
        byBank[channel] = null;
    }

    private void Reset()
    {
        Array.Clear(banks);
        Array.Clear(byBank);
        Array.Clear(byPartMode);
    }
}
