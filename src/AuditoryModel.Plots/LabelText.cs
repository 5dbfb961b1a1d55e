using System.Globalization;

namespace AuditoryModel.Plots;

/// <summary>Writes the numbers in every figure: alike in every country, and with no sign on one that rounds to zero.</summary>
internal sealed class LabelText : IFormatProvider, ICustomFormatter
{
    private static readonly LabelText Formatter = new();

    /// <summary>Stands in for <see cref="FormattableString.Invariant"/> throughout this project.</summary>
    public static string Invariant(FormattableString text) => text.ToString(Formatter);

    public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    public string Format(string? format, object? arg, IFormatProvider? formatProvider)
    {
        if (arg is not IFormattable value)
            return arg?.ToString() ?? "";
        string text = value.ToString(format, CultureInfo.InvariantCulture);
        bool isNegativeZero = arg is double or float && text.StartsWith('-') && !text.AsSpan(1).ContainsAnyExcept('0', '.');
        return isNegativeZero ? text[1..] : text;
    }
}
