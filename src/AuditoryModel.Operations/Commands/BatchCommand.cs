using System.Globalization;
using AuditoryModel.IO;

namespace AuditoryModel.Operations;

internal sealed class BatchCommand() : Operation(
    "Measures a folder or a sound table on all cores; run it again to resume",
    "auditory synth --chord Cmaj -o chord.wav && auditory batch . -o results.csv --model sc,hutchinson")
{
    private readonly TableArgument source = new("corpus", "A folder of audio files, or a sound table");
    private readonly OutputOption output = new("FILE.csv", "The results. Their settings and progress are kept in FILE.csv.jsonl");
    private readonly TextOption shard = new("shard", "I/N", "Measure every Nth sound, from the Ith; see 'merge'");
    private readonly SwitchOption restart = BatchCsv.RestartOption();
    private readonly SwitchOption retry =
        new("retry-errors", "Try again the sounds that failed, or that an earlier release refused");
    private readonly TableOptions table = new();
    private readonly ModelOptions models = new("sc");

    protected override Option[] Declared =>
        [.. source.All, output, shard, restart, retry, .. models.All, .. table.All];

    protected override void Run(Call call)
    {
        string name = source.Name;
        var chosen = models.Read(call);
        var settings = new Dictionary<string, string>([.. models.Settings(), .. table.Settings()]);
        string? leftOut = null;
        string target = output.Value;
        var search = new CorpusOptions
        {
            EveryFile = settings["raw"] != "none",
            Except = [target, target + ".jsonl"],
            OnNote = note => leftOut = note,
        };

        // Mistyped note options are refused for a folder too.
        table.Read();
        var corpus = source.IsFolder
            ? table.InChannels(BadInputException.About(name, () => Corpus.Find(name, search)))
            : table.Rows(call, source);
        var files = corpus.Select(row => row.File).OfType<string>().Where(CanBeReached);
        string path = output.Read([".csv"], [name, .. table.Notes.Files(), .. files]);
        if (!restart.IsOn)
            BatchCsv.RefuseForeign(path);

        int? doneAtStart = null;
        var results = Batch.Run(corpus, path, new(chosen, settings)
        {
            Shard = Shard(shard.Given ?? "1/1"),
            Open = row => table.Open(call, row),
            Restart = restart.IsOn,
            RetryErrors = retry.IsOn,
            OnProgress = (done, _) => doneAtStart ??= done,
            Pinned = models.NamedWithRevision(),
            OnNote = note => call.Say($"note: {note}"),
        });
        if (leftOut is not null)
            call.Say($"note: {leftOut}");
        if (doneAtStart > 0)
            call.Remark(Invariant($"{doneAtStart} of {results.Count} sounds were already done"));
        BatchCsv.Write(path, Batch.ModelsOf(path), results, call);
    }

    /// <summary>A link that leads nowhere cannot be the output, and must not end the batch: it gets an error row.</summary>
    private static bool CanBeReached(string file)
    {
        try
        {
            File.ResolveLinkTarget(file, returnFinalTarget: true);
            return true;
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            return false;
        }
    }

    private static (int, int) Shard(string text) => text.Split('/') is [var index, var count]
        && int.TryParse(index, CultureInfo.InvariantCulture, out int i)
        && int.TryParse(count, CultureInfo.InvariantCulture, out int n)
        ? (i, n)
        : throw new BadInputException($"--shard takes I/N, such as 2/8, not '{text}'");
}
