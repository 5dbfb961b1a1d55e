using System.Text.RegularExpressions;

namespace AuditoryModel;

/// <summary>What follows the root on a lead sheet: a triad, its highest extension, then changes.</summary>
internal static partial class LeadSheet
{
    /// <summary>The degrees, in rising order; null if the text is outside the grammar.</summary>
    public static List<Degree>? Degrees(string quality)
    {
        var match = Grammar().Match(Plain(quality));
        if (!match.Success || match.Length == 0)
            return null;
        var degrees = Stack(match.Groups["triad"].Value, match.Groups["major"].Success, match.Groups["top"].Value);
        foreach (Capture change in match.Groups["change"].Captures)
        {
            if (degrees is null || !Apply(change.Value, degrees))
                return null;
        }

        return degrees is null ? null : Degree.Sorted(degrees);
    }

    /// <summary>One spelling for each word, without brackets. A capital M by itself means major.</summary>
    public static string Plain(string quality)
    {
        string cased = CapitalMajor().Replace(quality, "maj");
        string plain = string.Concat(cased.Select(c => c switch
        {
            'Δ' or '∆' or '△' or '^' => "maj",
            '°' or 'º' => "dim",
            '+' => "aug",
            '♭' => "b",
            '♯' => "#",
            '(' or ')' or ',' or ' ' => "",
            _ => char.ToLowerInvariant(c).ToString(),
        }));
        return MajorWord().Replace(MinorWord().Replace(plain, "m"), "maj").Replace("6/9", "69", StringComparison.Ordinal);
    }

    private static List<Degree>? Stack(string triad, bool hasMajorSeventh, string top)
    {
        bool isHalfDiminished = triad is "hdim" or "ø";
        var degrees = Degree.ParseAll(triad switch
        {
            "m" or "mi" or "-" => "1 b3 5",
            "dim" or "o" or "hdim" or "ø" => "1 b3 b5",
            "aug" => "1 3 #5",
            _ => "1 3 5",
        });
        if (top.Length == 0 && (isHalfDiminished || triad == "dom"))
            top = "7";
        switch (top)
        {
            case "":
                return hasMajorSeventh && triad.Length > 0 ? null : degrees;
            case "5" when hasMajorSeventh || triad is not ("" or "aug" or "dim"):
                return null;
            case "5":
                return triad.Length == 0 ? Degree.ParseAll("1 5") : degrees;
            case "6":
                return [.. degrees, new(6)];
        }

        int flats = triad is "dim" or "o" ? 2 : 1;
        degrees.Add(new(7, hasMajorSeventh ? 0 : -flats));
        int highest = Degree.Parse(top).Number;
        for (int number = 9; number <= highest; number += 2)
            degrees.Add(new(number));

        // Players leave the eleventh out of a thirteenth chord where it clashes with a major third.
        if (highest == 13 && degrees.Contains(new(3)))
            degrees.Remove(new(11));
        return degrees;
    }

    /// <summary>Makes one change, and returns whether it made sense.</summary>
    private static bool Apply(string change, List<Degree> degrees)
    {
        if (change.StartsWith("sus", StringComparison.Ordinal))
        {
            degrees.RemoveAll(degree => degree.Number == 3);
            degrees.Add(new(change == "sus2" ? 2 : 4));
            return true;
        }

        if (change[0] is 'n' or 'o')
        {
            int number = Degree.Parse(change.TrimStart('n', 'o', 'm', 'i', 't')).Number;
            return degrees.RemoveAll(degree => degree.Number == number) > 0;
        }

        bool isAddition = change.StartsWith("add", StringComparison.Ordinal);
        string written = change == "aug" ? "#5" : change[(isAddition ? 3 : 0)..];
        var added = Degree.Parse(written.Replace("aug", "#", StringComparison.Ordinal).Replace('-', 'b'));
        if (degrees.Contains(added))
            return false;
        if (!isAddition)
            degrees.Remove(new(added.Number));
        degrees.Add(added);
        return true;
    }

    [GeneratedRegex("""
        ^(?<triad>mi?|-|dim|o|aug|hdim|ø|dom)?
        (?<major>maj|ma(?=[0-9]))?
        (?<top>13|11|[5679])?
        (?<change>
            sus[24]?
          | aug(?![0-9])
          | (no|omit)(13|11|[13579])
          | add(b|\#|-|aug)?(13|11|[2-69])
          | (b|\#|-|aug)(13|11|[24569])
          | 13|11|9
        )*\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Grammar();

    [GeneratedRegex("(?<![IO])M(?![aA](?![dD])|[iImMΔ]|OLL|oll)")]
    private static partial Regex CapitalMajor();

    [GeneratedRegex("-?(minor|moll)|min")]
    private static partial Regex MinorWord();

    [GeneratedRegex("-?(major|dur)")]
    private static partial Regex MajorWord();
}
