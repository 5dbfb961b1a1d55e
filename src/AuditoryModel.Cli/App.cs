using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace AuditoryModel.Cli;

/// <summary>The <c>auditory</c> command: finds the operation, runs it, and turns bad input into one line.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        // A file may be called @take.wav, so @ does not start a response file.
        var parsed = Root(args, terminal).Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            string cause = parsed.UnmatchedTokens is [var word, ..] ? $"'{word}' is not understood" : parsed.Errors[0].Message;
            return Usage(parsed, cause, terminal);
        }

        try
        {
            if (parsed.CommandResult.Command is Subcommand command && parsed.Action == command.Action)
            {
                string? mistake = Mistake(command, parsed);
                return mistake is null ? terminal.Run(command.Operation) : Usage(parsed, mistake, terminal);
            }

            int status = parsed.Invoke(
                new() { Output = terminal.Output, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
            terminal.Output.Flush();
            return status;
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            terminal.Fail(error.Message);
            return 1;
        }
    }

    /// <summary>
    /// Where the first word names a command, the others are left out, which saves a short run much of its time.
    /// </summary>
    private static RootCommand Root(string[] args, Terminal terminal)
    {
        var root =
            new RootCommand("Measures how consonant a sound is, with a model of the ear and the classic roughness models.");
        var help = new HelpExamples(root, "auditory consonance --chord \"A4 3/2\" --chord \"A4 E5\"");
        if (args is [var first, ..] && !first.Contains(' ') && Catalogue.Create(first) is { } named)
        {
            Add(root, first, named);
            return root;
        }

        var temperament = new Command("temperament", "Judges tunings, and designs better ones");
        help.Add(temperament, "auditory temperament rank");
        foreach (var (name, create) in Catalogue.All)
        {
            string[] words = name.Split(' ');
            if (words.Length > 1 && temperament.Subcommands.Count == 0)
                root.Subcommands.Add(temperament);
            Add(words.Length > 1 ? temperament : root, words[^1], create());
        }

        Add(root, "lab", new LabCommand(terminal.Output));
        return root;

        void Add(Command parent, string name, Operation operation)
        {
            var command = new Subcommand(name, operation, terminal.Format);
            parent.Subcommands.Add(command);
            help.Add(command, operation.Example);
        }
    }

    /// <summary>Gives the options their values, and says what is wrong with them; null if nothing is.</summary>
    private static string? Mistake(Subcommand command, ParseResult parsed)
    {
        try
        {
            command.Give(parsed);
        }
        catch (BadInputException wrong)
        {
            return wrong.Message;
        }

        // The parser takes a mistyped option for a file name.
        foreach (var token in parsed.CommandResult.Tokens)
        {
            if (token is { Type: TokenType.Argument, Value: ['-', '-', ..] or ['-', >= 'a' and <= 'z'] }
                && !File.Exists(token.Value))
            {
                return $"{token.Value} is not an option";
            }
        }

        return null;
    }

    private static int Usage(ParseResult parsed, string cause, Terminal terminal)
    {
        string path = "";
        for (var result = parsed.CommandResult; result.Parent is CommandResult parent; result = parent)
            path = $" {result.Command.Name}{path}";
        string oneLine = string.Join(' ', cause.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        terminal.Fail($"{oneLine.TrimEnd('.')}; see 'auditory{path} --help'");
        return 2;
    }
}
