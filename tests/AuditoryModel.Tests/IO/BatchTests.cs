namespace AuditoryModel.Tests;

public class BatchTests : Scratch
{
    private const int Files = 9;

    public BatchTests()
    {
        Directory.CreateDirectory(At("corpus/deep"));
        for (int n = 0; n < Files - 3; n++)
            Save(Invariant($"corpus/{n}.wav"), Signals.Noise(n, 0.3));
        Save("corpus/deep/no ending", Signals.JustFifth);
        Save("corpus/=1+1.WAV", Signals.JustFifth);
        Save("corpus/broken.wav", "RIFF");
        Save("corpus/notes.txt", "not a sound");
        Save("corpus/._0.wav", "a resource fork");
    }

    [Fact]
    public void A_folder_gives_a_row_per_sound_and_model_and_one_per_bad_file()
    {
        var run = RunBatch("out.csv");
        string[] lines = File.ReadAllLines(At("out.csv"));

        Assert.Equal(1, run.Status);
        Assert.Equal("sound,model,value,error,revision", lines[0]);
        Assert.Equal(1 + 2 * (Files - 1) + 1, lines.Length);
        Assert.Single(lines, line => line.StartsWith("broken.wav,,,", StringComparison.Ordinal));
        Assert.Single(lines, line => line.StartsWith("'=1+1.WAV,sc,87.", StringComparison.Ordinal));
        Assert.Single(lines, line => line.StartsWith("deep/no ending,sc,87.", StringComparison.Ordinal));
        Assert.Matches("\"versions\":\\[\"1\\..*\"level\":\"60\"", File.ReadLines(At("out.csv.jsonl")).First());
    }

    [Fact]
    public void A_record_that_ends_at_any_byte_resumes_to_the_same_rows_and_redoes_only_the_rest()
    {
        var corpus = Corpus.InFolder(At("corpus"));
        int opened = 0;
        var options = new BatchOptions([Models.SensoryConsonance], new Dictionary<string, string>())
        {
            Open = row => Interlocked.Increment(ref opened) > 0 ? row.ToSound() : null!,
        };
        var unbroken = Batch.Run(corpus, At("out.csv"), options).Select(result => result.Values?[0]).ToList();
        byte[] record = File.ReadAllBytes(At("out.csv.jsonl"));
        for (int length = Array.IndexOf(record, (byte)'\n') + 1; length <= record.Length; length += 37)
        {
            Save("out.csv.jsonl", record[..length]);
            opened = 0;
            Assert.Equal(unbroken, Batch.Run(corpus, At("out.csv"), options).Select(result => result.Values?[0]));
            Assert.Equal(Files + 1 - record[..length].Count(value => value == '\n'), opened);
        }
    }

    [Fact]
    public void A_process_killed_again_and_again_ends_with_the_rows_of_an_unbroken_run()
    {
        string table = Save(
            "table.csv",
            "id,chord\n" + string.Concat(Enumerable.Range(0, 400).Select(cents => Invariant($"{cents},A4 +{cents}c\n"))));
        Run.Ok("batch", table, "-o", At("unbroken.csv"));
        foreach (int bytes in new[] { 0, 3000, 12_000 })
        {
            using var process = Shell.Start("dotnet", [Shell.Auditory, "batch", table, "-o", At("killed.csv")]);
            while (!process.HasExited
                && !(new FileInfo(At("killed.csv.jsonl")) is { Exists: true } record && record.Length > bytes))
            {
                Thread.Sleep(1);
            }

            process.Kill();
            process.WaitForExit();
        }

        Assert.Contains("already done", Run.Ok("batch", table, "-o", At("killed.csv")).Error, StringComparison.Ordinal);
        Assert.Equal(File.ReadAllText(At("unbroken.csv")), File.ReadAllText(At("killed.csv")));
    }

    [Fact]
    public void Other_settings_are_refused_and_a_changed_file_is_measured_again()
    {
        RunBatch("out.csv");
        string before = File.ReadAllText(At("out.csv"));
        Assert.Contains(
            "other settings (level 60, not 70)", RunBatch("out.csv", "--level", "70").Error, StringComparison.Ordinal);
        Assert.Contains("other settings (model", RunBatch("out.csv", "--model", "sethares").Error, StringComparison.Ordinal);
        Assert.Equal(before, File.ReadAllText(At("out.csv")));

        Save("corpus/broken.wav", Signals.JustFifth);
        var run = RunBatch("out.csv", "--level", "60");
        Assert.Equal(0, run.Status);
        Assert.Equal(
            "auditory: note: left out 1 hidden file or folder, 1 file that is not audio\n"
            + $"auditory: {Files - 1} of {Files} sounds were already done\n",
            run.Error);
    }

    [Fact]
    public void Merged_shards_are_the_unbroken_run_and_a_missing_or_foreign_shard_is_refused()
    {
        RunBatch("whole.csv");
        string[] shards = [.. Enumerable.Range(1, 4).Reverse().Select(shard => At(Invariant($"{shard}.csv")))];
        for (int shard = 1; shard <= 4; shard++)
            RunBatch(Invariant($"{shard}.csv"), "--shard", Invariant($"{shard}/4"));
        Run.Of(["merge", .. shards, "-o", At("merged.csv")]);
        Assert.Equal(File.ReadAllText(At("whole.csv")), File.ReadAllText(At("merged.csv")));

        Run.Refuses("shard 4 of 4 is missing", ["merge", .. shards[1..], "-o", At("merged.csv")]);
        RunBatch("4.csv", "--shard", "4/4", "--level", "50", "--restart");
        Run.Refuses("has other settings", ["merge", .. shards, "-o", At("merged.csv")]);
    }

    [Fact]
    public void Other_results_and_foreign_tables_are_replaced_only_on_a_restart()
    {
        RunBatch("out.csv");
        string before = File.ReadAllText(At("out.csv")), mine = Save("mine.csv", "id,rating\na,1\n");
        string[] other = ["batch", At("corpus/deep"), "--model", "sc,hutchinson", "-o"];
        Run.Ok([.. other, At("part.csv")]);

        Run.Refuses("holds the results of other sounds", [.. other, At("out.csv")]);
        Run.Refuses("holds the results of other sounds", "merge", At("part.csv"), "-o", At("out.csv"));
        Run.Refuses("was not written by a batch", [.. other, mine]);
        Run.Refuses("was not written by a batch", "merge", At("part.csv"), "-o", mine);
        Assert.Equal((before, "id,rating\na,1\n"), (File.ReadAllText(At("out.csv")), File.ReadAllText(mine)));

        Run.Ok("merge", At("part.csv"), "-o", At("out.csv"), "--restart");
        Assert.Equal(File.ReadAllText(At("part.csv")), File.ReadAllText(At("out.csv")));
    }

    [Fact]
    public void The_rows_follow_a_corpus_that_loses_a_few_files()
    {
        RunBatch("out.csv");
        File.Delete(At("corpus/0.wav"));
        RunBatch("out.csv");
        RunBatch("fresh.csv");
        Assert.Equal(File.ReadAllText(At("fresh.csv")), File.ReadAllText(At("out.csv")));
    }

    private Run RunBatch(string output, params string[] more) =>
        Run.Of(["batch", At("corpus"), "-o", At(output), "--model", "sc,hutchinson", .. more]);
}
