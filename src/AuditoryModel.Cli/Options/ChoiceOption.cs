using System.CommandLine;

namespace AuditoryModel.Cli;

/// <summary>An option that takes one of a few words, in any case. The first is the default.</summary>
internal sealed class ChoiceOption<T> : Option<string?>
{
    private readonly (string Word, T Value)[] choices;

    public ChoiceOption(string name, string description, params (string Word, T Value)[] choices)
        : base(name)
    {
        this.choices = choices;
        HelpName = string.Join('|', Words);
        Description = $"{description} (default {choices[0].Word})";
    }

    private string[] Words => Array.ConvertAll(choices, choice => choice.Word);

    public T Read(ParseResult parsed)
    {
        string given = parsed.GetValue(this) ?? choices[0].Word;
        foreach (var (word, value) in choices)
        {
            if (word.Equals(given, StringComparison.OrdinalIgnoreCase))
                return value;
        }

        throw new BadInputException($"{Name} takes {string.Join(" or ", Words)}, not '{given}'");
    }
}
