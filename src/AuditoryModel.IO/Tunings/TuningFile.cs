namespace AuditoryModel.IO;

/// <summary>Tunings for synthesisers: AnaMark <c>.tun</c> files, and MIDI Tuning Standard <c>.syx</c> dumps.</summary>
public static class TuningFile
{
    internal const int Keys = 128;

    /// <summary>
    /// The tuning in a <c>.tun</c>, <c>.syx</c> or <c>.scl</c> file, which is recognised by its content. The first two have
    /// <see cref="Tuning.KeysHz"/>.
    /// </summary>
    /// <exception cref="BadInputException">The file is missing or breaks its format's rules.</exception>
    public static Tuning Read(string path)
    {
        byte[] bytes = InputFile.ReadAll(path, Limits.MaxTextBytes);
        if (MidiTuningDump.Begins(bytes))
            return MidiTuningDump.Parse(bytes, path);
        if (ScoreFile.Recognises(bytes))
        {
            throw new BadInputException(
                "is a score, not a tuning; give it to 'auditory chords', or to 'temperament rank' or 'design' as --midi");
        }

        string text = TextFile.Decode(bytes);
        return AnaMark.HasSection(text) ? AnaMark.Parse(text, path) : ScalaFile.Parse(text, path);
    }

    /// <summary>Writes the 128 keys as an AnaMark file. A silent key is left equal-tempered, with a warning.</summary>
    /// <exception cref="BadInputException">The file cannot be written.</exception>
    public static void WriteTun(string path, Keyboard keyboard)
    {
        double?[] cents = KeyCents(keyboard);
        OutputFile.WriteText(path, writer => writer.Write(AnaMark.Format(Title(keyboard), cents)));
        WarnOfUntuned(path, cents, "silent");
    }

    /// <summary>
    /// Writes the 128 keys as a bulk dump to program 0 of every device. A key that is silent, or outside the standard's
    /// range, is marked "no change", with a warning.
    /// </summary>
    /// <exception cref="BadInputException">The file cannot be written.</exception>
    public static void WriteSyx(string path, Keyboard keyboard)
    {
        double?[] cents = Array.ConvertAll(KeyCents(keyboard), key => MidiTuningDump.Holds(key) ? key : null);
        OutputFile.Write(path, stream => stream.Write(MidiTuningDump.Format(Title(keyboard), cents)));
        WarnOfUntuned(path, cents, "silent or outside 8.18 to 13290 Hz");
    }

    /// <summary>Both formats count cents from key 0 of equal temperament at A4 = 440 Hz.</summary>
    internal static double KeyZeroHz => Note.FromMidi(0).EqualTemperedHz;

    private static double?[] KeyCents(Keyboard keyboard) =>
    [
        .. Enumerable.Range(0, Keys).Select(keyboard.KeyHz)
            .Select(hz => hz is { } given && double.IsNormal(given) ? 1200 * Math.Log2(given / KeyZeroHz) : (double?)null),
    ];

    /// <summary>Both formats hold names in ASCII.</summary>
    private static string Title(Keyboard keyboard) =>
        string.Concat(Path.GetFileName(keyboard.Tuning.Name).Select(c => c is < ' ' or > '~' or '"' or '\\' ? '_' : c));

    private static void WarnOfUntuned(string path, double?[] cents, string reason)
    {
        int count = cents.Count(key => key is null);
        if (count > 0)
            Warnings.Give(Invariant($"{path}: leaves {count} of {Keys} keys untuned, as they are {reason}"));
    }
}
