namespace AuditoryModel.Tests;

/// <summary>The files have 96 ticks to a beat, which is half a second until a tempo is set.</summary>
public class MidiTests : Scratch
{
    [Theory]
    [InlineData("running status and velocity 0", "00 903C40 00 4040 60 3C00 60 4000", "60 64:0.5|64:0.5")]
    [InlineData("running status across text", "00 903C40 00 FF010141 00 4040 60 803C00 00 4000", "60 64:0.5")]
    [InlineData("a tempo change", "00 903C40 00 4040 60 FF51030F4240 60 803C00 00 4000", "60 64:1.5")]
    [InlineData("the pedal", "00 B0407F 00 903C40 60 3C00 00 4040 60 B04000 60 904000", "60:0.5|60 64:0.5|64:0.5")]
    [InlineData("another channel's pedal", "00 B1407F 00 903C40 60 3C00 00 4040 60 4000", "60:0.5|64:0.5")]
    [InlineData("drums", "00 992440 00 903C40 00 914340 60 803C00 00 814300", "60 67:0.5")]
    [InlineData("a key struck again before its release", "00 903C40 60 3C40 00 3C00 60 3C00", "60:1")]
    [InlineData("all notes off", "00 903C40 60 B07B00 00 904040 60 4000", "60:0.5|64:0.5")]
    [InlineData("GS drums on channel 11", "00 F00A41104212401A15020FF7 00 9A2440 00 903C40 60 3C00", "60:0.5")]
    [InlineData("GS drums on channel 2", "00 F00A411042124012150118F7 00 912440 00 903C40 60 3C00", "60:0.5")]
    [InlineData("GS notes on channel 10", "00 F00A41104212401015001BF7 00 992440 60 2400", "36:0.5")]
    [InlineData("a reset after GS drums", "00 F00A411042124012150118F7 00 F0057E7F0901F7 00 912440 60 2400", "36:0.5")]
    [InlineData("XG bank 127", "00 B1007F 00 C100 00 912440 00 903C40 60 3C00", "60:0.5")]
    [InlineData("XG part mode", "00 F00843104C08010701F7 00 912440 00 903C40 60 3C00", "60:0.5")]
    [InlineData("bank 127 in GS", "00 F00A4110421240007F0041F7 00 B1007F 00 C100 00 912440 60 2400", "36:0.5")]
    [InlineData(
        "GM2 bank 120 and back", "00 B10078 00 C100 00 912440 60 2400 00 B10079 00 C100 00 913C40 60 3C00", "60:0.5")]
    [InlineData("bank 0 on channel 10", "00 B90000 00 C900 00 992440 00 903C40 60 3C00", "60:0.5")]
    [InlineData(
        "sostenuto", "00 903C40 00 B0427F 00 903C00 00 4040 00 B04270 60 904000 60 B04200 60 903C00", "60 64:0.5|60:0.5")]
    [InlineData("two note-ons and one note-off", "00 903C40 00 3C40 60 3C00 00 4040 60 4000", "60:0.5|64:0.5")]
    [InlineData("the same, and the key again", "00 903C40 00 3C40 60 3C00 60 3C40 60 3C00 60 4000", "60:0.5|60:0.5")]
    [InlineData("a system message in two packets", "00 F0024310 00 F70200F7 00 903C40 60 3C00", "60:0.5")]
    public void Only_sounding_notes_count(string what, string events, string expected) =>
        Assert.Equal($"{what}: {expected}", $"{what}: {Describe(File(events))}");

    [Theory]
    [InlineData("00", "60:0.5|60 64:0.5")]
    [InlineData("01", "60:0.5|64:0.5")]
    public void A_pedal_holds_only_the_notes_of_its_port(string port, string expected) =>
        Assert.Equal(expected, Describe(File("00 FF210100 00 B0407F", $"00 FF2101{port} 00 903C40 60 3C00 00 4040 60 4000")));

    [Fact]
    public void A_tempo_track_governs_the_others() =>
        Assert.Equal("60 64:1", Describe(File("00 FF51030F4240", "00 903C40 60 3C00", "00 914040 60 4000")));

    [Fact]
    public void Chords_count_by_how_long_they_sound()
    {
        var piece = MidiPiece.Read(Save("a.mid", File("00 903C40 00 4340 8220 4300 00 3D40 60 3D00 00 3C00")));
        var index = new TriadIndex { Repertoire = piece };
        double Dyad(string interval) => index.Model.Measure(Sound.Of(Chord.Parse($"263 {interval}"), index.Timbre));
        Assert.Equal(0.75 * Dyad("+700c") + 0.25 * Dyad("+100c"), index.Score(Temperaments.Equal(12)).Mean, 1e-9);
    }

    [Theory]
    [InlineData("the standard range", "00 E00050 00 903C40 60 3C00", "C4 60.5")]
    [InlineData("a bend just after the strike", "00 903C40 00 E00038 60 3C00", "C4 59.75")]
    [InlineData("a later bend", "00 903C40 01 E00050 60 903C00", "C4 60")]
    [InlineData("another channel's bend", "00 E10050 00 903C40 60 3C00", "C4 60")]
    [InlineData("a range of 12.5", "00 B06500 00 6400 00 060C 00 2632 00 E00020 00 903C40 60 3C00", "F#3 53.75")]
    [InlineData("another parameter", "00 B06500 00 6400 00 6301 00 060C 00 E00050 00 903C40 60 3C00", "C4 60.5")]
    [InlineData("a reset", "00 E00050 00 B07900 00 903C40 60 3C00", "C4 60")]
    [InlineData("no key", "00 903F40 60 3F00", "D#4 63")]
    [InlineData("F minor, then E major", "00 FF5902FC01 00 903D40 60 3D00 00 FF59020400 00 903C40 60 3C00", "Db4 61|B#3 60")]
    [InlineData("G flat major", "00 FF5902FA00 00 903B40 60 3B00", "Cb4 59")]
    public void Bends_tune_notes_and_keys_spell_them(string what, string events, string expected)
    {
        var notes = ScoreFile.Parse(File(events)).Notes.Select(note => Invariant($"{note.Written} {note.Midi:0.###}"));
        Assert.Equal($"{what}: {expected}", $"{what}: {string.Join('|', notes)}");
    }

    [Fact]
    public void Written_notes_read_back_with_their_tuning()
    {
        TimedNote[] notes = [new(0, 1, 207.5), new(0, 1, 207.5 * 5 / 4), new(0.5, 2, 207.5 * 7 / 4), new(1, 2, 440)];
        NoteFile.WriteMidi(At("a.mid"), notes);
        var read = ScoreFile.Read(At("a.mid")).Notes;
        Assert.Equal(notes.Length, read.Count);
        foreach (var (written, found) in notes.Zip(read))
        {
            Assert.Equal(written.Midi, found.Midi, 0.01);
            Assert.Equal(written.StartSeconds, found.StartSeconds, 1e-9);
            Assert.Equal(written.EndSeconds, found.EndSeconds, 1e-9);
        }
    }

    [Fact]
    public void Measures_follow_the_metre()
    {
        // Two measures of 3/4, then 6/8 at half the speed.
        var piece = ScoreFile.Parse(File("00 FF580403021808 8440 FF580406031808 00 FF51030F4240", "00 903C40 8900 3C00"));
        Assert.Equal(new ScorePlace(2, 2), piece.PlaceAt(2));
        Assert.Equal(new ScorePlace(3, 2), piece.PlaceAt(4.5));
        Assert.Equal(new ScorePlace(4, 1), piece.PlaceAt(6));
    }

    [Fact]
    public void A_roll_is_one_chord_but_a_repertoire_keeps_its_timing()
    {
        byte[] file = File("00 903C40 02 4340 02 4040 5C 3C00 00 4300 00 4000");
        var exact = Repertoire.OfPiece([([60, 67], 2.0 / 192), ([60, 64, 67], 92.0 / 192)]);
        Assert.Equal("60 64 67:0.49", Describe(file));
        Assert.Equal(Mean(exact), Mean(MidiPiece.Parse(file)), 1e-12);

        static double Mean(Repertoire piece) => new TriadIndex { Repertoire = piece }.Score(Temperaments.Equal(12)).Mean;
    }

    [Fact]
    public void A_bad_file_gets_one_line()
    {
        Run.Refuses("is not a score", "temperament", "rank", "--midi", Save("a.mid", "some text, not music"));
        Run.Refuses("cut short", "temperament", "rank", "--midi", Save("b.mid", File("00 903C40 60 3C00")[..^3]));
        Run.Refuses("limit of 4 MB", "chords", Save("d.mid", (byte[])[.. File("00 903C40 60 3C00"), .. new byte[4 << 20]]));
        Run.Refuses("has no chords", "temperament", "rank", "--midi", Save("c.mid", File("00 903C40 60 3C00")));
    }

    internal static byte[] File(params string[] tracks) =>
    [
        .. "MThd"u8, 0, 0, 0, 6, 0, 1, 0, (byte)tracks.Length, 0, 96,
        .. tracks.Select(track => Convert.FromHexString(track.Replace(" ", "") + "00FF2F00"))
            .SelectMany(bytes => (byte[])[.. "MTrk"u8, 0, 0, 0, (byte)bytes.Length, .. bytes]),
    ];

    private static string Describe(byte[] file) =>
        string.Join(
            '|', from chord in ChordSpans.Of(ScoreFile.Parse(file))
                 select Invariant($"{string.Join(' ', chord.Notes.Select(note => note.Written?.Midi))}:{chord.Seconds:0.###}"));
}
