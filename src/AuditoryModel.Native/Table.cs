namespace AuditoryModel.Native;

/// <summary>The cells of one column. A missing number is NaN.</summary>
internal sealed class Cells(Column column)
{
    public string Name => column.Name;

    public bool IsText => column.Kind == CellKind.Text;

    public List<double> Numbers { get; } = [];

    public List<string?> Texts { get; } = [];

    /// <summary>Its letter in <c>column_kinds</c>.</summary>
    public char Kind => IsText ? 't' : column.Kind == CellKind.Whole && !Numbers.Exists(double.IsNaN) ? 'w' : 'n';

    public void Add(object? cell)
    {
        if (IsText)
            Texts.Add((string?)cell);
        else
            Numbers.Add(cell is int whole ? whole : (double?)cell ?? double.NaN);
    }
}

/// <summary>Gathers rows into columns.</summary>
internal sealed class Table(Column[] columns) : RowWriter
{
    public Cells[] Columns { get; } = Array.ConvertAll(columns, column => new Cells(column));

    public override void Add(params ReadOnlySpan<object?> cells)
    {
        for (int c = 0; c < cells.Length; c++)
            Columns[c].Add(cells[c]);
    }

    public override void Flush()
    {
    }
}
