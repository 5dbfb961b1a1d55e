namespace AuditoryModel.Tests;

public class ChordTests
{
    [Theory]
    [InlineData("c4", "261.63")]
    [InlineData("C♯4 Db4 Cs4 c#4 D♭4", "277.18 277.18 277.18 277.18 277.18")]
    [InlineData("C4+25c", "265.43")]
    [InlineData("C4+25,0c A4−1200c", "265.43 220")]
    [InlineData("440Hz 1.5kHz 220 Hz", "440 1500 220")]
    [InlineData("C4,E4,G4", "261.63 329.63 392")]
    [InlineData("440, 550;660", "440 550 660")]
    [InlineData("440,550,660", "440 550 660")]
    [InlineData("261,6 392", "261.6 392")]
    [InlineData("1,5kHz", "1500")]
    [InlineData("A4 3/2 +700c 2/1-1200c", "440 660 659.26 440")]
    [InlineData("bb3 b3 Cb4 B#3 Fx4 C-1", "233.08 246.94 246.94 261.63 392 8.18")]
    [InlineData("4:5:6", "261.63 327.03 392.44")]
    [InlineData("1/1 5/4 3/2", "261.63 327.03 392.44")]
    [InlineData("A4 4:5:6:7", "440 550 660 770")]
    [InlineData("A4 3:2", "440 660")]
    [InlineData(@"C4 4\12 7\12", "261.63 329.63 392")]
    [InlineData(@"C4 11\19", "261.63 390.81")]
    [InlineData("midi:60 64 69.5", "261.63 329.63 452.89")]
    [InlineData("midi:[60, 64, 67]", "261.63 329.63 392")]
    [InlineData("C7", "2093")]
    [InlineData("C:7", "261.63 329.63 392 466.16")]
    [InlineData("Cdom7", "261.63 329.63 392 466.16")]
    [InlineData("CM7", "261.63 329.63 392 493.88")]
    [InlineData("Cmin7♭5", "261.63 311.13 369.99 466.16")]
    [InlineData("Csus2", "261.63 293.66 392")]
    [InlineData("Bb3:dim7 2/1", "233.08 277.18 329.63 392 466.16")]
    [InlineData("F#m(maj7)", "369.99 440 554.37 698.46")]
    public void Reads_tones_as_people_write_them(string text, string expectedHz) =>
        Assert.Equal(Repository.Numbers(expectedHz), Chord.Parse(text).FrequenciesHz.Select(hz => Math.Round(hz, 2)));

    [Theory]
    [InlineData("C4 J4", "'J4' is not a tone")]
    [InlineData("[60, 64, 67]", "midi:60 64 67")]
    [InlineData("440,660", "ambiguous")]
    [InlineData("261,63 392", "ambiguous")]
    [InlineData("+700c", "needs a first tone")]
    [InlineData("A4 3/0", "not a tone")]
    [InlineData("midi:128", "not a MIDI key")]
    [InlineData("N", "absence of a chord")]
    [InlineData("4:0:6", "not a tone")]
    [InlineData("C7no9", "not a tone")]
    [InlineData("C12", "not a tone")]
    [InlineData("NaN", "not a tone")]
    [InlineData("0", "from 8 to 22000 Hz")]
    [InlineData("30kHz", "from 8 to 22000 Hz")]
    [InlineData(" ", "empty")]
    public void Names_what_is_wrong(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => Chord.Parse(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void Every_MIDI_key_survives_its_name() => Assert.All(Enumerable.Range(0, 128), key =>
    {
        Assert.True(Note.TryParse(Note.FromMidi(key).ToString(), out var note));
        Assert.Equal(key, note.Midi);
    });
}
