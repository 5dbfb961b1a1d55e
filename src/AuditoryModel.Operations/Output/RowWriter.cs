using System.Globalization;

namespace AuditoryModel.Operations;

/// <summary>Writes rows of text, numbers and nulls. A number that is not finite counts as null.</summary>
internal abstract class RowWriter : IDisposable
{
    /// <summary>Ten digits are more than any model knows, and hide the last bits of binary fractions.</summary>
    protected const string FullPrecision = "G10";

    public abstract void Add(params ReadOnlySpan<object?> cells);

    /// <summary>Sends the rows so far on their way.</summary>
    public abstract void Flush();

    /// <summary>Ends the output.</summary>
    public virtual void Dispose() => Flush();

    protected static string? Number(object? cell, string format) => cell switch
    {
        double value when double.IsFinite(value) => (value + 0.0).ToString(format, CultureInfo.InvariantCulture),
        int value => value.ToString(CultureInfo.InvariantCulture),
        _ => null,
    };
}
