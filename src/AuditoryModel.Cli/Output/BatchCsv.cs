using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

/// <summary>The results file of <c>batch</c> and <c>merge</c>.</summary>
internal static class BatchCsv
{
    private static readonly Column[] Columns = [new("sound"), new("model"), new("value"), new("error"), new("revision")];

    public static Option<bool> RestartOption() => new("--restart") { Description = "Throw away what the output holds" };

    /// <summary>A mistyped output would otherwise replace a table of the user's own.</summary>
    public static void RefuseForeign(string path)
    {
        if (new FileInfo(path) is not { Exists: true, Length: > 0 } || File.Exists(path + ".jsonl"))
            return;
        using var reader = new StreamReader(path);

        // The results of release 1.0 end before the revision.
        string header = string.Join(',', Columns.SkipLast(1).Select(column => column.Name));
        var start = new char[header.Length];
        if (!header.StartsWith(new string(start, 0, reader.ReadBlock(start)), StringComparison.Ordinal))
            throw new BadInputException($"{path} was not written by a batch; choose another output, or add --restart");
    }

    /// <summary>Writes the CSV, and says how many sounds failed.</summary>
    public static void Write(string path, IReadOnlyList<BatchModel> models, IReadOnlyList<BatchResult> results, Terminal terminal)
    {
        if (terminal.Format == OutputFormat.Json)
            terminal.WarnAtEnd("--format has no effect on a batch, which is always CSV");

        // Every release's catalogue starts with the twelve models of 1.0.
        bool isWhole = models.Count >= 12
            && models.Select(model => model.Id).SequenceEqual(Models.All.Take(models.Count).Select(model => model.Info.Id));
        var refused = new List<(string Model, string Reason)>();
        OutputFile.WriteText(path, writer =>
        {
            using var rows = RowWriter.Create(OutputFormat.Csv, writer, Columns);
            foreach (var result in results)
            {
                if (result.Values is null)
                    rows.Add(result.Sound, null, null, result.Error, null);
                foreach (var (m, value) in (result.Values ?? []).Index())
                {
                    string? refusal = result.Refusals?[m];
                    if (refusal is not null)
                        refused.Add((models[m].Id, refusal));
                    if (refusal is null || !isWhole)
                        rows.Add(result.Sound, models[m].Id, value, refusal, models[m].Revision);
                }
            }
        });
        if (refused.Count > 0 && isWhole)
            terminal.Say(Refusals.Note(refused));
        else if (refused.Count > 0)
            terminal.Fail($"{refused[0].Model} could not take some sounds; see the error column of {path}");
        if (results.FirstOrDefault(result => result.Error is not null) is { } first)
        {
            int failed = results.Count(result => result.Error is not null);
            terminal.Fail(Invariant(
                $"{failed} of {results.Count} sounds failed; see the error column of {path}. ")
                + $"The first is {first.Sound}: {first.Error}");
        }
    }
}
