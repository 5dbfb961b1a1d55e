using System.Globalization;
using System.Text.RegularExpressions;

namespace AuditoryModel.Native;

/// <summary>
/// Turns a message for a shell into one for a program, which spells <c>--full-scale 94</c> as <c>full_scale=94</c>.
/// </summary>
internal sealed partial class Wording(Option[] options)
{
    public string Of(string message)
    {
        message = ShellOnly().Replace(message.ReplaceLineEndings(" "), "");
        message = OptionAndSpace().Replace(message, Respell);

        // A table from memory has rows, counted below its header.
        return Array.Exists(options, option => option is { Name: "csv", IsGiven: true })
            ? Line().Replace(message, Row)
            : message;
    }

    private static string Row(Match line) =>
        Invariant($"row {int.Parse(line.Groups[1].Value, CultureInfo.InvariantCulture) - 1}");

    private string Respell(Match match)
    {
        string name = match.Groups[1].Value;
        return Array.Exists(options, option => option.Name == name)
            ? name.Replace('-', '_') + (match.Groups[2].Success ? "=" : "")
            : match.Value;
    }

    [GeneratedRegex("^(note|warning): |, as in: auditory .*|(?<=')auditory (?=[a-z ]+')")]
    private static partial Regex ShellOnly();

    /// <summary>The space is matched where a value follows it: a number, a quotation, a placeholder or each.</summary>
    [GeneratedRegex(@"(?<![^ (])--([a-z][a-z0-9-]*)( (?=[0-9""]|[A-Z]{2}|each\b))?")]
    private static partial Regex OptionAndSpace();

    [GeneratedRegex(@"(?<![^ ])line ([0-9]{1,9})\b")]
    private static partial Regex Line();
}
