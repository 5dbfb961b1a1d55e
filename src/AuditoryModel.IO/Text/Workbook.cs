using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace AuditoryModel.IO;

/// <summary>Excel <c>.xlsx</c> workbooks. A formula is never evaluated: its cell gives the value saved with it.</summary>
internal static class Workbook
{
    public static bool Begins(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\u0003\u0004"u8);

    /// <summary>A sheet as CSV with one line for each row, so that messages name the sheet's own rows.</summary>
    /// <param name="bytes">The file.</param>
    /// <param name="sheet">The sheet's name, or null for the first that is not hidden.</param>
    public static string ToCsv(byte[] bytes, string? sheet)
    {
        // The library asks for Windows-1252 even where it has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            CheckUnpackedSize(bytes);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
            MoveTo(reader, sheet);
            return ToCsv(reader);
        }
        catch (Exception error) when (error is not (BadInputException or OutOfMemoryException))
        {
            // The library has no one exception for a damaged part.
            throw new BadInputException("is a damaged workbook; save it again as .xlsx or CSV", error);
        }
    }

    /// <summary>The library parses a whole sheet before it tells its size, so the limits are first tried on the bytes.</summary>
    private static void CheckUnpackedSize(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)(ulong)entry.Length) > Limits.MaxTextBytes)
            throw new BadInputException(Invariant($"unpacks to more than the limit of {Limits.MaxTextBytes >> 20} MB"));
        if (!archive.Entries.Any(entry => entry.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase)))
            throw new BadInputException("is an archive but not an Excel workbook; save the table as .xlsx or CSV");
        foreach (var entry in archive.Entries)
        {
            // An entry's stream ends at the length in the directory, so a false length cannot unpack to more.
            using var stream = entry.Open();
            var part = new byte[entry.Length];
            stream.ReadExactly(part);

            // Some writers give every tag a prefix, as in <x:row>, which then stands in the end tag too.
            int rows = part.AsSpan().Count("<row"u8) + part.AsSpan().Count(":row"u8) / 2;
            int cells = part.AsSpan().Count("<c"u8) + part.AsSpan().Count(":c "u8);
            TextTable.CheckSize(rows, cells, Limits.MaxTableRows);
        }
    }

    private static void MoveTo(IExcelDataReader reader, string? sheet)
    {
        var names = new List<string>();
        for (int index = 0; index < reader.ResultsCount; index++)
        {
            bool isWanted = sheet is null
                ? reader.VisibleState is not ("hidden" or "veryhidden")
                : string.Equals(reader.Name?.Trim(), sheet.Trim(), StringComparison.OrdinalIgnoreCase);
            if (isWanted)
                return;
            names.Add($"'{reader.Name}'");
            reader.NextResult();
        }

        throw new BadInputException(sheet is null
            ? "is a workbook with no visible sheet"
            : $"has no sheet named '{sheet}'; its sheets are {string.Join(", ", names.Take(20))}");
    }

    private static string ToCsv(IExcelDataReader reader)
    {
        TextTable.CheckSize(reader.RowCount, (long)reader.RowCount * reader.FieldCount, Limits.MaxTableRows);
        var csv = new StringBuilder();
        for (int row = 0; row < reader.RowCount && reader.Read(); row++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                string cell = Cell(reader, column).ReplaceLineEndings(" ").Replace("\"", "\"\"", StringComparison.Ordinal);
                csv.Append(column > 0 ? "," : "").Append(cell.Length > 0 ? $"\"{cell}\"" : "");

                // Any number of cells can share one long string.
                if (csv.Length > Limits.MaxTextBytes)
                    throw new BadInputException(Invariant($"holds more text than the limit of {Limits.MaxTextBytes >> 20} MB"));
            }

            csv.Append('\n');
        }

        return csv.ToString();
    }

    /// <summary>Excel turns a typed 3/2 into a date and 4:5:6 into a time. Neither may pass for a number or a chord.</summary>
    private static string Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        DateTime date => Invariant($"date {date:s}"),
        TimeSpan time => Invariant($"time {time:c}"),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
