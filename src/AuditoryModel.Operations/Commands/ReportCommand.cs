using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class ReportCommand() : Operation(
    "One page to look at and listen to: of sounds, of a score, or with --base of intervals",
    "auditory report --base 440 -o intervals.html")
{
    private const string DefaultModels = "sc,pleasantness,hutchinson";
    private readonly SoundOptions sounds = new(takesScores: true);
    private readonly SweepOptions sweep = new();
    private readonly ModelOptions models = new(DefaultModels);
    private readonly PitchRangeOptions pitches = new(PitchRange.Tracked);
    private readonly SwitchOption fromNotes = PieceOptions.FromNotesOption();
    private readonly ChoiceOption<Intonation> intonation = PieceOptions.IntonationOption();
    private readonly OutputOption output = new("FILE.html", "The page");

    protected override Option[] Declared =>
        [.. sounds.All, .. sweep.All, output, fromNotes, intonation, .. pitches.All, .. models.All];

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
            call.Unused("with --base", [.. sounds.Extent, fromNotes, intonation, .. pitches.All]);
            HtmlReport.Intervals(sweep.Read(sounds.Notes, sounds.Level), chosen).Save(path);
            return;
        }

        call.Unused("without --base", sweep.All);
        var tracks = new TrackSettings { Models = chosen, Cochlea = models.Cochlea(), PitchRange = pitches.Read() };
        var pieces = new PieceOptions(sounds);
        var named = sounds.Read(call);
        var usable = call.Each(named, one => one.Label, one => Open(one, pieces, isAlone: named.Count == 1));
        if (usable.Count == 0)
            return;

        var settings = pieces.Settings(chosen, fromNotes.IsOn) with { Intonation = pieces.Read(intonation) };
        if (usable is [(var file, { Score: { } score })])
        {
            pieces.WarnOfUnused(score, call);
            call.Unused("on a score", [fromNotes, intonation, .. pitches.All]);
            BadInputException.About(file.Label, () => HtmlReport.Score(Harmony.Of(score, settings), Title(file))).Save(path);
            return;
        }

        if (!fromNotes.IsOn && !intonation.IsGiven && usable.TrueForAll(one => one.Result.Sound!.WrittenHz is null))
            call.Unused("on audio files, only on --chord, a score or with --from-notes", sounds.Notes.ForNotesAlone);

        // A page gets passed on, so it shows a file's folders only where they tell two sounds apart.
        string[] names = [.. usable.Select(one => Title(one.Item))];
        var titled = usable.Zip(
            names, (one, name) => (names.Count(other => other == name) == 1 ? name : one.Item.Label, one.Result.Sound!));
        HtmlReport.Recordings([.. titled], models.Read(otherwise: "all"), tracks, settings).Save(path);
    }

    private static string Title(NamedSound sound) =>
        ChannelRows.Label(InputFile.Exists(sound.Name) ? Path.GetFileName(sound.Name) : sound.Name, sound.Channel);

    private static Opened Open(NamedSound named, PieceOptions pieces, bool isAlone)
    {
        if (pieces.OpenScore(named) is not { } score)
            return new(Score: null, HtmlReport.Check(named.Open()));
        return isAlone ? new(score, Sound: null) : throw new BadInputException("is a score, and needs a report of its own");
    }

    /// <summary>One of the two.</summary>
    private sealed record Opened(Piece? Score, Sound? Sound);
}
