using System.CommandLine;

namespace AuditoryModel.Cli;

internal sealed class ShowVerb()
    : Verb("show", "A tuning's degrees, from 0 to the period", "auditory temperament show werckmeister3")
{
    private readonly TuningArgument name = new();

    protected override IEnumerable<Symbol> Symbols => [name];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        var tuning = name.Read(parsed);
        using (var rows = terminal.Rows(new("degree", "0"), new("cents", "F3"), new("ratio", "F6"), new("exact")))
        {
            foreach (var (degree, interval) in tuning.Degrees.Index())
                rows.Add(degree, interval.Cents, Cents.ToRatio(interval.Cents), interval.IsRatio ? interval.ToString() : null);
        }

        terminal.Explain(tuning.Description);
    }
}
