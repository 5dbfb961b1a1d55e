using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

/// <summary>How the rows of a sound table become sounds.</summary>
internal sealed class TableOptions(string defaultTimbre = "saw")
{
    private readonly Option<bool> fromNotes = new("--from-notes") { Description = "Use a row's notes even where it has a file" };
    private readonly AudioOptions audio = new();
    private readonly ColumnOptions columns = new();

    public NoteOptions Notes { get; } = new(defaultTimbre);

    public LevelOptions Level { get; } = new();

    public Symbol[] Symbols => [fromNotes, .. columns.Symbols, .. Notes.Symbols, .. Level.Symbols, .. audio.Symbols];

    public SoundTableOptions Read(ParseResult parsed) => Notes.Read(parsed) with { FromNotes = parsed.GetValue(fromNotes) };

    /// <summary>The sheet and columns to read, and where to tell how they were read.</summary>
    public SoundTableOptions Layout(ParseResult parsed, Terminal terminal, string path) =>
        columns.Apply(new(), parsed, terminal, path);

    public IReadOnlyList<SoundRow> Rows(ParseResult parsed, Terminal terminal, string path)
    {
        var options = columns.Apply(Read(parsed), parsed, terminal, path);
        Level.Read(parsed);
        return BadInputException.About(path, () => SoundTable.Read(path, options));
    }

    /// <summary>What decides the sound of a row.</summary>
    public Dictionary<string, string> Settings(ParseResult parsed)
    {
        var (level, part) = (Level.Read(parsed), audio.Read(parsed));
        return new(Notes.Settings(parsed))
        {
            [level.IsFullScale ? "full-scale" : "level"] = Invariant($"{level.Db}"),
            ["from-notes"] = $"{parsed.GetValue(fromNotes)}",
            ["start"] = Invariant($"{part.StartSeconds}"),
            ["end"] = part.EndSeconds is { } end ? Invariant($"{end}") : "none",
            ["channel"] = part.Channel is { } channel ? Invariant($"{channel}") : "mean",
            ["raw"] = part.Raw is { } raw ? Invariant($"{raw.Encoding}, {raw.SampleRate} Hz, {raw.Channels} channels") : "none",
        };
    }

    public Sound Open(ParseResult parsed, Terminal terminal, SoundRow row) =>
        row.ToSound(audio.Read(parsed, terminal, row.File ?? row.Id)).At(Level.Read(parsed));

    /// <summary>
    /// Measures the rows on all cores. The bad ones are reported and left out, and so are the models that cannot take them all.
    /// </summary>
    public (List<Model> Models, List<(SoundRow Row, double[] Values)> Rows) Measure(
        ParseResult parsed, Terminal terminal, IReadOnlyList<SoundRow> rows, List<Model> models, Refusals refusals)
    {
        var measured = terminal.Each(rows, Name, row => Models.MeasureEach(Open(parsed, terminal, row), models));
        var kept = new List<int>();
        for (int m = 0; m < models.Count; m++)
        {
            int refused = measured.FindIndex(one => one.Result[m].Refusal is not null);
            if (refused < 0)
                kept.Add(m);
            else
                refusals.Add(Name(measured[refused].Item), models[m], measured[refused].Result[m].Refusal!);
        }

        refusals.Finish();
        if (kept.Count == 0)
            throw new BadInputException("none of the models can take every row");
        return (kept.ConvertAll(m => models[m]),
            measured.ConvertAll(one => (one.Item, kept.Select(m => one.Result[m].Value).ToArray())));

        static string Name(SoundRow row) => row.File ?? row.Id;
    }
}
