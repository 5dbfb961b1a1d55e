using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class ReportCommand() : Operation(
    "One page to look at and listen to: of sounds, or with --base of intervals",
    "auditory report --base 440 -o intervals.html")
{
    private const string DefaultModels = "sc,pleasantness,hutchinson";
    private readonly SoundOptions sounds = new();
    private readonly SweepOptions sweep = new();
    private readonly ModelOptions models = new(DefaultModels);
    private readonly PitchRangeOptions pitches = new(PitchRange.Tracked);
    private readonly OutputOption output = new("FILE.html", "The page");

    protected override Option[] Declared =>
        [.. sounds.All, .. sweep.All, output, .. pitches.All, .. models.All];

    protected override void Run(Call call)
    {
        if (sounds.IsGiven(call) == sweep.IsGiven)
            throw new BadInputException("give either sounds or --base, as in: auditory report --base 440 -o intervals.html");
        string path = output.Read([".html", ".htm"], sounds.Files());
        var chosen = sweep.IsGiven || models.IsGiven
            ? models.Read(call, showsEar: true)
            : models.Read(otherwise: DefaultModels);
        if (sweep.IsGiven)
        {
            call.Unused("with --base", [.. sounds.Extent, .. pitches.All]);
            HtmlReport.Intervals(sweep.Read(sounds.Notes, sounds.Level), chosen).Save(path);
            return;
        }

        call.Unused("without --base", sweep.All);
        var tracks = new TrackSettings { Models = chosen, Cochlea = models.Cochlea(), PitchRange = pitches.Read() };
        var usable = call.Each(sounds.Read(call), named => named.Label, named => HtmlReport.Check(named.Open()));
        if (usable.Count == 0)
            return;

        // A page gets passed on, so it shows a file's folders only where they tell two sounds apart.
        string[] names = [.. usable.Select(one => one.Item).Select(sound =>
            ChannelRows.Label(InputFile.Exists(sound.Name) ? Path.GetFileName(sound.Name) : sound.Name, sound.Channel))];
        var titled = usable.Zip(
            names, (one, name) => (names.Count(other => other == name) == 1 ? name : one.Item.Label, one.Result));
        HtmlReport.Recordings([.. titled], models.Read(otherwise: "all"), tracks).Save(path);
    }
}
