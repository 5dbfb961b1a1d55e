using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

internal sealed class DesignVerb() : Verb(
    "design", "Searches for the most consonant 12-note tuning within limits",
    "auditory temperament design --max-spread 0.01256 -o mine.scl")
{
    private readonly OutputOption output = new("FILE.scl", "Where to write the tuning");
    private readonly NumberOption spread =
        new("--max-spread", "X", "The largest spread across keys; see 'temperament rank' for examples");
    private readonly NumberOption fifth = new("--max-fifth-error", "CENTS", "The furthest that any fifth may be from pure");
    private readonly Option<int> seed = new("--seed") { Description = "Seed of the search (default 0)", HelpName = "N" };
    private readonly IndexOptions settings = new();
    private readonly PlotOption plot = new("the design among the catalogued tunings");

    protected override IEnumerable<Symbol> Symbols => [output, spread, fifth, seed, .. settings.Symbols, plot];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string path = output.Read(parsed, [".scl"], settings.Files(parsed));
        string? picture = plot.Read(parsed, settings.Files(parsed));
        var index = settings.Read(parsed);
        var designer = new TuningDesigner(index);
        var limits = new DesignLimits
        {
            MaxSpread = parsed.GetValue(spread),
            MaxFifthErrorCents = parsed.GetValue(fifth),
            Seed = parsed.GetValue(seed),
        };
        ScalaFile.Write(path, designer.Design(limits));

        var designed = RankVerb.Ranked.Of(ScalaFile.Read(path), index);
        RankVerb.Print([designed], index, terminal);
        if (picture is not null)
        {
            RankVerb.Draw(
                [designed, .. Temperaments.All.Where(known => known.Notes == 12)
                    .Select(known => RankVerb.Ranked.Of(known, index))], designer, index, picture);
        }
    }
}
