using System.Text;
using ExcelDataReader;

namespace AuditoryModel.IO;

/// <summary>Finds the table in an Excel <c>.xlsx</c> workbook.</summary>
internal static class Workbook
{
    public static bool Begins(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\u0003\u0004"u8);

    /// <summary>A sheet as CSV.</summary>
    /// <param name="bytes">The file.</param>
    /// <param name="sheet">The sheet's name, or null for the first visible one that has the header.</param>
    /// <param name="headerScore">As for <see cref="TextTable.Parse"/>.</param>
    /// <param name="onNote">Told if a sheet that holds something was passed over.</param>
    public static string ToCsv(byte[] bytes, string? sheet, Func<string[], int> headerScore, Action<string>? onNote = null)
    {
        // The library asks for Windows-1252 even where it has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(WorkbookArchive.Trim(bytes));
            return sheet is null ? FirstTable(reader, headerScore, onNote) : Named(reader, sheet);
        }
        catch (Exception error) when (error is not (BadInputException or OutOfMemoryException))
        {
            // The library has no one exception for a damaged part.
            throw new BadInputException("is a damaged workbook; save it again as .xlsx or CSV", error);
        }
    }

    private static string Named(IExcelDataReader reader, string sheet)
    {
        var names = new List<string>();
        for (int index = 0; index < reader.ResultsCount; index++, reader.NextResult())
        {
            if (string.Equals(reader.Name?.Trim(), sheet.Trim(), StringComparison.OrdinalIgnoreCase))
                return Worksheet.ToCsv(reader);
            names.Add($"'{reader.Name}'");
        }

        throw new BadInputException($"has no sheet named '{sheet}'; its sheets are {string.Join(", ", names.Take(20))}");
    }

    private static string FirstTable(IExcelDataReader reader, Func<string[], int> headerScore, Action<string>? onNote)
    {
        string? best = null;
        string? note = null;
        int bestScore = -1;
        for (int index = 0; index < reader.ResultsCount && bestScore <= TextTable.TitleScore; index++)
        {
            if (index > 0)
                reader.NextResult();
            if (reader.VisibleState is "hidden" or "veryhidden")
                continue;
            string csv = Worksheet.ToCsv(reader);
            int score = TextTable.BestScore(csv, headerScore);
            if (score <= bestScore && !string.IsNullOrWhiteSpace(best))
                continue;
            note = string.IsNullOrWhiteSpace(best) ? null : $"took the sheet '{reader.Name}'";
            best = csv;
            bestScore = score;
        }

        if (note is not null)
            onNote?.Invoke(note);
        return best ?? throw new BadInputException("is a workbook with no visible sheet");
    }
}
