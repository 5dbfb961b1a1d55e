using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace AuditoryModel.Cli;

/// <summary>Ends every help page with an example that runs.</summary>
internal sealed class HelpExamples : SynchronousCommandLineAction
{
    private readonly Dictionary<Command, string> examples = [];
    private readonly SynchronousCommandLineAction? standard;

    public HelpExamples(RootCommand root, string example)
    {
        Add(root, example);
        foreach (var option in root.Options)
        {
            if (option is HelpOption { Action: SynchronousCommandLineAction action })
                (standard, option.Action) = (action, this);
        }
    }

    public override bool ClearsParseErrors => true;

    public void Add(Command command, string example) => examples[command] = example;

    public override int Invoke(ParseResult parseResult)
    {
        standard?.Invoke(parseResult);
        parseResult.InvocationConfiguration.Output.WriteLine($"Example:\n  {examples[parseResult.CommandResult.Command]}");
        return 0;
    }
}
