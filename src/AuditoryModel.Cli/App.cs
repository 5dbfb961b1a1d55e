using System.CommandLine;
using System.CommandLine.Parsing;

namespace AuditoryModel.Cli;

/// <summary>The <c>auditory</c> command: finds the verb, runs it, and turns bad input into one line.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand(
            "Measures how consonant a sound is, with a model of the ear and the classic roughness models.");
        var help = new HelpExamples(root, "auditory consonance --chord \"A4 3/2\" --chord \"A4 E5\"");
        foreach (var verb in Verbs())
            root.Subcommands.Add(verb.Build(terminal, help));

        try
        {
            // A file may be called @take.wav, so @ does not start a response file.
            var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
                return terminal.Usage(parsed, Cause(parsed));
            int status = parsed.Invoke(
                new() { Output = terminal.Output, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
            return Math.Max(status, terminal.Finish());
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            terminal.Fail(error.Message);
            return 1;
        }
    }

    /// <summary>The parser's own words for a wrong value name a .NET type.</summary>
    private static string Cause(ParseResult parsed)
    {
        if (parsed.UnmatchedTokens is [var word, ..])
            return $"'{word}' is not understood";
        if (parsed.Errors[0].SymbolResult is not OptionResult { Option: var option, Tokens: [var given] })
            return parsed.Errors[0].Message;
        var type = Nullable.GetUnderlyingType(option.ValueType) ?? option.ValueType;
        return type.IsEnum ? $"{option.Name} takes {string.Join(" or ", Enum.GetNames(type)).ToLowerInvariant()}, not '{given}'"
            : type == typeof(int) ? $"{option.Name} takes a whole number, not '{given}'"
            : parsed.Errors[0].Message;
    }

    private static Verb[] Verbs() =>
    [
        new ConsonanceVerb(), new PitchVerb(), new CochleagramVerb(), new SignalsVerb(), new SynthVerb(), new TonesVerb(),
        new ModelsVerb(), new CurveVerb(), new CompareVerb(), new EvaluateVerb(), new ExplainVerb(),
        new TrackVerb(), new BatchVerb(), new MergeVerb(), new TemperamentVerb(), new ReportVerb(),
    ];
}
