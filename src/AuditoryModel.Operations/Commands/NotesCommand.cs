using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class NotesCommand() : Operation(
    "The notes in a recording, each with its time and tuning",
    "auditory synth --chord \"C4 5/4 3/2\" -o triad.wav && auditory notes triad.wav -o triad.mid")
{
    private readonly SoundOptions sounds = new();
    private readonly OutputOption output =
        new("FILE.mid", "Also write a MIDI file, with pitch bends for notes off the keys") { Presence = Presence.Optional };
    private readonly PlotOption plot = new("the notes over the cochleagram");
    private (Heard Heard, string Name)? found;

    protected override Option[] Declared => [.. sounds.All, output, plot];

    public override Figure? Draw() => found is var (heard, name)
        ? BadInputException.About(name, () => NoteFigures.PianoRoll(heard.Notes, heard.Sound, name, sounds.Notes.Pitch.A4Hz()))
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
        var results = call.Each(channels, channel => channel.Label, Hear);
        if (results.Count == 0)
            return;

        found = (results[0].Result, channels[0].Name);
        if (path is not null)
            NoteFile.WriteMidi(path, results[0].Result.Notes);
        double a4Hz = sounds.Notes.Pitch.A4Hz();
        using (var rows = new NoteRows(call, sounds.Audio.IsEach, a4Hz))
        {
            foreach (var (channel, heard) in results)
                rows.Add(channel.Channel, heard.Notes);
        }

        if (results.Exists(result => result.Result.Notes.Count > 0))
        {
            call.Explain([
                Invariant($"Names are the nearest equal-tempered notes, with A4 at {a4Hz} Hz (--a4)."),
                "In midi, 69 is 440 Hz and 0.01 is a cent. Confidence runs from 0 to 1.",
                .. sounds.Describe(),
            ]);
        }

        foreach (var (channel, heard) in results.Where(result => result.Result.Notes.Count == 0))
            call.Remark($"{channel.Label}: {(heard.Sound is null ? "is silent, so it has no notes" : "no notes were heard")}");
    }

    private static Heard Hear(NamedSound named)
    {
        try
        {
            var sound = named.Open();
            return new(NoteFinder.Find(sound), sound);
        }
        catch (BadInputException error) when (error.IsSilent)
        {
            return new([], Sound: null);
        }
    }

    /// <summary>The notes, and their sound unless it is silent.</summary>
    private sealed record Heard(IReadOnlyList<TimedNote> Notes, Sound? Sound);
}
