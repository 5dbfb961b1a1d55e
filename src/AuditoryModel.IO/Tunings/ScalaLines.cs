using System.Globalization;

namespace AuditoryModel.IO;

/// <summary>The lines of a Scala file without its comments, taken one at a time.</summary>
internal sealed class ScalaLines(string text)
{
    private readonly string text = text.TrimEnd();
    private int position;

    /// <summary>The number of the line last taken.</summary>
    public int Line { get; private set; }

    /// <summary>The next line, trimmed; null at the end.</summary>
    public string? Next()
    {
        while (position < text.Length)
        {
            int end = text.IndexOf('\n', position) is >= 0 and var found ? found : text.Length;
            var line = text.AsSpan(position..end).Trim();
            (position, Line) = (end + 1, Line + 1);
            if (!line.StartsWith('!'))
                return line.ToString().Replace('−', '-');
        }

        return null;
    }

    /// <summary>The next line that is not blank; null at the end.</summary>
    public string? NextFilled()
    {
        string? line;
        do
            line = Next();
        while (line is "");
        return line;
    }

    /// <summary>
    /// The number that a line starts with. Any text after it is a remark, unless it looks like more of the number.
    /// </summary>
    public string Value(string line, string what)
    {
        int end = line is ['-' or '+', ..] ? 1 : 0;
        while (end < line.Length && line[end] is '.' or (>= '0' and <= '9'))
            end++;
        string shown = line.Length > 40 ? line[..40] + "…" : line;
        return line.AsSpan(end) switch
        {
            _ when !line.AsSpan(0, end).ContainsAnyInRange('0', '9') || line.AsSpan(0, end).Count('.') > 1 =>
                throw Bad($"'{shown}' is not {what}"),
            [',', >= '0' and <= '9', ..] => throw Bad($"'{shown}' has a comma in a number; Scala files need a decimal point"),
            [':' or '\\' or '^' or '*' or 'e' or 'E', >= '0' and <= '9', ..] or ['e' or 'E', '-' or '+', >= '0' and <= '9', ..] =>
                throw Bad($"'{shown}' is not {what} that Scala knows; write a ratio as 3/2 and cents as 701.955"),
            _ => line[..end],
        };
    }

    public int Whole(string line, string what) =>
        int.TryParse(Value(line, what), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
        ? value
        : throw Bad($"'{line}' is not {what}");

    /// <summary>A count within <see cref="Limits.MaxTuningNotes"/>.</summary>
    public int Count(string what)
    {
        string line = NextFilled() ?? throw Bad($"the file ends before {what}");
        return double.Parse(Value(line, what), CultureInfo.InvariantCulture) is var count
            && (count < 0 || count > Limits.MaxTuningNotes)
            ? throw Bad(Invariant($"{what} is {count:G10}, and the limits are 0 and {Limits.MaxTuningNotes}"))
            : Whole(line, what);
    }

    public BadInputException Bad(string cause) => new(Line == 0 ? "is empty" : Invariant($"line {Line}: {cause}"));

    /// <summary>Builds a value whose own checks may refuse it, and names the line if they do.</summary>
    public T Checked<T>(Func<T> build) => BadInputException.About(Invariant($"line {Line}"), build);
}
