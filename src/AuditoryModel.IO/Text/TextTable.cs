using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace AuditoryModel.IO;

/// <summary>
/// A table as spreadsheets save it. The separator and the header row are found by looking for the columns that the
/// caller needs, so titles above the header, blank rows, comments and the case of the names do not matter.
/// </summary>
internal sealed class TextTable
{
    private const int HeaderSearchLines = 100, LongestHeader = 100_000, MaxCells = 3_000_000;
    private const string Separators = ",;\t|";
    private readonly string[] header;
    private readonly bool commaSeparated;
    private bool? usesDecimalCommas;

    private TextTable(string[] header, string separator, IEnumerable<(int Line, string[] Cells)> rows)
    {
        this.header = header;
        commaSeparated = separator == ",";
        int named = Array.FindLastIndex(header, name => name.Length > 0) + 1;
        foreach (var (line, cells) in rows)
        {
            if (cells.All(cell => cell.Length == 0) || cells.Select(Name).SequenceEqual(header) || IsComment(cells))
                continue;
            if (cells.Skip(Math.Max(named, commaSeparated ? header.Length : 0)).Any(cell => cell.Length > 0))
            {
                throw new BadInputException(Invariant(
                    $"line {line} has more cells than the header; put quotes round cells that hold '{separator}'"));
            }

            Rows.Add(new(this, line, cells));
        }

        if (Rows.Count == 0)
            throw new BadInputException("has a header but no rows");
    }

    public List<Row> Rows { get; } = [];

    /// <param name="text">The decoded file.</param>
    /// <param name="isHeader">Whether a row of lower-case names is the header.</param>
    /// <param name="expected">The columns, for the message when none is.</param>
    /// <param name="maxRows">The limit on its length.</param>
    /// <param name="firstLine">The number that messages give the text's first line.</param>
    public static TextTable Parse(string text, Func<string[], bool> isHeader, string expected, int maxRows, int firstLine = 1)
    {
        if (text.AsSpan().Count('\n') > maxRows + HeaderSearchLines)
            throw new BadInputException(Invariant($"has more than the limit of {maxRows} rows"));
        if (Separators.Sum(mark => text.AsSpan().Count(mark)) > MaxCells)
            throw new BadInputException(Invariant($"has more than the limit of {MaxCells} cells"));
        string[] lines = text.Split('\n', HeaderSearchLines + 1);
        for (int line = 0, offset = 0; line < Math.Min(lines.Length, HeaderSearchLines); offset += lines[line++].Length + 1)
        {
            if (lines[line].Length > LongestHeader)
                continue;
            foreach (string separator in Separators.OrderByDescending(mark => lines[line].AsSpan().Count(mark))
                .Select(char.ToString))
            {
                string[] names =
                    [.. Split(lines[line], separator, line, strict: false).SelectMany(row => row.Cells).Select(Name)];
                if (isHeader(names))
                    return new(names, separator, Split(text[offset..], separator, line + firstLine - 1, strict: true).Skip(1));
            }
        }

        throw new BadInputException(string.IsNullOrWhiteSpace(text) ? "is empty" : $"has no header row with {expected}");
    }

    public bool Has(string column) => header.Contains(column);

    private static string Name(string cell) => cell.TrimStart('#', ' ').ToLowerInvariant();

    private static bool IsComment(string[] cells) => cells[0].StartsWith('#') && cells.Skip(1).All(cell => cell.Length == 0);

    private static IEnumerable<(int Line, string[] Cells)> Split(string text, string separator, int linesBefore, bool strict)
    {
        int line = linesBefore + 1;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = bad =>
            {
                // A quote inside an unquoted cell is only a character; one that opens a cell must close it.
                if (strict && bad.Field.TrimStart().StartsWith('"'))
                    throw new BadInputException(Invariant($"line {line} has a quote that is not closed"));
            },
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        while (parser.Read())
        {
            yield return (line, Array.ConvertAll(parser.Record!, cell => cell.Trim().Trim('\u200B', '\uFEFF')));
            line = linesBefore + parser.RawRow + 1;
        }
    }

    private int IndexOf(string column)
    {
        int index = Array.IndexOf(header, column);
        return index == Array.LastIndexOf(header, column)
            ? index
            : throw new BadInputException($"has two columns named '{column}'");
    }

    /// <summary>
    /// <c>1,250</c> is a decimal where the table shows that commas are decimal marks: by its separator, when no number in it
    /// has a point, or by another number that cannot be a group of thousands.
    /// </summary>
    private bool UsesDecimalCommas => usesDecimalCommas ??= Rows.SelectMany(row => row.Cells).ToList() is var cells
        && (cells.Any(cell => NumberText.HasDecimalComma(cell) && !NumberText.MayBeThousands(cell))
            || (!commaSeparated && !cells.Any(NumberText.HasDecimalPoint)));

    internal sealed class Row(TextTable table, int line, string[] cells)
    {
        public int Line => line;

        public string[] Cells => cells;

        /// <summary>The cell, or null where it or its column is missing.</summary>
        public string? Text(string column) =>
            table.IndexOf(column) is >= 0 and var index && index < cells.Length && cells[index].Length > 0
                ? cells[index]
                : null;

        /// <summary>The cell as a number; null where it is blank or marked as missing.</summary>
        public double? Number(string column)
        {
            if (Text(column) is not { } text || text.ToUpperInvariant() is "NA" or "N/A" or "#N/A" or "NAN" or "NULL")
                return null;
            if (NumberText.MayBeThousands(text) && !table.UsesDecimalCommas)
                throw Bad($"{column} '{text}' is ambiguous; write {text.Replace(',', '.')} or {text.Replace(",", "")}");
            return NumberText.Parse(text) ?? throw Bad($"{column} '{text}' is not a number");
        }

        public double RequiredNumber(string column) => Number(column) ?? throw Bad($"{column} is missing");

        public BadInputException Bad(string cause) => new(Invariant($"line {line}: {cause}"));
    }
}
