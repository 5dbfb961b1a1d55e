using System.CommandLine;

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
                return terminal.Usage(parsed);
            int status = parsed.Invoke(
                new() { Output = terminal.Output, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
            terminal.Output.Flush();
            return terminal.HasFailed ? 1 : status;
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            terminal.Fail(error.Message);
            return 1;
        }
    }

    private static Verb[] Verbs() =>
    [
        new ConsonanceVerb(), new PitchVerb(), new CochleagramVerb(), new SynthVerb(), new ModelsVerb(),
        new CurveVerb(), new CompareVerb(), new EvaluateVerb(), new ExplainVerb(),
        new TrackVerb(), new BatchVerb(), new MergeVerb(), new TemperamentVerb(), new ReportVerb(),
    ];
}
