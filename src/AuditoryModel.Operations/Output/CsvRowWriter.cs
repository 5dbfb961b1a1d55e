namespace AuditoryModel.Operations;

internal sealed class CsvRowWriter : RowWriter
{
    private readonly TextWriter output;

    public CsvRowWriter(TextWriter output, Column[] columns)
    {
        this.output = output;
        output.WriteLine(string.Join(',', Array.ConvertAll(columns, column => column.Name)));
    }

    public override void Add(params ReadOnlySpan<object?> cells)
    {
        for (int c = 0; c < cells.Length; c++)
        {
            output.Write(cells[c] is string text ? Escape(text) : Number(cells[c], FullPrecision));
            output.Write(c + 1 < cells.Length ? ',' : '\n');
        }
    }

    public override void Flush() => output.Flush();

    /// <summary>A spreadsheet would run text that starts like a formula, so an apostrophe goes before it.</summary>
    private static string Escape(string text)
    {
        text = Printable.Of(text);
        if (text is not "-" && text.TrimStart() is ['=' or '+' or '-' or '@', ..])
            text = "'" + text;
        return text.AsSpan().ContainsAny(",\";") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}
