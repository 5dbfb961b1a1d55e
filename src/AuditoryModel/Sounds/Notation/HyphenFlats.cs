using System.Text.RegularExpressions;

namespace AuditoryModel;

/// <summary>
/// Flats as music21 and Humdrum write them, such as E-4. A hyphen also marks a minor chord, a lowered degree and octave -1,
/// so the company that a token keeps decides.
/// </summary>
internal static partial class HyphenFlats
{
    /// <summary>The tokens of one chord, with b for each hyphen that is a flat.</summary>
    public static string[] Respell(string[] tokens, ICollection<string> doubts)
    {
        var matches = Array.ConvertAll(tokens, token => Hyphenated().Match(token));
        bool hasSureFlat = matches.Any(IsSure);
        bool hasHighNote = tokens.Any(HighNote().IsMatch);
        return [.. tokens.Zip(matches, Respell)];

        string Respell(string token, Match match)
        {
            if (!match.Success)
                return token;
            string letter = match.Groups["letter"].Value;
            string octave = match.Groups["octave"].Value;
            string rest = token[(1 + match.Groups["flats"].Length)..];
            string flat = letter + new string('b', match.Groups["flats"].Length) + rest;
            if (IsSure(match))
                return flat;
            bool isFlat = hasSureFlat || octave switch
            {
                "1" => false,
                "7" or "9" => hasHighNote,
                _ => tokens.Length > 1,
            };
            string other = octave == "1" ? "in octave -1" : "a chord";
            doubts.Add(!isFlat ? $"{token} is {other}, and the flat is {flat}"
                : octave == "1" ? $"{token} is a flat, not a note in octave -1"
                : $"{token} is a flat, and the chord is {letter}:{token[1..]}");
            return isFlat ? flat : token;
        }
    }

    /// <summary>No chord in use is written with -0, -2, -3, -4 or -8, and only --5 and --9 have two hyphens.</summary>
    private static bool IsSure(Match match) => match.Success
        && (match.Groups["octave"].Value is "0" or "2" or "3" or "4" or "8"
            || (match.Groups["flats"].Length == 2 && match.Groups["octave"].Value is not ("5" or "9")));

    [GeneratedRegex(@"^(?<letter>[A-Ga-g])(?<flats>--?)((?<octave>[0-9])([+-][0-9.]+[cC¢])?)?\z")]
    private static partial Regex Hyphenated();

    [GeneratedRegex("^[A-Ga-g][#b♯♭]{0,2}[678]($|[+-])")]
    private static partial Regex HighNote();
}
