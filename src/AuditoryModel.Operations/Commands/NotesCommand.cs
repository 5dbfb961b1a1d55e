using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class NotesCommand() : Operation(
    "The notes in a recording or a score, each with its time and tuning",
    "auditory synth --chord \"C4 5/4 3/2\" -o triad.wav && auditory notes triad.wav -o triad.mid")
{
    private readonly SoundOptions sounds = new(takesScores: true);
    private readonly OutputOption output =
        new("FILE.mid", "Also write a MIDI file, with pitch bends for notes off the keys") { Presence = Presence.Optional };
    private readonly PlotOption plot = new("the notes over the cochleagram");
    private (Piece Piece, string Name)? found;

    protected override Option[] Declared => [.. sounds.All, output, plot];

    public override Figure? Draw() => found is var (piece, name)
        ? BadInputException.About(
            name, () => NoteFigures.PianoRoll(piece.Notes, piece.Recording, name, sounds.Notes.Pitch.A4Hz()))
        : null;

    protected override void Run(Call call)
    {
        if (plot.IsGiven)
            sounds.Audio.RequireOne("--plot");
        if (output.IsGiven)
            sounds.Audio.RequireOne("--output");
        var channels = sounds.ReadChannels(call, "notes");
        string? path = output.IsGiven ? output.Read([".mid", ".midi"], sounds.Files()) : null;
        plot.Request(call, sounds.Files());
        var pieces = new PieceOptions(sounds);
        var results = call.Each(channels, channel => channel.Label, pieces.Hear);
        if (results.Count == 0)
            return;

        var first = results[0].Result;
        pieces.WarnOfUnused(first, call);
        if (first.Recording?.WrittenHz is null)
            call.Unused("on files, only on --chord", sounds.Notes.ForTimbre);
        found = (first, channels[0].Name);
        if (path is not null)
            NoteFile.WriteMidi(path, first.Notes);
        double a4Hz = sounds.Notes.Pitch.A4Hz();
        using (var rows = new NoteRows(call, sounds.Audio.IsEach, first.HasMeasures, a4Hz))
        {
            foreach (var (channel, piece) in results)
                rows.Add(channel.Channel, piece);
        }

        if (first.HasMeasures)
        {
            call.Explain("Notes are at sounding pitch, with their ties joined. In midi, 69 is 440 Hz and 0.01 is a cent.");
        }
        else if (results.Exists(result => result.Result.Notes.Count > 0))
        {
            call.Explain([
                Invariant($"Names are the nearest equal-tempered notes, with A4 at {a4Hz} Hz (--a4)."),
                "In midi, 69 is 440 Hz and 0.01 is a cent. Confidence runs from 0 to 1.",
                .. sounds.Describe(),
            ]);
        }

        foreach (var (channel, piece) in results.Where(result => result.Result.Notes.Count == 0))
        {
            string cause = piece.IsHeard ? "no notes were heard"
                : piece.HasMeasures ? "has no pitched notes"
                : "is silent, so it has no notes";
            call.Remark($"{channel.Label}: {cause}");
        }
    }
}
