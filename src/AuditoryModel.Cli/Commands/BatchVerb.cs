using System.CommandLine;
using System.Globalization;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

internal sealed class BatchVerb() : Verb(
    "batch",
    "Measures a folder or a sound table on all cores; run it again to resume",
    "auditory synth --chord Cmaj -o chord.wav && auditory batch . -o results.csv --model sc,hutchinson")
{
    private readonly Argument<string> source = new("corpus") { Description = "A folder of audio files, or a sound table" };
    private readonly OutputOption output = new("FILE.csv", "The results. Their settings and progress are kept in FILE.csv.jsonl");
    private readonly Option<string?> shard =
        new("--shard") { Description = "Measure every Nth sound, from the Ith; see 'merge'", HelpName = "I/N" };
    private readonly Option<bool> restart = BatchCsv.RestartOption();
    private readonly Option<bool> retry = new("--retry-errors") { Description = "Try again the sounds that failed" };
    private readonly TableOptions table = new();
    private readonly ModelOptions models = new("sc");

    protected override IEnumerable<Symbol> Symbols =>
        [source, output, shard, restart, retry, .. models.Symbols, .. table.Symbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string name = parsed.GetRequiredValue(source);
        var chosen = models.Read(parsed, terminal);
        var settings = new Dictionary<string, string>([.. models.Settings(parsed), .. table.Settings(parsed)]);
        string? leftOut = null;
        string target = parsed.GetRequiredValue(output);
        var search = new CorpusOptions
        {
            EveryFile = settings["raw"] != "none",
            Except = [target, target + ".jsonl"],
            OnNote = note => leftOut = note,
        };

        // Mistyped note options are refused for a folder too.
        table.Read(parsed);
        var corpus = Directory.Exists(name)
            ? BadInputException.About(name, () => Corpus.Find(name, search))
            : table.Rows(parsed, terminal, name);
        var files = corpus.Select(row => row.File).OfType<string>().Where(CanBeReached);
        string path = output.Read(parsed, [".csv"], [name, .. table.Notes.Files(parsed), .. files]);
        if (!parsed.GetValue(restart))
            BatchCsv.RefuseForeign(path);

        int? doneAtStart = null;
        var results = Batch.Run(corpus, path, new(chosen, settings)
        {
            Shard = Shard(parsed.GetValue(shard) ?? "1/1"),
            Open = row => table.Open(parsed, terminal, row),
            Restart = parsed.GetValue(restart),
            RetryErrors = parsed.GetValue(retry),
            OnProgress = (done, _) => doneAtStart ??= done,
            Pinned = NamedWithRevision(parsed),
            OnNote = note => terminal.Say($"note: {note}"),
        });
        if (leftOut is not null)
            terminal.Say($"note: {leftOut}");
        if (doneAtStart > 0)
            terminal.Say(Invariant($"{doneAtStart} of {results.Count} sounds were already done"));
        BatchCsv.Write(path, Batch.ModelsOf(path), results, terminal);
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

    /// <summary>The newest revision is the same model with or without its number, so only the words tell them apart.</summary>
    private static string[] NamedWithRevision(ParseResult parsed) =>
    [
        .. (parsed.GetValue<string[]>("--model") ?? [])
            .SelectMany(list => list.Split(',', ' '))
            .Where(id => id.Contains('@', StringComparison.Ordinal))
            .Select(id => Models.Find(id).Info.Id),
    ];

    private static (int, int) Shard(string text) => text.Split('/') is [var index, var count]
        && int.TryParse(index, CultureInfo.InvariantCulture, out int i)
        && int.TryParse(count, CultureInfo.InvariantCulture, out int n)
        ? (i, n)
        : throw new BadInputException($"--shard takes I/N, such as 2/8, not '{text}'");
}
