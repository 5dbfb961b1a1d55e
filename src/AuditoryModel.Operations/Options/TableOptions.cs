using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>How the rows of a sound table become sounds.</summary>
internal sealed class TableOptions
{
    private readonly SwitchOption fromNotes = new("from-notes", "Use a row's notes even where it has a file");
    private readonly AudioOptions audio = new();
    private readonly ColumnOptions columns = new();

    public TableOptions() => Level = new(audio);

    public NoteOptions Notes { get; } = new();

    public LevelOptions Level { get; }

    public Option[] All => [fromNotes, .. columns.All, .. Notes.All, .. Level.All, .. audio.All];

    public SoundTableOptions Read() => Notes.Read() with { FromNotes = fromNotes.IsOn };

    /// <summary>The sheet and columns to read, and where to tell how they were read.</summary>
    public SoundTableOptions Layout(Call call, string path) =>
        columns.Apply(new(), call, path);

    public IReadOnlyList<SoundRow> Rows(Call call, TableArgument table)
    {
        var options = columns.Apply(Read(), call, table.Name);
        Level.Read();
        return table.Rows(options);
    }

    /// <summary>What decides the sound of a row.</summary>
    public Dictionary<string, string> Settings()
    {
        var (level, part) = (Level.Read(), audio.Read());
        return new(Notes.Settings())
        {
            [level.IsFullScale ? "full-scale" : "level"] = Invariant($"{level.Db}"),
            ["from-notes"] = $"{fromNotes.IsOn}",
            ["start"] = Invariant($"{part.StartSeconds}"),
            ["end"] = part.EndSeconds is { } end ? Invariant($"{end}") : "none",
            ["channel"] = part.Channel is { } channel ? Invariant($"{channel}") : "mean",
            ["raw"] = part.Raw is { } raw ? Invariant($"{raw.Encoding}, {raw.SampleRate} Hz, {raw.Channels} channels") : "none",
        };
    }

    public Sound Open(Call call, SoundRow row) =>
        row.ToSound(audio.Read(call, row.File ?? row.Id)).At(Level.Read());

    /// <summary>
    /// Measures the rows on all cores. The bad ones are reported and left out, and so are the models that cannot take them all.
    /// </summary>
    public (List<Model> Models, List<(SoundRow Row, double[] Values)> Rows) Measure(
        Call call, IReadOnlyList<SoundRow> rows, List<Model> models, Refusals refusals)
    {
        var measured = call.Each(rows, Name, row => Models.MeasureEach(Open(call, row), models));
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
