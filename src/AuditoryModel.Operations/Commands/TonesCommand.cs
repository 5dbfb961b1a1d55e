namespace AuditoryModel.Operations;

internal sealed class TonesCommand()
    : Operation("The tones that each chord's name stands for", "auditory tones --chord Am7/G --chord \"A4 4:5:6\"")
{
    private readonly ListOption chords = SoundOptions.ChordOption();
    private readonly NoteOptions notes = new();

    protected override Option[] Declared => [chords, .. notes.ForFrequency];

    protected override void Run(Call call)
    {
        if (!chords.IsGiven)
            throw new BadInputException("no chord was given; use --chord \"C4 E4 G4\"");
        notes.Read();
        var results = call.Each(chords.Given, text => text, text => notes.Chord(text));
        if (results.Count == 0)
            return;

        double a4Hz = notes.Pitch.A4Hz();
        using (var rows = call.Rows(
            new("sound"), new("tone") { Kind = CellKind.Whole }, new("note"),
            new("cents", "+0.0;-0.0;0.0"), new("frequency_hz", "F2")))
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

        call.Explain(Invariant($"Cents are from the equal-tempered note, with A4 at {a4Hz} Hz."));
    }
}
