using System.Globalization;

namespace AuditoryModel;

/// <summary>A note in scientific pitch notation, with its spelling: C♯4 and D♭4 are different notes.</summary>
/// <param name="Letter">From <c>'A'</c> to <c>'G'</c>.</param>
/// <param name="Sharps">The number of sharps; negative for flats.</param>
/// <param name="Octave">Middle C begins octave 4.</param>
public readonly record struct Note(char Letter, int Sharps, int Octave)
{
    private const string LettersByFifths = "FCGDAEB";

    /// <summary>The MIDI key number; middle C is 60.</summary>
    public int Midi => 12 * (Octave + 1) + 7 * (Fifths - 7 * Sharps) % 12 + (Letter == 'F' ? 12 : 0) + Sharps;

    /// <summary>The frequency in equal temperament with A4 at 440 Hz.</summary>
    public double EqualTemperedHz => 440 * Math.Pow(2, (Midi - 69) / 12.0);

    /// <summary>The place on the line of fifths: C is 0, G is 1 and F is -1.</summary>
    internal int Fifths => LettersByFifths.IndexOf(Letter, StringComparison.Ordinal) - 1 + 7 * Sharps;

    /// <summary>The note of a MIDI key, spelled with sharps.</summary>
    public static Note FromMidi(int key)
    {
        int octave = (int)Math.Floor(key / 12.0);
        int step = key - 12 * octave;
        return new("CCDDEFFGGAAB"[step], step is 1 or 3 or 6 or 8 or 10 ? 1 : 0, octave - 1);
    }

    /// <summary>The nearest equal-tempered note, and how many cents the frequency lies above it.</summary>
    public static (Note Note, double Cents) Nearest(double hz, double a4Hz = 440)
    {
        double key = 69 + 12 * Math.Log2(hz / a4Hz);
        return (FromMidi((int)Math.Round(key)), 100 * (key - Math.Round(key)));
    }

    /// <summary>Reads a name such as <c>C4</c>, <c>f#3</c>, <c>Cs4</c>, <c>Bb2</c> or <c>E♭-1</c>.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Note note)
    {
        note = default;
        int length = ReadSpelling(text, out char letter, out int sharps);
        if (length == 0 || !TryReadOctave(text[length..], out int octave))
            return false;
        note = new(letter, sharps, octave);
        return true;
    }

    /// <summary>The name in ASCII, such as <c>F#4</c> or <c>Bb3</c>.</summary>
    public override string ToString() => Invariant($"{Letter}{new string(Sharps > 0 ? '#' : 'b', Math.Abs(Sharps))}{Octave}");

    /// <summary>The note an interval higher, given the interval's place on the line of fifths and its size.</summary>
    internal Note Above(int fifths, int semitones)
    {
        int place = Fifths + fifths + 1;
        int sharps = (int)Math.Floor(place / 7.0);
        var spelled = new Note(LettersByFifths[place - 7 * sharps], sharps, Octave);
        return spelled with { Octave = Octave + (Midi + semitones - spelled.Midi) / 12 };
    }

    /// <summary>The note of this name in the lowest octave that puts it above a MIDI key.</summary>
    internal Note FirstAbove(int key) => this with { Octave = Octave + (int)Math.Floor((key - Midi) / 12.0) + 1 };

    /// <summary>Reads an octave from -1 to 10.</summary>
    internal static bool TryReadOctave(ReadOnlySpan<char> text, out int octave)
    {
        bool isOctave = text is "-1" or "10" or [>= '0' and <= '9'];
        octave = isOctave ? int.Parse(text, CultureInfo.InvariantCulture) : 0;
        return isOctave;
    }

    /// <summary>Reads a letter and its accidentals, and returns how many characters they take.</summary>
    internal static int ReadSpelling(ReadOnlySpan<char> text, out char letter, out int sharps)
    {
        sharps = 0;
        letter = text.IsEmpty ? ' ' : char.ToUpperInvariant(text[0]);
        if (letter is < 'A' or > 'G')
            return 0;
        int length = 1;
        for (; length < Math.Min(text.Length, 4) && !text[length..].StartsWith("sus", StringComparison.Ordinal); length++)
        {
            int step = text[length] switch { '#' or '♯' or 's' => 1, 'b' or '♭' => -1, 'x' => 2, _ => 0 };
            if (step == 0 && text[length] != '♮')
                break;
            sharps += step;
        }

        return length;
    }
}
