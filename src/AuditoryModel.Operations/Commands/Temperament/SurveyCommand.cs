namespace AuditoryModel.Operations;

internal sealed class SurveyCommand()
    : Operation("The purity of the equal temperaments", "auditory temperament survey --from 9 --to 31")
{
    private readonly WholeOption from = new("from", "N", "The fewest notes", 9);
    private readonly WholeOption to = new("to", "N", "The most notes", 23);

    protected override Option[] Declared => [from, to];

    protected override void Run(Call call)
    {
        int first = Temperaments.Equal(from.Value).Notes;
        int last = Temperaments.Equal(to.Given ?? Math.Max(first, to.Value)).Notes;
        if (last < first)
            throw new BadInputException("--to must not be below --from");
        var columns = Purity.Intervals.Select(interval => new Column(interval.Name.Replace(' ', '_'), "+0.00;-0.00;0.00"));
        using (var rows = call.Rows([new("name"), .. columns, new("mean_error", "F2")]))
        {
            foreach (var tuning in Enumerable.Range(first, last - first + 1).Select(Temperaments.Equal))
            {
                double[] errors = [.. Purity.Errors(tuning).Where(error => error.Degree == 0).Select(error => error.ErrorCents)];
                rows.Add([tuning.Name, .. errors.Cast<object>(), errors.Average(Math.Abs)]);
            }
        }

        call.Explain("Cents from each pure interval to the nearest step; mean_error ignores the signs.");
    }
}
