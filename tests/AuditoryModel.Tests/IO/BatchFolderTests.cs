namespace AuditoryModel.Tests;

public class BatchFolderTests : Scratch
{
    /// <summary>Runs each job at once, and keeps the last one's exit status.</summary>
    private const string MockSbatch = """
        #!/usr/bin/env bash
        tasks=1
        while [[ $1 == --* ]]; do
            case $1 in
                --array=*) tasks=${1##*-} ;;
                --output=*) log=${1#*=} ;;
            esac
            shift
        done
        cat >job
        for task in $(seq "$tasks"); do
            SLURM_ARRAY_TASK_ID=$task SLURM_CPUS_PER_TASK=1 bash job "${@:2}" >"${log//%a/$task}" 2>&1
            echo $? >status
        done
        echo 7
        """;

    public BatchFolderTests()
    {
        Directory.CreateDirectory(At("corpus/deep"));
        Save("corpus/a.wav", Signals.JustFifth);
        Save("corpus/deep/b.wav", Signals.JustFifth);
    }

    [Fact]
    public void A_subfolder_that_cannot_be_listed_gets_an_error_row()
    {
        var corpus = Walk(folder => folder.EndsWith("deep", StringComparison.Ordinal)
            ? throw new UnauthorizedAccessException()
            : FolderEntry.List(folder));
        var results = Batch.Run(corpus, At("out.csv"), new([Models.Hutchinson], new Dictionary<string, string>()));
        Assert.Equal(
            ["a.wav: ", "deep/: is a folder that cannot be read; check its permissions"],
            results.Select(result => $"{result.Sound}: {result.Error}"));
    }

    [Fact]
    public void Reparse_points_that_are_not_links_are_read()
    {
        var corpus = Walk(folder =>
            [.. FolderEntry.List(folder).Select(one => one with { Attributes = one.Attributes | FileAttributes.ReparsePoint })]);
        Assert.Equal(["a.wav", "deep/b.wav"], corpus.Select(row => row.Id));
    }

    [FactNeeding(Needs.Links)]
    public void Every_entry_has_a_row_or_is_counted_in_one_note()
    {
        Save("corpus/.hidden.wav", Signals.JustFifth);
        Save("corpus/notes.txt", "words");
        Save("corpus/deep/notes.txt", "words");
        Directory.CreateSymbolicLink(At("corpus/link"), At("corpus/deep"));
        File.CreateSymbolicLink(At("corpus/loop"), At("corpus/loop"));
        for (int pass = 0; pass < 2; pass++)
        {
            var run = Run.Of("batch", At("corpus"), "-o", At("corpus/out.csv"), "--model", "hutchinson");
            Assert.Equal(1, run.Status);
            Assert.StartsWith(
                "auditory: note: left out 1 hidden file or folder, 1 link to a folder, 2 files that are not audio\n",
                run.Error,
                StringComparison.Ordinal);
            Assert.StartsWith("loop,,,", File.ReadLines(At("corpus/out.csv")).Last(), StringComparison.Ordinal);
        }
    }

    [FactNeeding(Needs.Linux, Needs.Bash)]
    public void The_Slurm_merge_fails_and_says_why_when_the_shards_refuse_another_level()
    {
        Save("corpus/broken.wav", "RIFF");
        Save("sbatch", MockSbatch.ReplaceLineEndings("\n"));
        Save("slurm-batch.sh", Repository.Text("scripts/slurm-batch.sh"));
        Save("auditory", "#!/usr/bin/env bash\nexec dotnet \"$AUDITORY_DLL\" \"$@\"\n");
        Shell.Finish(Shell.Start("chmod", ["+x", "sbatch", "auditory"], Folder));
        Submit();
        string before = File.ReadAllText(At("all rows.csv"));
        Assert.Equal(4, File.ReadAllLines(At("all rows.csv")).Length);

        File.Delete(At("all rows.csv"));
        Assert.Matches("shard 1 of 2 did not finish: .*level 60, not 70", Submit("--level", "70"));
        Assert.Equal("1\n", File.ReadAllText(At("status")));
        Assert.False(File.Exists(At("all rows.csv")));

        Submit();
        Assert.Equal(before, File.ReadAllText(At("all rows.csv")));
    }

    private IReadOnlyList<SoundRow> Walk(Func<string, FolderEntry[]> list) => new FolderWalk(At("corpus"), new(), list).Run();

    private string Submit(params string[] options)
    {
        var run = Shell.Finish(Shell.Start(
            "bash",
            ["slurm-batch.sh", "2", "corpus", "all rows.csv", "--model", "hutchinson", .. options],
            Folder,
            ("PATH", $"{Folder}:{Environment.GetEnvironmentVariable("PATH")}"),
            ("AUDITORY_DLL", Shell.Auditory)));
        Assert.True(run.Status == 0, run.Error);
        return File.ReadAllText(At("all rows.csv.shards/merge.log"));
    }
}
