using System.CommandLine;
using System.CommandLine.Parsing;
using Option = AuditoryModel.Operations.Option;

namespace AuditoryModel.Cli;

/// <summary>An operation as the parser knows it. The parser only sorts the words; the options read them.</summary>
internal sealed class Subcommand : Command
{
    private readonly List<(Symbol Symbol, Option Option)> bindings = [];

    public Subcommand(string name, Operation operation, Option format)
        : base(name, operation.Description)
    {
        Operation = operation;
        Option[] options = operation.Options;
        foreach (var option in (Option[])[.. options[..^1], format, options[^1]])
        {
            if (option.Presence != Presence.ProgramsOnly)
                bindings.Add((option.IsArgument ? AddArgument(option) : AddOption(option), option));
        }

        // Without an action the parser would ask for a further subcommand.
        SetAction(_ => 0);
    }

    public Operation Operation { get; }

    /// <summary>Hands each option its words.</summary>
    /// <exception cref="BadInputException">A word is not of its option's kind.</exception>
    public void Give(ParseResult parsed)
    {
        foreach (var (symbol, option) in bindings)
        {
            if (parsed.GetResult(symbol) is not { } result)
                continue;
            if (option is SwitchOption && result is OptionResult { Implicit: false, Tokens: [] })
                option.Give("true");
            foreach (var token in result.Tokens)
                option.Give(token.Value);
        }
    }

    private static bool IsRequired(Option option) => option.Presence is Presence.Required or Presence.RequiredInTerminal;

    private Argument AddArgument(Option option)
    {
        Argument argument = option is ListOption ? new Argument<string[]>(option.Name) : new Argument<string>(option.Name);
        argument.Description = option.Help;
        argument.Arity = new(IsRequired(option) ? 1 : 0, argument.Arity.MaximumNumberOfValues);
        Arguments.Add(argument);
        return argument;
    }

    private System.CommandLine.Option AddOption(Option option)
    {
        string name = $"--{option.Name}";
        System.CommandLine.Option symbol = option switch
        {
            SwitchOption => new Option<bool>(name),
            ListOption => new Option<string[]>(name) { HelpName = option.Placeholder },
            _ => new Option<string>(name, option is OutputOption ? ["-o"] : []) { HelpName = option.Placeholder },
        };
        symbol.Description = option.Help;
        symbol.Required = IsRequired(option);
        Options.Add(symbol);
        return symbol;
    }
}
