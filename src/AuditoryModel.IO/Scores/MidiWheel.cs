namespace AuditoryModel.IO;

/// <summary>The pitch wheel of one MIDI channel. Its range is registered parameter 0.</summary>
internal sealed class MidiWheel
{
    private const int Centre = 8192;
    private const int NoParameter = 127;
    private const int DataCoarse = 6;
    private const int DataFine = 38;
    private const int UnregisteredFine = 98;
    private const int UnregisteredCoarse = 99;
    private const int RegisteredFine = 100;
    private const int RegisteredCoarse = 101;
    private (int Coarse, int Fine) parameter = (NoParameter, NoParameter);
    private (int Semitones, int Cents) range = (2, 0);
    private int position = Centre;

    public double Semitones => (range.Semitones + range.Cents / 100.0) * (position - Centre) / Centre;

    public void Turn(MidiMessage message) => position = (message.Value & 0x7F) << 7 | message.Number;

    /// <summary>Reset All Controllers leaves the range as it is.</summary>
    public void Reset()
    {
        position = Centre;
        parameter = (NoParameter, NoParameter);
    }

    public void Control(MidiMessage message)
    {
        int value = message.Value & 0x7F;
        switch (message.Number)
        {
            case RegisteredCoarse:
                parameter.Coarse = value;
                break;
            case RegisteredFine:
                parameter.Fine = value;
                break;
            case UnregisteredCoarse or UnregisteredFine:
                parameter = (NoParameter, NoParameter);
                break;
            case DataCoarse when parameter is (0, 0):
                range = (value, 0);
                break;
            case DataFine when parameter is (0, 0):
                range.Cents = value;
                break;
        }
    }
}
