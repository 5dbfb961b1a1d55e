namespace AuditoryModel.IO;

/// <summary>A table's text, from a text file or a workbook, which are told apart by their content.</summary>
internal static class TableFile
{
    public static string Read(string path, Func<string[], int> headerScore, SoundTableOptions options)
    {
        byte[] bytes = InputFile.ReadAll(path, Limits.MaxTextBytes);

        // A workbook and a compressed score are both archives of XML, and only the first has a folder xl.
        if (ScoreFile.Recognises(bytes) && !(Workbook.Begins(bytes) && bytes.AsSpan().IndexOf("xl/workbook."u8) >= 0))
            throw new BadInputException("is a score, not a table; measure it with 'auditory chords'");
        if (Workbook.Begins(bytes))
            return Workbook.ToCsv(bytes, options.Sheet, headerScore, options.OnNote);
        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..])
            throw new BadInputException("is an .xls workbook or has a password; save it as a plain .xlsx or CSV");
        if (options.Sheet is { } sheet)
            options.OnWarning?.Invoke($"is not a workbook, so the sheet '{sheet}' is ignored");
        return TextFile.Decode(bytes, options.OnWarning);
    }

    public static bool IsTable(string path)
    {
        using var stream = InputFile.Open(path);
        var head = new byte[512];
        var bytes = head.AsSpan(0, stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
        return Workbook.Begins(bytes) || TextFile.Begins(bytes);
    }
}
