namespace AuditoryModel.Tests;

public class TuningTests : Scratch
{
    [Theory]
    [InlineData("19edo", "C4 C#4 Db4 D4 E#4 Fb4 B#3 Cb4 A4 C5", "0 1 2 3 7 7 -1 -1 14 19")]
    [InlineData("31edo", "C4 C#4 Db4 E4 G4 Bb2", "0 2 3 10 18 -36")]
    [InlineData("19edo", "Ebm7", "5 10 16 21")]
    [InlineData("12edo", "C#4 Db4 A4", "1 1 9")]
    public void Notes_lie_where_their_spelling_puts_them(string name, string notes, string stepsFromC4)
    {
        var tuning = Temperaments.Find(name)!;
        var keyboard = new Keyboard(tuning, a4Hz: 415);
        var steps = Chord.Parse(notes, keyboard.Hz).FrequenciesHz.Select(
            hz => tuning.Notes * Math.Log2(hz / keyboard.Hz(new('C', 0, 4))));
        Assert.Equal(Repository.Numbers(stepsFromC4), steps.Select(step => Math.Round(step, 6)));
        Assert.Equal(415, keyboard.Hz(new('A', 0, 4)));
    }

    [Fact]
    public void The_tuning_reaches_chords_and_tables()
    {
        Assert.Equal(264, Run.Json("pitch", "--chord", "C4", "--tuning", "just")[0].Number("frequency_hz"), 0.01);
        Run.Ok("synth", Save("keys.csv", "id,midi\nc,60\n"), "--tuning", "just", "--a4", "415", "-o", Folder);
        Assert.Equal(249, Run.Json("pitch", At("c.wav"))[0].Number("frequency_hz"), 0.01);
    }

    [Fact]
    public void Other_sizes_are_judged_by_their_nearest_triads()
    {
        var index = new TriadIndex();
        Assert.Equal(index.Score(Temperaments.Equal(12)), index.Score(Temperaments.Equal(24)));

        // In 19 tones every major triad is 6 and 11 steps, and every minor one 5 and 11.
        double Triad(int third) => (Models.Vassilakis with { CrossToneOnly = true })
            .Measure(Sound.Of(Chord.FromHz(263, 263 * Math.Pow(2, third / 19.0), 263 * Math.Pow(2, 11 / 19.0)), index.Timbre));
        Assert.Equal((2.32 * Triad(6) + 0.99 * Triad(5)) / 3.31, index.Score(Temperaments.Equal(19)).Mean, 1e-7);
        Assert.Equal(19, index.Keys(Temperaments.Equal(19)).Count);
    }

    [Fact]
    public void A_model_of_consonance_ranks_its_highest_mean_first()
    {
        var rows = Run.Json("temperament", "rank", "equal", "just", "--model", "sc", "--key-weights", "1,0,0,0,0,0,0,0,0,0,0,0");
        Assert.Equal(["just", "equal"], rows.Select(row => row.Text("name")));
        Assert.True(rows[0].Number("mean") > rows[1].Number("mean"));
    }

    [Fact]
    public void Rank_takes_4000_files_and_reports_the_bad_ones_without_stopping()
    {
        string[] files = [.. Enumerable.Range(0, 4000).Select(n => Save(Invariant($"{n}.scl"), (n % 1000) switch
        {
            0 => "broken\n2\nnonsense\n",
            1 => "tritave\n1\n3/1\n",
            _ => "twelve\n12\n"
                + string.Concat(Enumerable.Range(1, 11).Select(key => Invariant($"{100 * key + n * key % 17 - 8}.\n"))) + "2/1\n",
        }))];
        var run = Run.Of(["temperament", "rank", "--format", "json", .. files]);

        Assert.Equal(1, run.Status);
        Assert.Equal(3996, run.Rows.Length);
        Assert.Equal(4, run.Error.Split('\n').Count(line => line.Contains("line 3", StringComparison.Ordinal)));
        Assert.All(run.Rows[^4..], row => Assert.Null(row.Text("mean")));
    }
}
