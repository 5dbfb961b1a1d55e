using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

/// <summary>Which sheet and columns of a table are read.</summary>
internal sealed class ColumnOptions
{
    private readonly Option<string?> sheet = Named("--sheet", "The sheet of a workbook (default: the first)");
    private readonly Option<string?> id = Named("--id-column", "The column that names the sounds");
    private readonly Option<string?> file = Named("--file-column", "The column of audio files");
    private readonly Option<string?> chord = Named("--chord-column", "The column of chords");
    private readonly Option<string?> midi = Named("--midi-column", "The column of MIDI keys");
    private readonly Option<string?> timbre = Named("--timbre-column", "The column of timbres");
    private readonly Option<string?> rating = Named("--rating-column", "The ratings, where higher is more consonant");
    private readonly Option<string?> dissonance = Named("--dissonance-column", "The ratings, where higher is more dissonant");
    private readonly Option<string?> listener = Named("--listener-column", "The column that tells who gave a rating");

    public Symbol[] Symbols => [sheet, id, file, chord, midi, timbre, rating, dissonance, listener];

    public SoundTableOptions Apply(SoundTableOptions options, ParseResult parsed, Terminal terminal, string path) => options with
    {
        Sheet = parsed.GetValue(sheet),
        Columns = new()
        {
            Id = parsed.GetValue(id),
            File = parsed.GetValue(file),
            Chord = parsed.GetValue(chord),
            Midi = parsed.GetValue(midi),
            Timbre = parsed.GetValue(timbre),
            Rating = parsed.GetValue(rating),
            Dissonance = parsed.GetValue(dissonance),
            Listener = parsed.GetValue(listener),
        },
        OnWarning = terminal.WarnAbout(path),
        OnNote = note => terminal.Say($"note: {path}: {note}"),
    };

    private static Option<string?> Named(string name, string description) =>
        new(name) { Description = description, HelpName = "NAME" };
}
