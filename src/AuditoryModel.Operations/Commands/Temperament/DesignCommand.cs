using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class DesignCommand() : Operation(
    "Searches for the most consonant 12-note tuning within limits",
    "auditory temperament design --max-spread 0.01256 -o mine.scl")
{
    private readonly OutputOption output = new("FILE.scl", "Where to write the tuning");
    private readonly NumberOption spread =
        new("max-spread", "X", "The largest spread across keys; see 'temperament rank' for examples");
    private readonly NumberOption fifth = new("max-fifth-error", "CENTS", "The furthest that any fifth may be from pure");
    private readonly WholeOption seed = new("seed", "N", "Seed of the search", 0);
    private readonly IndexOptions settings = new();
    private readonly PlotOption plot = new("the design among the catalogued tunings");
    private (RankCommand.Ranked Designed, TuningDesigner Designer, TriadIndex Index) found;

    protected override Option[] Declared => [output, spread, fifth, seed, .. settings.All, plot];

    public override Figure Draw()
    {
        var known =
            Temperaments.All.Where(tuning => tuning.Notes == 12).Select(tuning => RankCommand.Ranked.Of(tuning, found.Index));
        return RankCommand.TradeOff([found.Designed, .. known], found.Designer, found.Index);
    }

    protected override void Run(Call call)
    {
        string path = output.Read([".scl"], settings.Files());
        plot.Request(call, settings.Files());
        var index = settings.Read();
        var designer = new TuningDesigner(index);
        var limits = new DesignLimits
        {
            MaxSpread = spread.Given,
            MaxFifthErrorCents = fifth.Given,
            Seed = seed.Value,
        };
        ScalaFile.Write(path, designer.Design(limits));

        var designed = RankCommand.Ranked.Of(ScalaFile.Read(path), index);
        RankCommand.Print([designed], index, call);
        found = (designed, designer, index);
    }
}
