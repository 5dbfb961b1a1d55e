using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class PurityCommand() : Operation(
    "How far each consonant interval above each degree is from pure", "auditory temperament purity li-p3")
{
    private readonly TuningArgument name = new();
    private readonly PlotOption plot = new("the errors round the circle of fifths");
    private Tuning? found;

    protected override Option[] Declared => [name, plot];

    public override Figure Draw() => TuningFigures.Purity([found!]);

    protected override void Run(Call call)
    {
        plot.Request(call, name.Value);
        var (tuning, errors) = name.Read(Purity.Errors);
        using (var rows = call.Rows(new("interval"), new("degree", "0"), new("error_cents", "+0.000;-0.000;0.000")))
        {
            foreach (var error in errors)
                rows.Add(error.Interval, error.Degree, error.ErrorCents);
        }

        call.Explain("Each is the nearest interval that the tuning has; above 0 it is wide.");
        found = tuning;
    }
}
