namespace AuditoryModel.Cli;

/// <summary>Aligned columns for people. Their widths are those of the rows seen by the first flush.</summary>
internal sealed class TableRowWriter(TextWriter output, Column[] columns) : RowWriter
{
    private readonly List<string[]> rows = [];
    private readonly int[] widths = new int[columns.Length];
    private bool started;

    public override void Add(params ReadOnlySpan<object?> cells)
    {
        var row = new string[cells.Length];
        for (int c = 0; c < row.Length; c++)
        {
            row[c] = cells[c] is string text ? Printable.Of(text) : Number(cells[c], columns[c].Format ?? "G6") ?? "-";
            if (cells[c] is double && row[c].StartsWith("-0", StringComparison.Ordinal)
                && !row[c].AsSpan().ContainsAnyInRange('1', '9'))
            {
                row[c] = row[c][1..];
            }
        }

        rows.Add(row);
    }

    public override void Flush()
    {
        if (!started && rows.Count > 0)
        {
            started = true;
            rows.Insert(0, Array.ConvertAll(columns, column => column.Name));
            for (int c = 0; c < widths.Length; c++)
            {
                widths[c] = columns[c].Format is null ? 0 : 7;
                foreach (string[] row in rows)
                    widths[c] = Math.Max(widths[c], row[c].Length);
            }
        }

        foreach (string[] row in rows)
        {
            for (int c = 0; c < row.Length; c++)
                row[c] = columns[c].Format is null ? row[c].PadRight(widths[c]) : row[c].PadLeft(widths[c]);
            output.WriteLine(string.Join("  ", row).TrimEnd());
        }

        rows.Clear();
        output.Flush();
    }
}
