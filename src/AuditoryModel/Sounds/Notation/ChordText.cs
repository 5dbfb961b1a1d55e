using System.Globalization;
using System.Text.RegularExpressions;

namespace AuditoryModel;

/// <summary>Parts a chord's text into tokens, and reads the numbers in them.</summary>
internal static partial class ChordText
{
    /// <summary>What may stand between the brackets of a symbol such as C7(b9, #11).</summary>
    private const string Bracketed = "[0-9#b♭♯*+, adnomitjsu-]{0,64}";

    /// <summary>Word processors and web pages put in no-break and thin spaces.</summary>
    public static string PlainSpaces(string text) => string.Concat(text.Select(c => char.IsWhiteSpace(c) ? ' ' : c));

    public static IEnumerable<string> Tokens(string text) =>
        Word().Matches(text).SelectMany(word => SplitAtCommas(word.Value.TrimEnd(',')));

    /// <summary>The notes of C4-E4-G4.</summary>
    public static string[] SplitAtDashes(string token) => Dash().Split(token);

    public static (string Head, double? Cents) SplitCents(string token)
    {
        int sign = token.AsSpan().LastIndexOfAny('+', '-');
        return sign >= 0 && token[^1] is 'c' or 'C' or '¢' && Number(token.AsSpan()[(sign + 1)..^1]) is { } cents
            ? (token[..sign], token[sign] == '-' ? -cents : cents)
            : (token, null);
    }

    public static double? Hertz(string token)
    {
        if (token.EndsWith("kHz", StringComparison.OrdinalIgnoreCase))
            return 1000 * Number(token.AsSpan()[..^3]);
        return Number(token.EndsWith("Hz", StringComparison.OrdinalIgnoreCase) ? token[..^2] : token);
    }

    /// <summary>A ratio, 3/2, or steps of an equally divided octave, 7\12.</summary>
    public static double? Ratio(string token)
    {
        if (token.Split('/', '\\') is not [var above, var below] || Number(below) is not (> 0 and var divisor))
            return null;
        double? quotient = Number(above) / divisor;
        return token.Contains('\\') && quotient is { } octaves ? Math.Pow(2, octaves) : quotient;
    }

    public static double? Number(ReadOnlySpan<char> text) =>
        double.TryParse(
            text, NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value) ? value : null;

    /// <summary>A comma is a decimal mark where a list makes no sense, and parts a list where a decimal makes none.</summary>
    private static string[] SplitAtCommas(string word)
    {
        string[] parts = [.. Comma().Split(word).Where(part => part.Length > 0)];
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

    [GeneratedRegex($@"(?:\({Bracketed}\)|[^\s;])+")]
    private static partial Regex Word();

    [GeneratedRegex($@"(?<!\({Bracketed}),|,(?!{Bracketed}\))")]
    private static partial Regex Comma();

    [GeneratedRegex(@"[-–—](?=\p{L})")]
    private static partial Regex Dash();
}
