using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>Which sheet and columns of a table are read.</summary>
internal sealed class ColumnOptions
{
    private readonly TextOption sheet = Named("sheet", "The sheet of a workbook (default: the first)");
    private readonly TextOption id = Named("id-column", "The column that names the sounds");
    private readonly TextOption file = Named("file-column", "The column of audio files");
    private readonly TextOption chord = Named("chord-column", "The column of chords");
    private readonly TextOption midi = Named("midi-column", "The column of MIDI keys");
    private readonly TextOption timbre = Named("timbre-column", "The column of timbres");
    private readonly TextOption rating = Named("rating-column", "The ratings, where higher is more consonant");
    private readonly TextOption dissonance = Named("dissonance-column", "The ratings, where higher is more dissonant");
    private readonly TextOption listener = Named("listener-column", "The column that tells who gave a rating");

    public Option[] All => [sheet, id, file, chord, midi, timbre, rating, dissonance, listener];

    public SoundTableOptions Apply(SoundTableOptions options, Call call, string path) => options with
    {
        Sheet = sheet.Given,
        Columns = new()
        {
            Id = id.Given,
            File = file.Given,
            Chord = chord.Given,
            Midi = midi.Given,
            Timbre = timbre.Given,
            Rating = rating.Given,
            Dissonance = dissonance.Given,
            Listener = listener.Given,
        },
        OnWarning = call.WarnAbout(path),
        OnNote = note => call.Say($"note: {path}: {note}"),
    };

    private static TextOption Named(string name, string description) => new(name, "NAME", description);
}
