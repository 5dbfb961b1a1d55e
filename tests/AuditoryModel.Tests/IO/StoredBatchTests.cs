namespace AuditoryModel.Tests;

/// <summary>
/// The records and results in Release1.1 were written by that release from chords.csv: "finished" with
/// <see cref="AllModels"/>, "families" with <see cref="Families"/>, and the two shards with
/// <see cref="ShardSettings"/>.
/// </summary>
public class StoredBatchTests : Scratch
{
    private const string AllModels = "--model all";
    private const string Families = "--model sound-quality,sc,chord";
    private const string ShardSettings = "--model sc,pleasantness,hutchinson --channels 32 --cross-tone --timbre harmonics:11";

    private string Output => At("out.csv");

    private string Record => At("out.csv.jsonl");

    [Fact]
    public void A_record_opens_whole()
    {
        var (header, results) = Read(Stored("finished.csv.jsonl"));
        string[][] rows = [.. File.ReadLines(Stored("finished.csv")).Skip(1).Select(line => line.Split(','))];

        Assert.Equal(["1.1.0"], header.Versions);
        Assert.True(header.HoldsWholeCatalogue());
        Assert.NotNull(header.Finished);
        Assert.Equal(4 * 27, rows.Length);
        Assert.Equal(
            rows.Select(row => $"{row[0]} {row[1]} {row[2]} {row[4]}"),
            from result in results
            from pair in header.ListModels().Zip(result.Values!)
            select Invariant($"{result.Sound} {pair.First.Id} {pair.Second:G10} {pair.First.Revision}"));
    }

    [Theory]
    [InlineData("finished", AllModels, 4)]
    [InlineData("shard-2", ShardSettings + " --shard 2/2", 2)]
    public void A_finished_batch_gives_its_results_again_without_measuring(string name, string options, int sounds)
    {
        File.Copy(Stored(name + ".csv.jsonl"), Record);
        var run = Resume(options);

        Assert.Contains(Invariant($"{sounds} of {sounds} sounds were already done"), run.Error, StringComparison.Ordinal);
        Assert.Equal(File.ReadAllLines(Stored(name + ".csv")), File.ReadAllLines(Output));
    }

    [Theory]
    [InlineData("finished", AllModels)]
    [InlineData("families", Families)]
    [InlineData("shard-2", ShardSettings + " --shard 2/2")]
    public void An_interrupted_batch_resumes_to_its_values_and_records_both_versions(string name, string options)
    {
        var (stored, expected) = Read(Stored(name + ".csv.jsonl"));
        string[] lines = File.ReadAllLines(Stored(name + ".csv.jsonl"));
        lines[0] = lines[0].Replace($"\"{stored.Finished}\"", "null", StringComparison.Ordinal);
        File.WriteAllLines(Record, lines[..^1]);
        var run = Resume(options);
        var (header, results) = Read(Record);

        Assert.Contains(Invariant($"{expected.Count - 1} of {expected.Count} sounds were"), run.Error, StringComparison.Ordinal);
        Assert.Equal(["1.1.0", typeof(Model).Assembly.GetName().Version!.ToString(3)], header.Versions);
        Assert.Equal(stored.ListModels(), header.ListModels());
        Assert.Equal(expected.Select(result => result.Sound), results.Select(result => result.Sound));

        // Another vector width rounds differently.
        Assert.All(expected[^1].Values!.Zip(results[^1].Values!), pair =>
            Assert.Equal(pair.First, pair.Second, 1e-3 * Math.Max(1, Math.Abs(pair.First))));
    }

    [Fact]
    public void A_later_model_that_is_asked_for_by_itself_is_not_dropped()
    {
        File.Copy(Stored("shard-2.csv.jsonl"), Record);
        string[] options = Run.Words(ShardSettings.Replace("hutchinson", "hutchinson,leq", StringComparison.Ordinal));
        Run.Refuses("other settings", ["batch", Stored("chords.csv"), "-o", Output, "--shard", "2/2", .. options]);
    }

    [Fact]
    public void Shards_merge_into_the_order_of_their_table()
    {
        Run.Ok("merge", Stored("shard-2.csv"), Stored("shard-1.csv"), "-o", Output);
        string[] first = File.ReadAllLines(Stored("shard-1.csv"));
        string[] second = File.ReadAllLines(Stored("shard-2.csv"));

        Assert.Equal([.. first[..4], .. second[1..4], .. first[4..], .. second[4..]], File.ReadAllLines(Output));
    }

    [Fact]
    public void A_shard_merges_with_one_of_this_release()
    {
        Resume(ShardSettings + " --shard 2/2");
        Run.Ok("merge", Stored("shard-1.csv"), Output, "-o", At("merged.csv"));
        var (header, results) = Read(At("merged.csv.jsonl"));

        Assert.Equal(2, header.Versions.Length);
        Assert.Equal(["major", "minor", "fifth", "tritone"], results.Select(result => result.Sound));
    }

    private static string Stored(string name) =>
        Path.Combine(Repository.Root, "tests", "AuditoryModel.Tests", "IO", "Release1.1", name);

    private static (BatchHeader Header, List<BatchResult> Results) Read(string record)
    {
        using var stream = File.OpenRead(record);
        return BatchRecord.Read(stream);
    }

    private Run Resume(string options) => Run.Ok(["batch", Stored("chords.csv"), "-o", Output, .. Run.Words(options)]);
}
