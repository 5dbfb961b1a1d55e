using System.Text;

namespace AuditoryModel.IO;

/// <summary>
/// The bulk dump of the MIDI Tuning Standard: F0 7E device 08 01 program, a name, three bytes for each key, a checksum, F7.
/// The key-based dump of CA-020 has 04 and a bank in place of 01.
/// </summary>
internal static class MidiTuningDump
{
    private const byte Start = 0xF0;
    private const byte End = 0xF7;
    private const int NameLength = 16;
    private const int BodyLength = NameLength + 3 * TuningFile.Keys + 1;
    private const double StepCents = 100.0 / (1 << 14);
    private const int NoChange = (1 << 21) - 1;

    public static bool Begins(ReadOnlySpan<byte> bytes) => bytes is [Start, < 0x80, ..] && bytes.ContainsAny(End, (byte)0x08);

    public static bool Holds(double? cents) => cents is { } given && Math.Round(given / StepCents) is >= 0 and < NoChange;

    public static byte[] Format(string title, double?[] keyCents)
    {
        List<byte> message = [0x7E, 0x7F, 0x08, 0x01, 0x00, .. Encoding.ASCII.GetBytes(title.PadRight(NameLength)[..NameLength])];
        foreach (double? cents in keyCents)
        {
            int steps = cents is { } given ? (int)Math.Round(given / StepCents) : NoChange;
            message.AddRange((byte)(steps >> 14), (byte)((steps >> 7) & 0x7F), (byte)(steps & 0x7F));
        }

        return [Start, .. message, Checksum(message), End];
    }

    public static Tuning Parse(ReadOnlySpan<byte> bytes, string name)
    {
        Tuning? first = null;
        foreach (var range in bytes.Split(Start))
        {
            if (bytes[range] is not [0x7E, _, 0x08, 0x01 or 0x04, ..])
                continue;
            if (first is not null)
            {
                Warnings.Give($"{name}: holds several tunings, of which the first is read");
                break;
            }

            first = ParseMessage(bytes[range], name);
        }

        return first ?? throw new BadInputException("holds no bulk dump of the MIDI Tuning Standard; save the tuning as one");
    }

    private static Tuning ParseMessage(ReadOnlySpan<byte> message, string name)
    {
        int header = message[3] == 0x01 ? 5 : 6;
        int length = message.IndexOfAnyInRange((byte)0x80, (byte)0xFF);
        if (length != header + BodyLength || message[length] != End)
            throw new BadInputException(Invariant($"is cut short or damaged: a dump has {header + BodyLength + 2} bytes"));

        // Writers differ in which bytes they sum, so a mismatch need not be damage.
        if (Checksum(message[..(length - 1)].ToArray()) != message[length - 1])
            Warnings.Give($"{name}: its checksum does not match, so it may be damaged");
        var keysHz = new double?[TuningFile.Keys];
        for (int key = 0; key < keysHz.Length; key++)
        {
            var word = message[(header + NameLength + 3 * key)..];
            int steps = (word[0] << 14) | (word[1] << 7) | word[2];
            keysHz[key] = steps == NoChange ? null : TuningFile.KeyZeroHz * Cents.ToRatio(steps * StepCents);
        }

        string title = Encoding.ASCII.GetString(message.Slice(header, NameLength));
        return Tuning.FromKeys(name, string.Concat(title.Where(c => !char.IsControl(c))).Trim(), keysHz);
    }

    private static byte Checksum(IEnumerable<byte> bytes) => bytes.Aggregate((sum, next) => (byte)(sum ^ next));
}
