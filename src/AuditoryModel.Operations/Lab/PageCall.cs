using System.Text;
using System.Text.Json.Nodes;
using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

/// <summary>A call from the lab. The page shows the command line that gives the same, so messages keep its spelling.</summary>
internal sealed class PageCall : Call
{
    // The browser interprets the engine, a hundred times slower than the command runs it.
    private const double MostSeconds = 120;
    private const int MostNotes = 20_000;

    private readonly JsonArray rows = [];
    private readonly StringBuilder csv = new();
    private readonly List<string> messages = [];
    private string? error;

    public override bool TakesMatrices => false;

    /// <summary>Runs a command, and answers with its rows, their CSV, what it shows, its messages and its refusal.</summary>
    public static JsonObject Answer(string command, IEnumerable<(string Name, string Value)> given)
    {
        var call = new PageCall();
        JsonNode? shown = null;
        try
        {
            shown = call.Run(command, [.. given]);
        }
        catch (Exception failure) when (BadInputException.Covers(failure))
        {
            call.Fail(failure.Message);
        }

        return new()
        {
            ["rows"] = call.rows,
            ["csv"] = call.csv.ToString(),
            ["shown"] = shown,
            ["messages"] = ReportJson.Array(call.messages.Select(message => JsonValue.Create(message))),
            ["error"] = call.error,
        };
    }

    public override RowWriter Rows(params Column[] columns) =>
        new PageRows(columns, rows, new CsvRowWriter(new StringWriter(csv) { NewLine = "\n" }, columns));

    public override void Say(string message) => messages.Add(message);

    public override void Fail(string message)
    {
        base.Fail(message);
        error ??= message;
    }

    /// <summary>The limit that a file passes; null if it passes none.</summary>
    private static string? Excess(string path)
    {
        var source = AudioSource.OfFile(path, raw: null);
        if (source.ReadScore() is { } score)
            return score.Notes.Count > MostNotes ? Invariant($"{MostNotes} notes") : null;
        return source.Read(new()).Signal.IsWithin(MostSeconds) ? null : Invariant($"{MostSeconds} s of audio");
    }

    private JsonNode? Run(string command, List<(string Name, string Value)> given)
    {
        var operation = (command == "voices" ? new VoicesCommand() : Catalogue.Create(command))
            ?? throw new BadInputException($"'{command}' is not a command");
        operation.Give(command, given);
        foreach (var (_, path) in given.Where(option => option.Name == "file"))
        {
            if (BadInputException.About(path, () => Excess(path)) is { } limit)
                throw new BadInputException($"{path}: the lab takes {limit} at most; 'auditory chords' takes more");
        }

        operation.Execute(this);
        Finish();
        return HasFailed ? null : operation.Show();
    }

    private sealed class PageRows(Column[] columns, JsonArray rows, RowWriter csv) : RowWriter
    {
        public override void Add(params ReadOnlySpan<object?> cells)
        {
            csv.Add(cells);
            var row = new JsonObject();
            for (int c = 0; c < cells.Length; c++)
            {
                row[columns[c].Name] = cells[c] switch
                {
                    string text => text,
                    int whole => whole,
                    double number when double.IsFinite(number) => number,
                    _ => (JsonNode?)null,
                };
            }

            rows.Add((JsonNode)row);
        }

        public override void Flush() => csv.Flush();
    }
}
