using System.Globalization;
using System.Text.Json.Nodes;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class ChordsCommand() : Operation(
    "A recording or a score, chord by chord, with each model's value",
    "auditory synth --chord Am7/G -o chord.wav && auditory chords chord.wav")
{
    private readonly SoundOptions sounds = new(takesScores: true);
    private readonly ModelOptions models = new(PieceOptions.DefaultModels, allowsNone: true);
    private readonly SwitchOption fromNotes = PieceOptions.FromNotesOption();
    private readonly ChoiceOption<Intonation> intonation = PieceOptions.IntonationOption();
    private readonly SwitchOption summary = new("summary", "Only each model's mean and spread, weighted by duration");
    private readonly PlotOption plot = new("the notes, with the chords' names and each model's steps beneath");
    private (Harmony Harmony, string Name)? found;

    protected override Option[] Declared => [.. sounds.All, fromNotes, intonation, summary, plot, .. models.All];

    public override Figure? Draw() => found is var (harmony, name)
        ? BadInputException.About(name, () => NoteFigures.Harmony(harmony, name))
        : null;

    public override JsonNode? Show() => found is var (harmony, name)
        ? BadInputException.About(name, () => PieceData.OfScore(harmony))
        : null;

    protected override void Run(Call call)
    {
        if (plot.IsGiven)
            sounds.Audio.RequireOne("--plot");
        var channels = sounds.ReadChannels(call, "chords");
        plot.Request(call, sounds.Files());
        var chosen = models.Read(call);
        if (summary.IsOn && chosen.Count == 0)
            throw new BadInputException("--summary needs a model; leave out --model none");
        var pieces = new PieceOptions(sounds);
        var settings = pieces.Settings(chosen, fromNotes.IsOn) with { Intonation = pieces.Read(intonation) };
        var results = call.Each(channels, channel => channel.Label, channel => Harmony.Of(pieces.Open(channel), settings));
        if (results.Count == 0)
            return;

        var first = results[0].Result;
        found = (first, channels[0].Name);
        pieces.WarnOfUnused(first.Piece, call, first.IsOnKeys);
        if (!first.Piece.IsHeard)
            call.Unused("on written notes", intonation);
        else if (fromNotes.IsOn)
            call.Unused("with --from-notes", sounds.Level.ForAudioAlone);
        if (summary.IsOn)
            PrintSummaries(results, call);
        else
            PrintChords(results, call);
        foreach (var (channel, _) in results.Where(result => result.Result.Chords.Count == 0))
            call.Remark($"{channel.Label}: has no notes");
        if (results.TrueForAll(result => result.Result.Chords.Count == 0))
            return;

        var refusals = models.Refusals(call);
        foreach (var (m, model) in chosen.Index())
        {
            if (results.TrueForAll(result => result.Result.Chords.All(chord => chord.Values[m] is null)))
                refusals.Add(channels[0].Name, model, Harmony.Refusal(model));
        }

        refusals.Finish();
        call.Explain([.. ModelOptions.Describe(chosen), .. Assumptions(first, call)]);
    }

    private string[] Assumptions(Harmony harmony, Call call)
    {
        if (harmony.Piece.Recording is null || (fromNotes.IsOn && !harmony.Piece.IsHeard))
            return [sounds.Notes.Describe()];
        string tuning = harmony.IsOnKeys ? "put on the nearest keys" : "at their own frequencies";
        string notes = $"Models that take notes had those heard, {tuning} (--intonation).";
        if (fromNotes.IsOn)
            return [notes, $"Notes have the {harmony.Settings.Timbre} timbre (--timbre).", .. sounds.Audio.Describe()];
        if (harmony.Piece.IsHeard)
            call.Unused("on a recording without --from-notes", sounds.Notes.ForTimbre);
        bool tookHeardNotes = harmony.Piece.IsHeard && harmony.Settings.Models.Any(model => model.Input is NotesInput);
        return
        [
            "Models of sound heard each chord's steady part, and are empty where it is too short; see --from-notes.",
            .. tookHeardNotes ? [notes] : Array.Empty<string>(),
            .. sounds.Describe(),
        ];
    }

    private void PrintChords(List<(NamedSound Channel, Harmony Harmony)> results, Call call)
    {
        var first = results[0].Harmony;
        Column[] place = first.Piece.HasMeasures ? NoteRows.PlaceColumns : [];
        using var rows = sounds.Rows(call,
        [
            new("start_s", "F2"), new("end_s", "F2"), new("midi"), new("notes"), new("name"), .. place,
            .. first.Settings.Models.Select(model => new Column(model.Info.Id, "F3")),
        ]);
        foreach (var (channel, harmony) in results)
        {
            foreach (var chord in harmony.Chords)
            {
                string keys =
                    string.Join(' ', chord.Notes.Select(note => note.Midi.ToString("0.##", CultureInfo.InvariantCulture)));
                rows.Add(channel.Channel,
                [
                    chord.StartSeconds, chord.EndSeconds, keys, string.Join(' ', chord.NoteNames), chord.Name,
                    .. NoteRows.Cells(chord.Place), .. chord.Values.Cast<object?>(),
                ]);
            }
        }
    }

    private void PrintSummaries(List<(NamedSound Channel, Harmony Harmony)> results, Call call)
    {
        using var rows = sounds.Rows(
            call, new("model"), new("mean", "G4"), new("spread", "G4"), new("chords", "0"), new("seconds", "F2"),
            new("revision", "0"));
        foreach (var (channel, harmony) in results)
        {
            foreach (var (model, of) in harmony.Settings.Models.Zip(harmony.Summarise()))
                rows.Add(channel.Channel, model.Info.Id, of.Mean, of.Spread, of.Chords, of.Seconds, model.Revision);
        }
    }
}
