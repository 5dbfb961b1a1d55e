using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>How the rows of a sound table become sounds.</summary>
internal sealed class TableOptions
{
    private readonly SwitchOption fromNotes = new("from-notes", "Use a row's notes even where it has a file");
    private readonly ColumnOptions columns = new();

    public TableOptions() => Level = new(Audio);

    public AudioOptions Audio { get; } = new();

    public NoteOptions Notes { get; } = new();

    public LevelOptions Level { get; }

    public Option[] All => [fromNotes, .. columns.All, .. Notes.All, .. Level.All, .. Audio.All];

    /// <summary>Measures a row chord by chord. A row without a file is a piece of one chord.</summary>
    public Harmony Follow(Call call, SoundRow row, IReadOnlyList<Model> models, ChoiceOption<Intonation> intonation)
    {
        var pieces = new PieceOptions(Notes, Level, Audio);
        var settings = pieces.Settings(models, fromNotes.IsOn) with { Intonation = pieces.Read(intonation) };
        if (row.File is not { } file)
        {
            var chord = Piece.Of(row.Chord.FrequenciesHz.Select(hz => new TimedNote(0, 1, hz)));
            return Harmony.Of(chord, settings with { Timbre = row.Timbre });
        }

        var named =
            new NamedSound(file, () => Open(call, row)) { OpenScore = AudioSource.OfFile(file, Audio.Read().Raw).ReadScore };
        var piece = pieces.Open(named);
        bool playsOwnTimbre = row.OwnTimbre is not null && (fromNotes.IsOn || !piece.IsHeard);
        return Harmony.Of(piece, playsOwnTimbre ? settings with { Timbre = row.Timbre } : settings);
    }

    public SoundTableOptions Read() => Notes.Read() with { FromNotes = fromNotes.IsOn };

    /// <summary>The sheet and columns to read, and where to tell how they were read.</summary>
    public SoundTableOptions Layout(Call call, string path) =>
        columns.Apply(new(), call, path);

    public IReadOnlyList<SoundRow> Rows(Call call, TableArgument table)
    {
        var options = columns.Apply(Read(), call, table.Name);
        Level.Read();
        return InChannels(table.Rows(options));
    }

    /// <summary>With <c>--channel each</c>, a row for each channel of each file.</summary>
    public IReadOnlyList<SoundRow> InChannels(IReadOnlyList<SoundRow> rows) =>
        Audio.IsEach ? [.. Cores.Map(rows, Channels).SelectMany(channels => channels)] : rows;

    /// <summary>What decides the sound of a row.</summary>
    public Dictionary<string, string> Settings()
    {
        var (level, part) = (Level.Read(), Audio.Read());
        var settings = new Dictionary<string, string>(Notes.Settings())
        {
            [level.IsFullScale ? "full-scale" : "level"] = Invariant($"{level.Db}"),
            ["from-notes"] = $"{fromNotes.IsOn}",
            ["start"] = Invariant($"{part.StartSeconds}"),
            ["end"] = part.EndSeconds is { } end ? Invariant($"{end}") : "none",
            ["channel"] = part.Channel is { } channel ? Invariant($"{channel}") : Audio.IsEach ? "each" : "mean",
            ["raw"] = part.Raw is { } raw ? Invariant($"{raw.Encoding}, {raw.SampleRate} Hz, {raw.Channels} channels") : "none",
        };
        if (Level.IsPerChannel)
            settings["calibrator"] = Corpus.Digest(Level.File());
        return settings;
    }

    public Sound Open(Call call, SoundRow row) =>
        Audio.Noting(row.ToSound(Audio.Read(call, row.File ?? row.Id))).At(Level.Read(row.Channel));

    /// <summary>Warns of the options that none of the rows can use, if each is measured as one sound.</summary>
    public void WarnOfUnused(Call call, IReadOnlyList<SoundRow> rows)
    {
        var written = rows.Where(row => row.File is null).ToList();
        if (written.Count == 0)
            call.Unused("on rows with a file, unless --from-notes takes their notes", Notes.ForNotesAlone);
        else if (written.TrueForAll(row => row.OwnTimbre is not null))
            call.Unused("where every row names its timbre", Notes.ForTimbre);
        if (written.Count == rows.Count)
            call.Unused("on rows without a file", Audio.All);
    }

    /// <summary>
    /// Measures the rows on all cores. The bad ones are reported and left out, and so are the models that cannot take them all.
    /// </summary>
    public (List<Model> Models, List<(SoundRow Row, double[] Values)> Rows) Measure(
        Call call, IReadOnlyList<SoundRow> rows, List<Model> models, Refusals refusals)
    {
        WarnOfUnused(call, rows);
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

        static string Name(SoundRow row) => ChannelRows.Label(row.File ?? row.Id, row.Channel);
    }

    /// <summary>A file that cannot be read keeps its one row, which fails when it is measured.</summary>
    private SoundRow[] Channels(SoundRow row)
    {
        try
        {
            // A pipe has no length, and cannot be read twice.
            if (row.File is null || Corpus.FollowLinks(row.File).Length == 0)
                return [row];
            int count = AudioFile.ReadChannels(row.File, Audio.Read()).Count;
            return [.. Enumerable.Range(1, count).Select(channel => row.InChannel(channel, ChannelRows.Label(row.Id, channel)))];
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            return [row];
        }
    }
}
