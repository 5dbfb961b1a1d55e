using System.Globalization;

namespace AuditoryModel;

/// <summary>The grammar of <see cref="Chord.Parse"/>.</summary>
internal static class ChordParser
{
    public static double[] Parse(string text, Func<Note, double> tuning)
    {
        var tones = new List<double>();
        foreach (string word in text.Replace('−', '-').Replace(';', ' ')
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            foreach (string token in SplitAtCommas(word.TrimEnd(',')))
            {
                if (tones.Count > 0 && token.Equals("Hz", StringComparison.OrdinalIgnoreCase))
                    continue;
                if (tones.Count > Limits.MaxTones)
                    throw new BadInputException(Invariant($"a chord may have at most {Limits.MaxTones} tones"));
                if (!Note.TryParse(token, out _) && ChordSymbols.Notes(token) is { } notes)
                    tones.AddRange(notes.Select(tuning));
                else
                    tones.Add(Tone(token, tones, tuning));
            }
        }

        return tones.Count > 0 ? [.. tones] : throw new BadInputException("the chord is empty; write tones such as \"C4 E4 G4\"");
    }

    /// <summary>A comma is a decimal mark where a list makes no sense, and parts a list where a decimal makes none.</summary>
    private static string[] SplitAtCommas(string word)
    {
        string[] parts = word.Split(',', StringSplitOptions.RemoveEmptyEntries);
        if (parts is not [var left, var right] || !char.IsAsciiDigit(left[^1]) || !char.IsAsciiDigit(right[0]))
            return parts;
        string joined = $"{left}.{right}";
        if (right.EndsWith('c') && SplitCents(joined).Cents is not null)
            return [joined];
        if (Hertz(joined) is null)
            return parts;
        if (right[0] == '0' || Hertz(left) < Limits.MinToneHz || Hertz(right) < Limits.MinToneHz)
            return [joined];
        throw new BadInputException($"'{word}' is ambiguous: write {joined} for one tone, or {left} {right} for two");
    }

    private static double Tone(string token, List<double> earlier, Func<Note, double> tuning)
    {
        var (head, cents) = SplitCents(token);
        double? hz = Note.TryParse(head, out var note) ? tuning(note) : Hertz(head);
        if (hz is null && (head.Length == 0 && cents is not null ? 1 : Ratio(head)) is { } ratio)
        {
            hz = earlier.Count > 0
                ? earlier[0] * ratio
                : throw new BadInputException($"'{token}' is an interval and needs a first tone, as in \"A4 {token}\"");
        }

        return hz * Cents.ToRatio(cents ?? 0) ?? throw new BadInputException(
            Note.ReadSpelling(token, out _, out _) == token.Length
                ? $"the note '{token}' needs an octave, as in {token}4; the major chord is {token}maj"
                : $"'{token}' is not a tone; write a note (C4, F#3, Bb2+14c), a frequency (440), "
                    + "a ratio (3/2), cents (+700c) or a chord (Cm7)");
    }

    private static (string Head, double? Cents) SplitCents(string token)
    {
        int sign = token.AsSpan().LastIndexOfAny('+', '-');
        return sign >= 0 && token[^1] is 'c' or 'C' or '¢' && Number(token.AsSpan()[(sign + 1)..^1]) is { } cents
            ? (token[..sign], token[sign] == '-' ? -cents : cents)
            : (token, null);
    }

    private static double? Hertz(string token) =>
        token.EndsWith("kHz", StringComparison.OrdinalIgnoreCase) ? 1000 * Number(token.AsSpan()[..^3])
        : token.EndsWith("Hz", StringComparison.OrdinalIgnoreCase) ? Number(token.AsSpan()[..^2])
        : Number(token);

    private static double? Ratio(string token) =>
        token.Split('/') is [var above, var below] && Number(below) is > 0 and var divisor ? Number(above) / divisor : null;

    private static double? Number(ReadOnlySpan<char> text) =>
        double.TryParse(
            text, NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value) ? value : null;
}
