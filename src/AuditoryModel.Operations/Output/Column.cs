namespace AuditoryModel.Operations;

internal enum CellKind
{
    Text,
    Number,
    Whole,
}

/// <summary>
/// A field of the output. In aligned tables only, <paramref name="Format"/> rounds its numbers and sets them right.
/// </summary>
internal sealed record Column(string Name, string? Format = null)
{
    public CellKind Kind { get; init; } = Format switch
    {
        null => CellKind.Text,
        "0" => CellKind.Whole,
        _ => CellKind.Number,
    };
}
