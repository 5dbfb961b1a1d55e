using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>The results file of <c>batch</c> and <c>merge</c>.</summary>
internal static class BatchCsv
{
    /// <summary>The setting of a batch that goes chord by chord.</summary>
    public const string ByChordSetting = "chords";

    private static readonly Column[] Columns =
        [new("sound"), new("model"), new("value", "G4"), new("error"), new("revision", "0")];

    public static SwitchOption RestartOption() => new("restart", "Throw away what the output holds");

    /// <summary>A mistyped output would otherwise replace a table of the user's own.</summary>
    public static void RefuseForeign(string path)
    {
        if (new FileInfo(SystemPath.Of(path)) is not { Exists: true, Length: > 0 } || InputFile.Exists(path + ".jsonl"))
            return;
        using var reader = new StreamReader(path);

        // The results of release 1.0 end before the revision.
        string header = string.Join(',', Columns.SkipLast(1).Select(column => column.Name));
        var start = new char[header.Length];
        if (!header.StartsWith(new string(start, 0, reader.ReadBlock(start)), StringComparison.Ordinal))
            throw new BadInputException($"{path} was not written by a batch; choose another output, or add --restart");
    }

    public static bool IsByChord(string path) =>
        File.Exists(BatchRecord.PathFor(path)) && Batch.SettingsOf(path).ContainsKey(ByChordSetting);

    /// <summary>Writes the CSV, and says how many sounds failed.</summary>
    public static void Write(string path, IReadOnlyList<BatchModel> models, IReadOnlyList<BatchResult> results, Call call)
    {
        var settings = Batch.SettingsOf(path);
        bool isEach = settings.GetValueOrDefault("channel") == "each";
        Column[] shown = settings.ContainsKey(ByChordSetting) ? [.. Columns, new("spread", "G4")] : Columns;
        using var copy = new ChannelRows(call.BatchRows, isEach, shown);

        // Every release's catalogue starts with the twelve models of 1.0.
        bool isWhole = models.Count >= 12
            && models.Select(model => model.Id).SequenceEqual(Models.All.Take(models.Count).Select(model => model.Info.Id));
        var refused = new List<(string Model, string Reason)>();
        OutputFile.WriteText(path, writer =>
        {
            using var rows = new ChannelRows(columns => new CsvRowWriter(writer, columns), isEach, shown);
            foreach (var result in results)
            {
                if (result.Values is null)
                    Add(result.Sound, null, null, result.Error, null, null);
                foreach (var (m, value) in (result.Values ?? []).Index())
                {
                    string? refusal = result.Refusals?[m];
                    if (refusal is not null)
                        refused.Add((models[m].Id, refusal));
                    if (refusal is null || !isWhole)
                        Add(result.Sound, models[m].Id, value, refusal, models[m].Revision, result.Spreads?[m]);
                }
            }

            void Add(string label, params ReadOnlySpan<object?> cells)
            {
                var (sound, channel) = isEach ? ChannelRows.Split(label) : (label, null);
                rows.Add(channel, [sound, .. cells[..(shown.Length - 1)]]);
                copy.Add(channel, [sound, .. cells[..(shown.Length - 1)]]);
            }
        });
        if (refused.Count > 0 && isWhole)
            call.Say(Refusals.Note(refused));
        else if (refused.Count > 0)
            call.Fail($"{refused[0].Model} could not take some sounds; see the error column of {path}");
        if (results.FirstOrDefault(result => result.Error is not null) is { } first)
        {
            int failed = results.Count(result => result.Error is not null);
            call.Fail(Invariant(
                $"{failed} of {results.Count} sounds failed; see the error column of {path}. ")
                + $"The first is {first.Sound}: {first.Error}");
        }
    }
}
