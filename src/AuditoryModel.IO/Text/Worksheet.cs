using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace AuditoryModel.IO;

/// <summary>One sheet of a workbook. A formula is never evaluated: its cell gives the value saved with it.</summary>
internal static partial class Worksheet
{
    /// <summary>The reader's sheet as CSV with one line for each row, so that messages name the sheet's own rows.</summary>
    public static string ToCsv(IExcelDataReader reader)
    {
        TextTable.CheckSize(reader.RowCount, (long)reader.RowCount * reader.FieldCount, Limits.MaxTableRows);
        var rows = new List<string[]>();
        while (rows.Count < reader.RowCount && reader.Read())
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(column => Cell(reader, column))]);
        int[] used = [.. Enumerable.Range(0, reader.FieldCount).Where(column => rows.Any(row => row[column].Length > 0))];
        FillMerged(rows, reader.MergeCells ?? [], reader.FieldCount);
        var csv = new StringBuilder();
        foreach (string[] row in rows)
        {
            foreach (int column in used.Any(column => row[column].Length > 0) ? used : [])
            {
                string cell = row[column].ReplaceLineEndings(" ").Replace("\"", "\"\"", StringComparison.Ordinal);
                csv.Append(column > used[0] ? "," : "").Append(cell.Length > 0 ? $"\"{cell}\"" : "");

                // Any number of cells can share one long string.
                if (csv.Length > Limits.MaxTextBytes)
                    throw new BadInputException(Invariant($"holds more text than the limit of {Limits.MaxTextBytes >> 20} MB"));
            }

            csv.Append('\n');
        }

        return csv.ToString();
    }

    /// <summary>Only the first cell of a range holds its value. A title or footnote across the table stays one cell.</summary>
    private static void FillMerged(List<string[]> rows, CellRange[] ranges, int width)
    {
        int[] values = [.. rows.Select(row => row.Count(cell => cell.Length > 0))];
        long filled = 0;
        foreach (var range in ranges.Where(range => range.FromRow < rows.Count && range.FromColumn < width))
        {
            int columns = Math.Min(range.ToColumn + 1, width) - range.FromColumn;
            if (columns > 1 && range.FromColumn == Array.FindIndex(rows[range.FromRow], cell => cell.Length > 0)
                && values[range.FromRow] == 1)
            {
                continue;
            }

            for (int row = range.FromRow; row <= range.ToRow && row < rows.Count && columns > 0; row++)
            {
                filled += columns;
                TextTable.CheckSize(rows.Count, filled, Limits.MaxTableRows);
                if (values[row] > 0)
                    Array.Fill(rows[row], rows[range.FromRow][range.FromColumn], range.FromColumn, columns);
            }
        }
    }

    /// <summary>Excel turns a typed 3/2 into a date and 4:5:6 into a time. Neither may pass for a number or a chord.</summary>
    private static string Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        DateTime date => Invariant($"date {date:s}"),
        TimeSpan time => Invariant($"time {time:c}"),
        double days when IsAsianDate(reader.GetNumberFormatIndex(column)) || IsEraDate(reader.GetNumberFormatString(column)) =>
            days is >= 0 and < 2_958_466 ? Invariant($"date {DateTime.FromOADate(days):s}") : "date",
        var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>The built-in dates and times of Chinese, Japanese, Korean and Thai Excel, unknown to the library.</summary>
    private static bool IsAsianDate(int format) => format is (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 81);

    /// <summary>The library takes the <c>e</c> of an era's year for an exponent, which needs digits.</summary>
    private static bool IsEraDate(string? format) => format is not null
        && Decoration().Replace(format, "").AsSpan() is var codes && codes.ContainsAny("eEgG") && !codes.ContainsAny("0#?");

    [GeneratedRegex(@"""[^""]*""|\[[^\[\]]*\]|[\\_*].|General", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Decoration();
}
