using System.CommandLine;

namespace AuditoryModel.Cli;

internal sealed class TonesVerb()
    : Verb("tones", "The tones that each chord's name stands for", "auditory tones --chord Am7/G --chord \"A4 4:5:6\"")
{
    private readonly Option<string[]> chords = SoundOptions.ChordOption();
    private readonly NoteOptions notes = new();

    protected override IEnumerable<Symbol> Symbols => [chords, .. notes.PitchSymbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        if (parsed.GetValue(chords) is not { Length: > 0 } texts)
            throw new BadInputException("no chord was given; use --chord \"C4 E4 G4\"");
        notes.Read(parsed);
        var results = terminal.Each(texts, text => text, text => notes.Chord(parsed, text));
        if (results.Count == 0)
            return;

        double a4Hz = notes.Pitch.A4Hz(parsed);
        using (var rows = terminal.Rows(
            new("sound"), new("tone"), new("note"), new("cents", "+0.0;-0.0;0.0"), new("frequency_hz", "F2")))
        {
            foreach (var (text, chord) in results)
            {
                for (int i = 0; i < chord.FrequenciesHz.Count; i++)
                {
                    double hz = chord.FrequenciesHz[i];
                    var note = chord.Notes[i] ?? Note.Nearest(hz, a4Hz).Note;
                    double cents = 1200 * Math.Log2(hz / (note.EqualTemperedHz * (a4Hz / 440)));
                    rows.Add(text, i + 1, note.ToString(), cents, hz);
                }
            }
        }

        terminal.Explain(Invariant($"Cents are from the equal-tempered note, with A4 at {a4Hz} Hz."));
    }
}
