namespace AuditoryModel.Tests;

public class FamiliarityTests : Scratch
{
    private const string Counts = "intervals,count\n0 4 7,1200\n0 3 7,30\n";

    [FactNeeding(Needs.SharedData)]
    public void The_built_in_counts_are_the_published_ones()
    {
        Assert.Equal(74_093, ChordCounts.Billboard.Total);
        Assert.Equal(ChordCounts.Billboard, ChordCountsFile.Read(Repository.Shared("data/corpora/billboard_chord_types.csv")));
    }

    [Theory]
    [InlineData("C4 E4 G4", 34_894)]
    [InlineData("F#4 F#2 A#5 C#3", 34_894)]
    [InlineData("E4 G4 C5", 1303)]
    [InlineData("254.2 5/4 3/2 7/4", 5595)]
    [InlineData("C4+49c Eb4+65c G4+51c", 7857)]
    [InlineData("C4 C5-20c", 1518)]
    [InlineData("C4 C#4", 0)]
    public void Familiarity_is_the_smoothed_log_probability_of_the_classes_above_the_bass(string chord, int count) =>
        Assert.Equal(Math.Log((count + 1.0) / (74_093 + 2048)), Models.Familiarity.Measure(Notes(chord)), 1e-12);

    [Theory]
    [InlineData("C4", 1)]
    [InlineData("C4 E4 G4 E4", 3)]
    [InlineData("G2 5/4 3/2 7/4 2/1", 5)]
    public void The_composite_is_the_papers_sum_in_any_timbre(string chord, int notes)
    {
        var distinct = Chord.FromHz([.. Chord.Parse(chord).FrequenciesHz.Distinct()]);
        double[] terms = Models.Measure(
            Sound.Of(distinct, Timbre.Harmonics(11)), [Models.Hutchinson, Models.Harmonicity, Models.Familiarity]);
        double sum = 0.6284347 - 1.6200103 * terms[0] + 1.7799236 * terms[1] + 0.0892235 * terms[2];
        Assert.Equal(sum + 0.4222677 * notes, Models.HarrisonPearce.Measure(Notes(chord)), 1e-9);
        var without = Run.Json("consonance", "--chord", chord, "--model", "harrison-pearce", "--no-note-count");
        Assert.Equal(sum, without[0].Number("value"), 1e-8);
    }

    // Harrison and Pearce publish 0.72 and 0.877 from the notes. From the audio, this is the figure in the manual.
    [TheoryNeeding(Needs.SharedData)]
    [InlineData(true, 0.877)]
    [InlineData(false, 0.846)]
    public void The_composite_follows_Bowlings_listeners_on_every_chord(bool fromNotes, double least)
    {
        string[] command = ["evaluate", Repository.Shared("data/listeners/bowling2018.csv")];
        string[] source = fromNotes ? ["--from-notes"] : [];
        var rows = Run.Json([.. command, .. source, "--model", "harrison-pearce,familiarity,bowling"]);
        Assert.Equal([298, 298, 298], rows.Select(row => row.Number("n")));
        Assert.InRange(rows[0].Number("pearson"), least, 1);
        Assert.Equal(0.72, rows[1].Number("pearson"), 0.005);
    }

    [Theory]
    [InlineData(Counts)]
    [InlineData("My chords\nCount;Intervals\n1.200;4, 7\n30;[0, 3, 19]\n;Total\n")]
    [InlineData("chord,n\nCmaj,1000\nF#3 A#3 C#4,200\nA:min,30.0\n")]
    public void A_table_gives_intervals_or_chords(string table) => Assert.Equal(
        Math.Log(1201.0 / (1230 + 2048)),
        Run.Json("consonance", "--chord", "Dmaj", "--model", "familiarity", "--corpus", Save("t.csv", table))[0].Number("value"),
        1e-8);

    [Theory]
    [InlineData("intervals,count\n0 4 7,-1\n", "line 2: count '-1' must be a whole number")]
    [InlineData("intervals,count\n0 4 7,0.471\n", "must be a whole number")]
    [InlineData("intervals,count\n0 4 7,12.000\n", "write 12 or 12000")]
    [InlineData("intervals,count\n60 64 67,1\n", "whole semitones from 0 to 24")]
    [InlineData("intervals,count\n0 4 7,0\n", "has no chords")]
    [InlineData("chord,count\nCmaj,1\nG7,1\n", "line 3: 'G7' is ambiguous; write G:7")]
    [InlineData("chord,rating\nCmaj,1\n", "no header row with 'count'")]
    public void A_bad_table_is_refused(string table, string cause) =>
        Run.Refuses(cause, "consonance", "--chord", "Cmaj", "--model", "familiarity", "--corpus", Save("t.csv", table));

    [Fact]
    public void A_folder_counts_each_chord_of_its_scores_once()
    {
        Directory.CreateDirectory(At("scores/deep"));
        Save("scores/a.mid", Midi([60, 64, 67], [62, 65, 69], [55, 59, 62]));
        Save("scores/deep/b", Midi([48, 64, 67, 72]));
        Save("scores/.hidden.mid", Midi([60, 64, 67]));
        Save("scores/readme.txt", "words");
        var warnings = new List<string>();
        var expected = ChordCounts.Of([(Chord.Parse("Cmaj"), 3), (Chord.Parse("Cmin"), 1)]);
        using (Warnings.Listen(warnings.Add))
            Assert.Equal(expected, ChordCountsFile.Read(At("scores")));
        Assert.Contains("left out readme.txt", Assert.Single(warnings));

        Save("scores/cut.mid", Midi([60])[..10]);
        Assert.StartsWith("cut.mid: ", Assert.Throws<BadInputException>(() => ChordCountsFile.Read(At("scores"))).Message);
    }

    [Fact]
    public void A_batch_knows_a_corpus_by_its_counts_and_only_when_it_is_given()
    {
        string[] command = ["batch", Save("in.csv", "chord\nCmaj\n"), "--model", "familiarity,harrison-pearce", "-o"];
        Run.Ok([.. command, At("plain.csv")]);
        Assert.DoesNotContain("corpus", File.ReadAllText(At("plain.csv.jsonl")), StringComparison.OrdinalIgnoreCase);
        Run.Ok([.. command, At("own.csv"), "--corpus", Save("a.csv", Counts)]);
        Run.Ok([.. command, At("own.csv"), "--corpus", Save("b.csv", "chord,count\nCmin,30\nCmaj,1200\n")]);
        Run.Refuses("corpus", [.. command, At("own.csv"), "--corpus", Save("a.csv", "chord,count\nCmaj,30\nCmin,1200\n")]);
        Run.Refuses("corpus", [.. command, At("own.csv")]);
    }

    private static Sound Notes(string chord) => Sound.Of(Chord.Parse(chord), Timbre.Sine);

    /// <summary>A crotchet for each chord.</summary>
    private static byte[] Midi(params byte[][] chords)
    {
        var track = new List<byte>();
        foreach (byte[] keys in chords)
        {
            track.AddRange(keys.SelectMany(key => new byte[] { 0, 0x90, key, 64 }));
            track.AddRange(keys.SelectMany((key, k) => new byte[] { (byte)(k == 0 ? 96 : 0), 0x80, key, 0 }));
        }

        track.AddRange([0, 0xFF, 0x2F, 0]);
        return [.. "MThd"u8, 0, 0, 0, 6, 0, 0, 0, 1, 0, 96, .. "MTrk"u8, 0, 0, 0, (byte)track.Count, .. track];
    }
}
