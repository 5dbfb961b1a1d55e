using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace AuditoryModel.IO;

/// <summary>
/// Prepares a workbook for the library, which parses a whole sheet before it tells its size, and counts cells that hold only
/// a format. Those at the ends of rows and sheets are taken out, and the limits are tried on what is left.
/// </summary>
internal static partial class WorkbookArchive
{
    public static MemoryStream Trim(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)(ulong)entry.Length) > Limits.MaxTextBytes)
            throw new BadInputException(Invariant($"unpacks to more than the limit of {Limits.MaxTextBytes >> 20} MB"));
        if (!archive.Entries.Any(entry => entry.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase)))
            throw new BadInputException("is an archive but not an Excel workbook; save the table as .xlsx or CSV");
        var trimmed = new MemoryStream();
        using (var copy = new ZipArchive(trimmed, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in archive.Entries)
            {
                using var stream = copy.CreateEntry(entry.FullName, CompressionLevel.NoCompression).Open();
                stream.Write(Trim(entry));
            }
        }

        trimmed.Position = 0;
        return trimmed;
    }

    private static byte[] Trim(ZipArchiveEntry entry)
    {
        // An entry's stream ends at the length in the directory, so a false length cannot unpack to more.
        using var stream = entry.Open();
        var part = new byte[entry.Length];
        stream.ReadExactly(part);
        if (part.AsSpan().IndexOf("sheetData"u8) >= 0)
        {
            // Latin-1 carries every byte there and back.
            string xml = ErrorType().Replace(Encoding.Latin1.GetString(part), "$1\"str\"");
            part = Encoding.Latin1.GetBytes(EmptyRows().Replace(EmptyCells().Replace(xml, DropAtEnd), DropAtEnd));
        }

        // Some writers give every tag a prefix, as in <x:row>, which then stands in the end tag too.
        int rows = part.AsSpan().Count("<row"u8) + part.AsSpan().Count(":row"u8) / 2;
        int cells = part.AsSpan().Count("<c"u8) + part.AsSpan().Count(":c "u8);
        TextTable.CheckSize(rows, cells, Limits.MaxTableRows);
        return part;
    }

    /// <summary>A run elsewhere stays, since what follows it may be placed by counting.</summary>
    private static string DropAtEnd(Match run) => run.Groups["end"] is { Success: true } end ? end.Value : run.Value;

    /// <summary>The library reads an error such as #DIV/0! as a blank, so its cell is marked as text.</summary>
    [GeneratedRegex("""(<(?:\w+:)?c\s[^<>]*?\bt=)["']e["']""")]
    private static partial Regex ErrorType();

    [GeneratedRegex(@"(?><(\w+:)?c(\s[^<>]*?)?(/>|>\s*</(\w+:)?c>)\s*)+(?<end></(\w+:)?row>)?", RegexOptions.ExplicitCapture)]
    private static partial Regex EmptyCells();

    [GeneratedRegex(
        @"(?><(\w+:)?row(\s[^<>]*?)?(/>|>\s*</(\w+:)?row>)\s*)+(?<end></(\w+:)?sheetData>)?", RegexOptions.ExplicitCapture)]
    private static partial Regex EmptyRows();
}
