using System.Globalization;

namespace AuditoryModel.IO;

/// <summary>A note of a <c>**kern</c> token. A rest or an unpitched note has no pitch.</summary>
internal readonly record struct KernNote(Note? Pitch, double Quarters, bool IsTiedBack, bool IsTiedOn)
{
    private const int LongestToken = 4096;
    private const int MostDigits = 6;
    private const int MostAccidentals = 3;

    /// <summary>None for a null token or grace notes. A note without a duration takes that of the one before it.</summary>
    public static List<KernNote> ParseChord(string token)
    {
        if (token.Length > LongestToken)
            throw Bad(token, "is too long for a chord");
        var notes = new List<KernNote>();
        if (token == "." || token.AsSpan().ContainsAny('q', 'Q'))
            return notes;
        foreach (string text in token.Split(' ', StringSplitOptions.RemoveEmptyEntries).Where(text => text != "."))
        {
            var pitch = text.AsSpan().ContainsAny('r', 'R') ? (Note?)null : ParsePitch(text);
            double quarters = ParseQuarters(text)
                ?? (notes is [.., var last] ? last.Quarters : throw Bad(text, "has no duration"));
            notes.Add(new(pitch, quarters, text.AsSpan().ContainsAny('_', ']'), text.AsSpan().ContainsAny('[', '_')));
        }

        return notes;
    }

    /// <summary>
    /// The duration that a number stands for: 4 is a quarter, 0 a breve, 00 a long, and 3%2 two thirds of a whole note.
    /// </summary>
    public static double? Reciprocal(ReadOnlySpan<char> text)
    {
        if (text is "0" or "00" or "000" or "0000")
            return 4 << text.Length;
        int sign = text.IndexOf('%');
        return sign < 0 ? 4.0 / Count(text) : 4.0 * Count(text[(sign + 1)..]) / Count(text[..sign]);

        static int? Count(ReadOnlySpan<char> digits) =>
            digits.Length <= MostDigits && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
            && count > 0 ? count : null;
    }

    private static double? ParseQuarters(ReadOnlySpan<char> text)
    {
        int first = text.IndexOfAnyInRange('0', '9');
        if (first < 0)
            return null;
        double plain = Reciprocal(text[first..(text.LastIndexOfAnyInRange('0', '9') + 1)])
            ?? throw Bad(text, "has a duration that cannot be read");
        return plain * (2 - Math.Pow(2, -text.Count('.')));
    }

    /// <summary>Middle C is c; cc is the octave above it, C the one below, and CC the next.</summary>
    private static Note ParsePitch(string text)
    {
        char letter = text.FirstOrDefault(IsLetter);
        int repeats = text.Count(IsLetter);
        int octave = char.IsLower(letter) ? 3 + repeats : 4 - repeats;
        int sharps = text.AsSpan().Count('#') - text.AsSpan().Count('-');
        if (repeats == 0 || !text.Contains(new string(letter, repeats), StringComparison.Ordinal))
            throw Bad(text, "is not a note or a rest");
        return octave is >= -1 and <= 9 && Math.Abs(sharps) <= MostAccidentals
            ? new(char.ToUpperInvariant(letter), sharps, octave)
            : throw Bad(text, "has too many octaves or accidentals");

        static bool IsLetter(char sign) => sign is (>= 'a' and <= 'g') or (>= 'A' and <= 'G');
    }

    private static BadInputException Bad(ReadOnlySpan<char> text, string cause)
    {
        string shown = text.Length > 20 ? $"{text[..20]}…" : text.ToString();
        return new($"'{string.Concat(shown.Select(sign => char.IsControl(sign) ? '?' : sign))}' {cause}");
    }
}
