using System.Globalization;

namespace AuditoryModel.Operations;

/// <summary>An option that takes one finite number. A comma is refused, or 0,5 would be read as 5.</summary>
internal sealed class NumberOption(string name, string unit, string help, double? standard = null)
    : Option(name, unit, help, standard?.ToString(CultureInfo.InvariantCulture))
{
    public double? Given { get; private set; }

    /// <summary>The number of an option that has a default.</summary>
    public double Value => Given ?? standard!.Value;

    public override string Kind => "number";

    public override bool IsGiven => Given is not null;

    public static double? Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : null;

    public override void Give(string text) =>
        Given = Parse(text) ?? throw Refusal("a number with a decimal point, such as 1.5", text);
}
