using System.Globalization;

namespace AuditoryModel.Operations;

/// <summary>An option that takes a whole number, which Python and R may write as 44100.0 or 1e+05.</summary>
internal sealed class WholeOption(string name, string unit, string help, int? standard = null)
    : Option(name, unit, help, standard?.ToString(CultureInfo.InvariantCulture))
{
    public int? Given { get; private set; }

    /// <summary>The number of an option that has a default.</summary>
    public int Value => Given ?? standard!.Value;

    public override string Kind => "whole";

    public override bool IsGiven => Given is not null;

    public static int? Parse(string text) =>
        NumberOption.Parse(text) is >= int.MinValue and <= int.MaxValue and var number && double.IsInteger(number)
            ? (int)number
            : null;

    public override void Give(string text) => Given = Parse(text) ?? throw Refusal("a whole number", text);
}
