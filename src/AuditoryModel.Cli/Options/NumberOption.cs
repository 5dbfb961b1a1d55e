using System.CommandLine;
using System.Globalization;

namespace AuditoryModel.Cli;

/// <summary>An option that takes one finite number. The standard parser would read 0,5 as 5.</summary>
internal sealed class NumberOption : Option<double?>
{
    public NumberOption(string name, string unit, string description)
        : base(name)
    {
        (HelpName, Description, Arity) = (unit, description, ArgumentArity.ExactlyOne);
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                && double.IsFinite(value))
            {
                return value;
            }

            result.AddError($"{name} takes a number with a decimal point, such as 1.5, not '{text}'");
            return null;
        };
    }
}
