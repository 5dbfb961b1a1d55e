using System.Globalization;

namespace AuditoryModel.IO;

/// <summary>Numbers as people type them, with a decimal point or a decimal comma.</summary>
internal static class NumberText
{
    public static double? Parse(string text) =>
        double.TryParse(
            text.Replace('−', '-').Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value) ? value : null;

    public static bool HasDecimalComma(string text) => text.Contains(',', StringComparison.Ordinal) && Parse(text) is not null;

    public static bool HasDecimalPoint(string text) => text.Contains('.', StringComparison.Ordinal) && Parse(text) is not null;

    /// <summary>Whether a comma could as well group thousands, as in <c>1,250</c>.</summary>
    public static bool MayBeThousands(string text) =>
        HasDecimalComma(text) && text.TrimStart('-', '+', '−').Split(',') is [{ Length: >= 1 and <= 3 } whole, { Length: 3 }]
            && whole[0] != '0';
}
