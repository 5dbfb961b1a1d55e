using System.Text.Encodings.Web;

namespace AuditoryModel.Cli;

/// <summary>An array with one object to a line, so that it can be followed as it grows.</summary>
internal sealed class JsonRowWriter(TextWriter output, Column[] columns) : RowWriter
{
    private bool started;

    public override void Add(params ReadOnlySpan<object?> cells)
    {
        output.Write(started ? ",\n  {" : "[\n  {");
        started = true;
        for (int c = 0; c < cells.Length; c++)
        {
            output.Write($"\"{columns[c].Name}\": ");
            output.Write(cells[c] is string text
                ? $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\""
                : Number(cells[c], FullPrecision) ?? "null");
            output.Write(c + 1 < cells.Length ? ", " : "}");
        }
    }

    public override void Flush() => output.Flush();

    public override void Dispose()
    {
        output.WriteLine(started ? "\n]" : "[]");
        base.Dispose();
    }
}
