namespace AuditoryModel.Tests;

public class HyphenFlatTests
{
    [Theory]
    [InlineData("C4 E-4 G4", "C4 Eb4 G4", null)]
    [InlineData("B-3", "Bb3", null)]
    [InlineData("b--3,e-4+14c", "Bbb3 Eb4", null)]
    [InlineData("C4-E-4-G4", "C4 Eb4 G4", null)]
    [InlineData("C5 E-5 G5", "C5 Eb5 G5", "the chord is E:-5")]
    [InlineData("C7 E-7", "C7 Eb7", "the chord is E:-7")]
    [InlineData("C E- G", "C4 Eb4 G4", "the chord is E:-")]
    [InlineData("B-1 B-2", "Bb1 Bb2", "not a note in octave -1")]
    [InlineData("C-7", "C4 Eb4 G4 Bb4", "the flat is Cb7")]
    [InlineData("C3 C-7", "C3 C4 Eb4 G4 Bb4", "the flat is Cb7")]
    [InlineData("B-1", "B-1", "the flat is Bb1")]
    public void A_hyphen_is_a_flat_as_in_music21_and_any_other_reading_is_told(string text, string notes, string? other)
    {
        var warnings = new List<string>();
        using var listener = Warnings.Listen(warnings.Add);
        Assert.Equal(notes, string.Join(' ', Chord.Parse(text).Notes));
        if (other is null)
            Assert.Empty(warnings);
        else
            Assert.Contains(other, Assert.Single(warnings), StringComparison.Ordinal);
    }
}
