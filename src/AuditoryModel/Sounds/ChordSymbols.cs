using System.Globalization;

namespace AuditoryModel;

/// <summary>Chord symbols: a root, in octave 4 unless one is given before a colon, and a quality in close position.</summary>
internal static class ChordSymbols
{
    /// <summary>The notes of a symbol, spelled from its root; null if the text is not a symbol.</summary>
    public static IEnumerable<Note>? Notes(string text)
    {
        int length = Note.ReadSpelling(text, out char letter, out int sharps),
            colon = text.IndexOf(':', StringComparison.Ordinal);
        var root = new Note(letter, sharps, 4);
        if (length == 0 || (colon > length && !Note.TryParse(text.AsSpan(0, colon), out root)))
            return null;

        // Without a colon a bare number is an octave, even one too high to hear.
        string quality = text[Math.Max(length, colon + 1)..];
        return colon < 0 && quality.All(char.IsAsciiDigit)
            ? null
            : Degrees(quality)?.Split(' ').Select(degree => Above(root, degree));
    }

    private static string? Degrees(string quality) => Plain(quality) switch
    {
        "maj" => "1 3 5",
        "m" => "1 b3 5",
        "dim" => "1 b3 b5",
        "aug" => "1 3 #5",
        "sus2" => "1 2 5",
        "sus4" or "sus" => "1 4 5",
        "5" => "1 5",
        "6" or "maj6" or "add6" => "1 3 5 6",
        "m6" => "1 b3 5 6",
        "7" or "dom7" => "1 3 5 b7",
        "maj7" => "1 3 5 7",
        "m7" => "1 b3 5 b7",
        "mmaj7" => "1 b3 5 7",
        "7b5" => "1 3 b5 b7",
        "7#5" or "aug7" => "1 3 #5 b7",
        "maj7#5" or "augmaj7" => "1 3 #5 7",
        "m7b5" or "ø" or "ø7" => "1 b3 b5 b7",
        "dim7" => "1 b3 b5 bb7",
        "7sus4" => "1 4 5 b7",
        "add9" => "1 3 5 9",
        "9" or "dom9" => "1 3 5 b7 9",
        "7b9" => "1 3 5 b7 b9",
        "7#9" => "1 3 5 b7 #9",
        "maj9" => "1 3 5 7 9",
        "m9" => "1 b3 5 b7 9",
        _ => null,
    };

    /// <summary>One spelling for each quality. A capital M alone means major.</summary>
    private static string Plain(string quality) => string.Concat(quality.Select((c, i) => c switch
    {
        'M' when i + 1 == quality.Length || !char.IsLetter(quality[i + 1]) => "maj",
        'Δ' => "maj",
        '°' => "dim",
        '+' => "aug",
        '♭' => "b",
        '♯' => "#",
        '(' or ')' => "",
        _ => char.ToLowerInvariant(c).ToString(),
    })).Replace("minor", "m", StringComparison.Ordinal).Replace("min", "m", StringComparison.Ordinal)
        .Replace("major", "maj", StringComparison.Ordinal);

    private static Note Above(Note root, string degree)
    {
        int step = int.Parse(degree.TrimStart('b', '#'), CultureInfo.InvariantCulture) - 1;
        int sharps = degree.Count(c => c == '#') - degree.Count(c => c == 'b');
        var natural = new Note("CDEFGAB"[step % 7], sharps, step / 7);
        return root.Above(natural.Fifths, natural.Midi - 12);
    }
}
