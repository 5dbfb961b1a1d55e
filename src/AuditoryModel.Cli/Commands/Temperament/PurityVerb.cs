using System.CommandLine;
using AuditoryModel.Plots;

namespace AuditoryModel.Cli;

internal sealed class PurityVerb() : Verb(
    "purity", "How far each consonant interval above each degree is from pure", "auditory temperament purity li-p3")
{
    private readonly TuningArgument name = new();
    private readonly PlotOption plot = new("the errors round the circle of fifths");

    protected override IEnumerable<Symbol> Symbols => [name, plot];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string? picture = plot.Read(parsed, name.Given(parsed));
        var (tuning, errors) = name.Read(parsed, Purity.Errors);
        using (var rows = terminal.Rows(new("interval"), new("degree", "0"), new("error_cents", "+0.000;-0.000;0.000")))
        {
            foreach (var error in errors)
                rows.Add(error.Interval, error.Degree, error.ErrorCents);
        }

        terminal.Explain("Each is the nearest interval that the tuning has; above 0 it is wide.");
        if (picture is not null)
            TuningFigures.Purity([tuning]).Save(picture);
    }
}
