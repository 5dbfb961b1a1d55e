using System.CommandLine;
using AuditoryModel.Plots;

namespace AuditoryModel.Cli;

internal sealed class ReportVerb() : Verb(
    "report", "One page to look at and listen to: of sounds, or with --base of intervals",
    "auditory report --base 440 -o intervals.html")
{
    private const string DefaultModels = "sc,pleasantness,hutchinson";
    private readonly SoundOptions sounds = new();
    private readonly SweepOptions sweep = new();
    private readonly ModelOptions models = new(DefaultModels);
    private readonly PitchRangeOptions pitches = new(PitchRange.Tracked);
    private readonly OutputOption output = new("FILE.html", "The page");

    protected override IEnumerable<Symbol> Symbols =>
        [.. sounds.Symbols, .. sweep.Symbols, output, .. pitches.Symbols, .. models.Symbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        if (sounds.IsGiven(parsed) == sweep.IsGiven(parsed))
            throw new BadInputException("give either sounds or --base, as in: auditory report --base 440 -o intervals.html");
        string path = output.Read(parsed, [".html", ".htm"], sounds.Files(parsed));
        var chosen = sweep.IsGiven(parsed) || models.IsGiven(parsed)
            ? models.Read(parsed, terminal, showsEar: true)
            : models.Read(parsed, otherwise: DefaultModels);
        if (sweep.IsGiven(parsed))
        {
            terminal.Unused(parsed, "with --base", [.. sounds.Extent, .. pitches.Symbols]);
            HtmlReport.Intervals(sweep.Read(parsed, sounds.Notes, sounds.Level), chosen).Save(path);
            return;
        }

        terminal.Unused(parsed, "without --base", sweep.Symbols);
        var tracks = new TrackSettings { Models = chosen, Cochlea = models.Cochlea(parsed), PitchRange = pitches.Read(parsed) };
        var usable = terminal.Each(sounds.Read(parsed, terminal), named => named.Name, named => HtmlReport.Check(named.Open()));
        if (usable.Count == 0)
            return;

        // A page gets passed on, so it shows a file's folders only where they tell two sounds apart.
        string[] names = [.. usable.Select(one => File.Exists(one.Item.Name) ? Path.GetFileName(one.Item.Name) : one.Item.Name)];
        var titled = usable.Zip(
            names, (one, name) => (names.Count(other => other == name) == 1 ? name : one.Item.Name, one.Result));
        HtmlReport.Recordings([.. titled], models.Read(parsed, otherwise: "all"), tracks).Save(path);
    }
}
