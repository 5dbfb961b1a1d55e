namespace AuditoryModel.Tests;

public class ChordNameTests : Scratch
{
    [Theory]
    [InlineData("H3", "B3")]
    [InlineData("Fis4", "F#4")]
    [InlineData("Des4", "Db4")]
    [InlineData("H7/F#", "F#4 B4 D#5 F#5 A5")]
    [InlineData("do4 mi4 sol4", "C4 E4 G4")]
    [InlineData("ré4", "D4")]
    [InlineData("sib3", "Bb3")]
    [InlineData("Es4 G4 B4", "E#4 G4 B4")]
    [InlineData("As4", "A#4")]
    [InlineData("C/E", "E3 C4 E4 G4")]
    [InlineData("Am7/G", "G4 A4 C5 E5 G5")]
    [InlineData("C6/9", "C4 E4 G4 A4 D5")]
    [InlineData("Cm6/9", "C4 Eb4 G4 A4 D5")]
    [InlineData("C6/9/E", "E3 C4 E4 G4 A4 D5")]
    [InlineData("Cmadd9", "C4 Eb4 G4 D5")]
    [InlineData("CMadd9", "C4 E4 G4 D5")]
    [InlineData("Cadd11", "C4 E4 G4 F5")]
    [InlineData("Cm11", "C4 Eb4 G4 Bb4 D5 F5")]
    [InlineData("C13", "C4 E4 G4 Bb4 D5 A5")]
    [InlineData("Cmaj13", "C4 E4 G4 B4 D5 A5")]
    [InlineData("C7#11", "C4 E4 G4 Bb4 F#5")]
    [InlineData("C9sus4", "C4 F4 G4 Bb4 D5")]
    [InlineData("C-7", "C4 Eb4 G4 Bb4")]
    [InlineData("C+5", "C4 E4 G#4")]
    [InlineData("C7(b9,#11)", "C4 E4 G4 Bb4 Db5 F#5")]
    [InlineData("C7(b9, #9)", "C4 E4 G4 Bb4 Db5 D#5")]
    [InlineData("C7(no5)", "C4 E4 Bb4")]
    [InlineData("Faug", "F4 A4 C#5")]
    [InlineData("Lam", "A4 C5 E5")]
    [InlineData("C:maj/3", "E3 C4 E4 G4")]
    [InlineData("B:hdim7", "B4 D5 F5 A5")]
    [InlineData("C:min7(*5,11)/b7", "Bb3 C4 Eb4 Bb4 F5")]
    [InlineData("C:(1,b3,#5)", "C4 Eb4 G#4")]
    [InlineData("C:13", "C4 E4 G4 Bb4 D5 F5 A5")]
    [InlineData("C:maj(9)", "C4 E4 G4 B4 D5")]
    [InlineData("C E G", "C4 E4 G4")]
    [InlineData("A C E", "A4 C5 E5")]
    [InlineData("C4-E4-G4", "C4 E4 G4")]
    [InlineData("['C4', 'E4']", "C4 E4")]
    public void A_name_becomes_its_notes(string text, string notes) =>
        Assert.Equal(notes, string.Join(' ', Chord.Parse(text).Notes));

    [Theory]
    [InlineData("Es4 G4 B4 As4 H4", "Eb4 G4 Bb4 Ab4 B4")]
    [InlineData("Esus4", "E4 A4 B4")]
    [InlineData("Es7/B", "Bb3 Eb4 G4 Bb4 Db5")]
    public void German_names_can_be_chosen(string text, string notes) =>
        Assert.Equal(notes, string.Join(' ', Chord.Parse(text, null, NoteNames.German).Notes));

    [Theory]
    [InlineData("Es4 As4 B4", "--note-names german")]
    [InlineData("Fis4 B4", "--note-names german")]
    [InlineData("4:5:6", "on C4")]
    [InlineData("C:maj(9)", "(1,3,5,9)")]
    [InlineData("C", "major chord")]
    [InlineData("Asus4 B4", null)]
    public void A_second_meaning_gets_one_note(string text, string? words)
    {
        string error = Run.Ok("tones", "--chord", text, "--format", "json").Error;
        Assert.Equal(words is null ? 0 : 1, error.Count(c => c == '\n'));
        Assert.Contains(words ?? "", error, StringComparison.Ordinal);
    }

    [Fact]
    public void Tones_lists_each_tone()
    {
        string[] lines = Run.Ok("tones", "--chord", "A4 3/2", "--format", "csv").Output.ReplaceLineEndings("\n").Split('\n');
        Assert.Equal("sound,tone,note,cents,frequency_hz", lines[0]);
        Assert.Matches(@"^A4 3/2,2,E5,1\.955\d*,660$", lines[2]);
    }

    [Fact]
    public void The_table_spells_a_symbol() => Assert.Contains(
        "C/E is E3 C4 E4 G4.", Run.Ok("consonance", "--chord", "C/E", "--model", "sethares").Output, StringComparison.Ordinal);

    [Fact]
    public void German_names_reach_a_table()
    {
        var options = new IO.SoundTableOptions { NoteNames = NoteNames.German };
        Assert.Equal(63, IO.SoundTable.Of([("third", "Es4")], options)[0].Chord.Notes[0]?.Midi);
    }
}
