using System.Globalization;
using AuditoryModel.IO;

namespace AuditoryModel.Operations;

internal sealed class BatchCommand() : Operation(
    "Measures a folder or a sound table on all cores; run it again to resume",
    "auditory synth --chord Cmaj -o chord.wav && auditory batch . -o results.csv --model sc,hutchinson")
{
    private readonly TableArgument source = new("source", "A folder of audio files, or a sound table");
    private readonly OutputOption output = new("FILE.csv", "The results. Their settings and progress are kept in FILE.csv.jsonl");
    private readonly TextOption shard = new("shard", "I/N", "Measure every Nth sound, from the Ith; see 'merge'");
    private readonly SwitchOption restart = BatchCsv.RestartOption();
    private readonly SwitchOption retry =
        new("retry-errors", "Try again the sounds that failed, or that an earlier release refused");
    private readonly SwitchOption chords =
        new("chords", "Give each piece's mean and spread over its chords, and take scores too (implied by scores alone)");
    private readonly ChoiceOption<Intonation> intonation = PieceOptions.IntonationOption();
    private readonly TableOptions table = new();
    private readonly ModelOptions models = new("sc");
    private string? leftOut;

    protected override Option[] Declared =>
        [.. source.All, output, shard, restart, retry, chords, intonation, .. models.All, .. table.All];

    protected override void Run(Call call)
    {
        string name = source.Name;
        var chosen = models.Read(call);
        var settings = new Dictionary<string, string>([.. models.Settings(), .. table.Settings()]);

        // Mistyped note options are refused for a folder too.
        table.Read();
        var (corpus, byChord) = Find(call);
        if (byChord)
        {
            settings[BatchCsv.ByChordSetting] = $"with {intonation.Read()} intonation";
            chosen = models.IsGiven ? chosen : models.Read(otherwise: PieceOptions.DefaultModels);
        }
        else
        {
            call.Unused("without --chords", intonation);
            table.WarnOfUnused(call, corpus);
        }

        var files = corpus.Select(row => row.File).OfType<string>().Where(CanBeReached);
        string path = output.Read([".csv"], [name, .. table.Notes.Files(), .. models.Files(), .. files]);
        if (!restart.IsOn)
            BatchCsv.RefuseForeign(path);
        if (!restart.IsOn && !byChord && BatchCsv.IsByChord(path))
            throw new BadInputException($"{path} was started chord by chord; add --chords to go on, or choose another output");

        int? doneAtStart = null;
        var results = Batch.Run(corpus, path, new(chosen, settings)
        {
            Shard = Shard(shard.Given ?? "1/1"),
            Open = row => table.Open(call, row),
            ByChord = byChord ? (row, resumed) => table.Follow(call, row, resumed, intonation) : null,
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

    /// <summary>The rows, and whether they are measured chord by chord.</summary>
    private (IReadOnlyList<SoundRow> Rows, bool ByChord) Find(Call call)
    {
        if (!source.IsFolder)
        {
            var rows = table.Rows(call, source);
            return (rows, chords.IsOn || rows.All(IsScore));
        }

        var all = InFolder(takesScores: true);
        if (chords.IsOn || all.All(IsScore))
            return (all, true);
        if (!all.Any(IsScore))
            return (all, false);
        var recordings = InFolder(takesScores: false);
        leftOut += "; --chords takes the scores too";
        return (recordings, false);
    }

    private IReadOnlyList<SoundRow> InFolder(bool takesScores)
    {
        var search = new CorpusOptions
        {
            EveryFile = table.Audio.Read().Raw is not null,
            Scores = takesScores,
            Except = [output.Value, output.Value + ".jsonl"],
            OnNote = note => leftOut = note,
        };
        return table.InChannels(BadInputException.About(source.Name, () => Corpus.Find(source.Name, search)));
    }

    private static bool IsScore(SoundRow row) => row.File is { } file && ScoreFile.MayBeScore(file);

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
