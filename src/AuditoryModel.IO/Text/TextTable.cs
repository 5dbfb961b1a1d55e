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
    /// <summary>The score of a header that ends the search.</summary>
    public const int CertainHeader = int.MaxValue;

    /// <summary>The highest score of a row that may as well be a title, such as "Notes".</summary>
    public const int TitleScore = 2;

    private const int HeaderSearchLines = 100;
    private const int LongestHeader = 100_000;
    private const int MaxCells = 3_000_000;
    private const string Separators = ",;\t|";
    private readonly List<string> leftOut = [];
    private readonly Dictionary<string, int> indices = [];
    private readonly bool commaSeparated;
    private bool? usesDecimalCommas;

    private TextTable(string[] header, string separator, IEnumerable<(int Line, string[] Cells)> rows)
    {
        Header = header;
        commaSeparated = separator == ",";
        int named = Array.FindLastIndex(header, name => name.Length > 0) + 1;
        foreach (var (line, cells) in rows)
        {
            if (cells.All(cell => cell.Length == 0) || cells.Select(Name).SequenceEqual(header) || IsComment(cells))
                continue;
            if (TableTrimmings.IsFence(cells))
            {
                leftOut.Add(Invariant($"line {line} (a Markdown fence) and all after it"));
                break;
            }

            if (cells.Skip(Math.Max(named, commaSeparated ? header.Length : 0)).Any(cell => cell.Length > 0))
            {
                throw new BadInputException(Invariant(
                    $"line {line} has more cells than the header; put quotes round cells that hold '{separator}'"));
            }

            if (Rows.Count == 0 && TableTrimmings.IsRule(cells))
                continue;
            if (Rows.Count == 0 && Units is null && TableTrimmings.IsUnits(cells))
            {
                Units = new(this, line, cells);
                leftOut.Add(Invariant($"line {line} (units)"));
                continue;
            }

            Rows.Add(new(this, line, cells));
        }

        if (Rows.Count == 0)
            throw new BadInputException("has a header but no rows");
    }

    /// <summary>The columns' names, in lower case.</summary>
    public string[] Header { get; }

    public Row? Units { get; }

    public List<Row> Rows { get; } = [];

    /// <param name="text">The decoded file.</param>
    /// <param name="headerScore">How much a row of lower-case names looks like the header; 0 if it cannot be.</param>
    /// <param name="expected">The columns, for the message when none is.</param>
    /// <param name="maxRows">The limit on its length.</param>
    /// <param name="firstLine">The number that messages give the text's first line.</param>
    public static TextTable Parse(string text, Func<string[], int> headerScore, string expected, int maxRows, int firstLine = 1)
    {
        CheckSize(text.AsSpan().Count('\n'), Separators.Sum(mark => text.AsSpan().Count(mark)), maxRows);
        HeaderLine? best = null;
        int bestScore = 0;
        foreach (var candidate in HeaderLines(text))
        {
            int score = headerScore(candidate.Names);
            if (score > bestScore)
            {
                best = candidate;
                bestScore = score;
            }

            if (score == CertainHeader)
                break;
        }

        if (best is null)
            throw new BadInputException(string.IsNullOrWhiteSpace(text) ? "is empty" : $"has no header row with {expected}");
        var rows = Split(text[best.Offset..], best.Separator, best.Index + firstLine - 1, strict: true);
        return new(best.Names, best.Separator, rows.Skip(1));
    }

    /// <summary>The score of the row that is most like a header.</summary>
    public static int BestScore(string text, Func<string[], int> headerScore) =>
        HeaderLines(text).Max(line => (int?)headerScore(line.Names)) ?? 0;

    public static void CheckSize(long rows, long cells, int maxRows)
    {
        if (rows > maxRows + HeaderSearchLines)
            throw new BadInputException(Invariant($"has more than the limit of {maxRows} rows"));
        if (cells > MaxCells)
            throw new BadInputException(Invariant($"has more than the limit of {MaxCells} cells"));
    }

    public static string Name(string cell) => cell.TrimStart('#', ' ').ToLowerInvariant();

    /// <summary>A name's words joined by underscores: "level (db)" is level_db.</summary>
    public static string Words(string name) =>
        string.Join('_', name.Split(
            [' ', '\u00A0', '_', '-', '.', '/', '(', ')', '[', ']'], StringSplitOptions.RemoveEmptyEntries));

    public bool Has(string column) => Header.Contains(column);

    /// <summary>Whether at least half of a column's values are numbers, so that the rest are mistakes.</summary>
    public bool HoldsNumbers(string column)
    {
        string[] values = [.. Rows.Select(row => row.Text(column)).OfType<string>().Where(text => !IsMissing(text))];
        return values.Length > 0 && 2 * values.Count(text => NumberText.Parse(text) is not null) >= values.Length;
    }

    /// <summary>Drops the closing rows that begin with "Total", "Mean" or the like, and that the caller cannot use.</summary>
    public void LeaveOutTotals(Func<Row, bool> isUnusable)
    {
        while (Rows is [_, .., var last] && TableTrimmings.IsTotalLabel(last.Cells.First(cell => cell.Length > 0))
            && isUnusable(last))
        {
            leftOut.Add(Invariant($"line {last.Line} (a total)"));
            Rows.RemoveAt(Rows.Count - 1);
        }
    }

    /// <summary>Tells of the rows that were left out.</summary>
    public void Warn(Action<string>? onWarning)
    {
        if (leftOut.Count > 0)
            onWarning?.Invoke($"left out {string.Join(", ", leftOut.Take(10))}{(leftOut.Count > 10 ? " and more" : "")}");
    }

    private static IEnumerable<HeaderLine> HeaderLines(string text)
    {
        int offset = 0;
        foreach (var (index, line) in text.Split('\n', HeaderSearchLines + 1).Take(HeaderSearchLines).Index())
        {
            var separators = Separators.OrderByDescending(mark => line.AsSpan().Count(mark)).Select(char.ToString);
            foreach (string separator in line.Length > LongestHeader ? [] : separators)
            {
                var cells = Split(line, separator, index, strict: false).SelectMany(row => row.Cells);
                yield return new(index, offset, separator, [.. cells.Select(Name)]);
            }

            offset += line.Length + 1;
        }
    }

    private static bool IsMissing(string text) => text.ToUpperInvariant() is "NA" or "N/A" or "#N/A" or "NAN" or "NULL";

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
        // Rows are read on several threads.
        lock (indices)
        {
            if (indices.TryGetValue(column, out int index))
                return index;
            if (Header.AsSpan().Count(column) > 1)
                throw new BadInputException($"has two columns named '{column}'");
            indices[column] = Array.IndexOf(Header, column);
            return indices[column];
        }
    }

    /// <summary>
    /// <c>1,250</c> is a decimal where the table shows that commas are decimal marks: by its separator, when no number in it
    /// has a point, or by another number that cannot be a group of thousands.
    /// </summary>
    private bool UsesDecimalCommas => usesDecimalCommas ??= Rows.SelectMany(row => row.Cells).ToList() is var cells
        && (cells.Any(cell => NumberText.HasDecimalComma(cell) && !NumberText.MayBeThousands(cell))
            || (!commaSeparated && !cells.Any(NumberText.HasDecimalPoint)));

    private sealed record HeaderLine(int Index, int Offset, string Separator, string[] Names);

    internal sealed class Row(TextTable table, int line, string[] cells)
    {
        public int Line => line;

        public string[] Cells => cells;

        /// <summary>The cell, or null where it or its column is missing.</summary>
        public string? Text(string? column) =>
            column is not null && table.IndexOf(column) is >= 0 and var index && index < cells.Length && cells[index].Length > 0
                ? cells[index]
                : null;

        /// <summary>The cell as a number; null where it is blank or marked as missing.</summary>
        public double? Number(string? column)
        {
            if (Text(column) is not { } text || IsMissing(text))
                return null;
            if (NumberText.MayBeThousands(text) && !table.UsesDecimalCommas)
                throw Bad($"{column} '{text}' is ambiguous; write {text.Replace(',', '.')} or {text.Replace(",", "")}");
            return NumberText.Parse(text) ?? throw Bad($"{column} '{text}' is not a number");
        }

        public double RequiredNumber(string column) => Number(column) ?? throw Bad($"{column} is missing");

        public BadInputException Bad(string cause) => new(Invariant($"line {line}: {cause}"));
    }
}
