using System.CommandLine;
using System.CommandLine.Parsing;

namespace AuditoryModel.Cli;

/// <summary>One subcommand. It declares its options, then reads them, calls the library and prints.</summary>
internal abstract class Verb(string name, string description, string example)
{
    private readonly Option<OutputFormat> format =
        new("--format") { Description = "table (default) to read; csv or json for programs" };
    private readonly Option<int?> threads = new("--threads") { Description = "Use at most this many cores", HelpName = "N" };

    /// <summary>The arguments and options, in the order in which the help lists them.</summary>
    protected virtual IEnumerable<Symbol> Symbols => [];

    /// <summary>The verbs below this one. A verb that has any is not run itself.</summary>
    protected virtual Verb[] Children => [];

    public Command Build(Terminal terminal, HelpExamples help)
    {
        var command = new Command(name, description);
        help.Add(command, example);
        foreach (var child in Children)
            command.Subcommands.Add(child.Build(terminal, help));
        if (command.Subcommands.Count > 0)
            return command;

        foreach (var symbol in Symbols)
        {
            if (symbol is Option option)
                command.Options.Add(option);
            else
                command.Arguments.Add((Argument)symbol);
        }

        command.Options.Add(format);
        command.Options.Add(threads);
        command.SetAction(parsed =>
        {
            if (UnknownOption(parsed) is { } unknown)
                return terminal.Usage(parsed, $"{unknown} is not an option");
            using var cap = Cores.Limit(parsed.GetValue(threads) ?? Cores.Available);
            terminal.Format = parsed.GetValue(format);
            using var watch = Cores.Watch(CancellationToken.None, terminal.Progress);
            using var warnings = Warnings.Listen(warning => terminal.Warn(null, warning));
            Run(parsed, terminal);
            return 0;
        });
        return command;
    }

    protected virtual void Run(ParseResult parsed, Terminal terminal)
    {
    }

    /// <summary>The parser would take a mistyped option for a file name.</summary>
    private static string? UnknownOption(ParseResult parsed)
    {
        foreach (var token in parsed.CommandResult.Tokens)
        {
            if (token is { Type: TokenType.Argument, Value: ['-', '-', ..] or ['-', >= 'a' and <= 'z'] }
                && !File.Exists(token.Value))
            {
                return token.Value;
            }
        }

        return null;
    }
}
