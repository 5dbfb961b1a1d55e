using System.Text.RegularExpressions;

namespace AuditoryModel.IO;

/// <summary>Recognises the rows that people put round a table's data.</summary>
internal static partial class TableTrimmings
{
    public static bool IsFence(string[] cells) =>
        (cells[0].StartsWith("```", StringComparison.Ordinal) || cells[0].StartsWith("~~~", StringComparison.Ordinal))
        && cells.Skip(1).All(cell => cell.Length == 0);

    /// <summary>The dashes under the header of a Markdown table.</summary>
    public static bool IsRule(string[] cells) =>
        cells.All(cell => cell.Trim(':').All(c => c == '-')) && cells.Any(cell => cell.Length > 2);

    public static bool IsUnits(string[] cells) =>
        cells.All(cell => cell.Length == 0 || (cell.Length < 40 && Unit().IsMatch(cell)));

    public static bool IsTotalLabel(string cell) => cell.Length < 40 && Total().IsMatch(cell);

    // Db and db are a chord, so a bare dB must be spelled so. Brackets may hold any words in lower case.
    [GeneratedRegex("""
        ^( [(\[] (?-i:[\p{Ll}\ ./%°-]*) [)\]] | [(\[]db[)\]]
         | [(\[]? ( k?hz | (?-i:dB) | db\ ?(spl|fs) | cents? | m?s | sec(onds)? | % | [-–—] | a\.?u\.? | linear | relative | ratio
                  | units? | text | string | name | notes? | path | midi | number | points? | score | likert | z
                  | (0|1|[-−]\d) \ ?(-|–|to|\.\.)\ ? \+?(\d|10|100) ) [)\]]? )$
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Unit();

    [GeneratedRegex(
        @"^((grand|overall) )?(totals?|sum|mean|average|avg|median|sd|count|overall|summe|gesamt|mittelwert|moyenne)(:| \(.*\))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();
}
