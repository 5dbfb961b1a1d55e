namespace AuditoryModel.Native;

/// <summary>Numbers or texts, never both.</summary>
internal sealed record Column(string Name, double[]? Numbers, string?[]? Texts);

/// <summary>What a function gives: named columns, and perhaps a matrix.</summary>
internal sealed class Table : IDisposable
{
    public List<Column> Columns { get; } = [];

    public Matrix? Matrix { get; set; }

    public void Numbers<T>(string name, IEnumerable<T> rows, Func<T, double?> cell) =>
        Columns.Add(new(name, [.. rows.Select(row => cell(row) ?? double.NaN)], null));

    public void Texts<T>(string name, IEnumerable<T> rows, Func<T, string?> cell) =>
        Columns.Add(new(name, null, [.. rows.Select(cell)]));

    public void Dispose() => Matrix?.Dispose();
}
