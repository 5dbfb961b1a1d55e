using System.CommandLine;

namespace AuditoryModel.Cli;

internal sealed class SurveyVerb()
    : Verb("survey", "The purity of the equal temperaments", "auditory temperament survey --from 9 --to 31")
{
    private readonly Option<int?> from = new("--from") { Description = "The fewest notes (default 9)", HelpName = "N" };
    private readonly Option<int?> to = new("--to") { Description = "The most notes (default 23)", HelpName = "N" };

    protected override IEnumerable<Symbol> Symbols => [from, to];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        int first = Temperaments.Equal(parsed.GetValue(from) ?? 9).Notes,
            last = Temperaments.Equal(parsed.GetValue(to) ?? Math.Max(first, 23)).Notes;
        if (last < first)
            throw new BadInputException("--to must not be below --from");
        var columns = Purity.Intervals.Select(interval => new Column(interval.Name.Replace(' ', '_'), "+0.00;-0.00;0.00"));
        using (var rows = terminal.Rows([new("name"), .. columns, new("mean_error", "F2")]))
        {
            foreach (var tuning in Enumerable.Range(first, last - first + 1).Select(Temperaments.Equal))
            {
                double[] errors = [.. Purity.Errors(tuning).Where(error => error.Degree == 0).Select(error => error.ErrorCents)];
                rows.Add([tuning.Name, .. errors.Cast<object>(), errors.Average(Math.Abs)]);
            }
        }

        terminal.Explain("Cents from each pure interval to the nearest step; mean_error ignores the signs.");
    }
}
