namespace AuditoryModel.Operations;

internal sealed class ShowCommand()
    : Operation("A tuning's degrees, from 0 to the period", "auditory temperament show werckmeister3")
{
    private readonly TuningArgument name = new();

    protected override Option[] Declared => [name];

    protected override void Run(Call call)
    {
        var tuning = name.Read();
        using (var rows = call.Rows(new("degree", "0"), new("cents", "F3"), new("ratio", "F6"), new("exact")))
        {
            foreach (var (degree, interval) in tuning.Degrees.Index())
                rows.Add(degree, interval.Cents, Cents.ToRatio(interval.Cents), interval.IsRatio ? interval.ToString() : null);
        }

        call.Explain(tuning.Description);
    }
}
