using System.Text.RegularExpressions;

namespace AuditoryModel;

/// <summary>
/// What follows the colon in a corpus's label: a shorthand, then degrees to add or, starred, to omit.
/// Harte, Sandler, Abdallah and Gómez (2005), with the elevenths and thirteenths of later corpora.
/// </summary>
internal static partial class HarteLabel
{
    /// <summary>The degrees, in rising order; null if the text is outside the grammar.</summary>
    public static List<Degree>? Degrees(string quality)
    {
        var match = Grammar().Match(quality);
        if (!match.Success || match.Length == 0)
            return null;
        string shorthand = match.Groups["shorthand"].Value;
        var degrees = shorthand is "" or "1" ? [new(1)] : LeadSheet.Degrees(shorthand)!;
        if (shorthand.EndsWith("13", StringComparison.Ordinal))
            degrees.Add(new(11));
        foreach (string item in match.Groups["item"].Captures.Select(capture => capture.Value))
        {
            if (item[0] != '*')
            {
                degrees.Add(Degree.Parse(item));
                continue;
            }

            // Corpora write *3 for the third of a minor chord too.
            var omitted = Degree.Parse(item[1..]);
            if (degrees.RemoveAll(degree => degree == omitted) == 0 && omitted.Sharps == 0)
                degrees.RemoveAll(degree => degree.Number == omitted.Number);
        }

        return Degree.Sorted(degrees);
    }

    [GeneratedRegex(
        @"^(?<shorthand>(maj|min)(6|7|9|11|13)?|dim7?|aug|hdim7|minmaj7|sus[24]|[1579]|11|13)?"
        + $@"(\((?<item>\*?{Degree.Pattern})(, ?(?<item>\*?{Degree.Pattern}))*\))?\z")]
    private static partial Regex Grammar();
}
