namespace AuditoryModel.IO;

/// <summary>How the rows of a sound table become sounds.</summary>
public sealed record SoundTableOptions
{
    /// <summary>The timbre of notes in rows that name none.</summary>
    public Timbre Timbre { get; init; } = Timbre.Saw;

    /// <summary>The frequency of a note in Hz; equal temperament at A4 = 440 Hz if null.</summary>
    public Func<Note, double>? Tuning { get; init; }

    /// <summary>The language of the note names; English by default.</summary>
    public NoteNames NoteNames { get; init; }

    /// <summary>Whether a row's notes win over its file.</summary>
    public bool FromNotes { get; init; }

    /// <summary>The columns to read, where their names are not the usual ones.</summary>
    public TableColumns Columns { get; init; } = new();

    /// <summary>The name of a workbook's sheet; if null, the first visible one that holds a table.</summary>
    public string? Sheet { get; init; }

    /// <summary>Told if the table's code page had to be guessed, rows were left out, or two names look alike.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Told which columns were recognised by another name, and how many rows were averaged.</summary>
    public Action<string>? OnNote { get; init; }
}

/// <summary>
/// Reads a CSV or <c>.xlsx</c> with at least one of <c>file</c> (relative to the table), <c>chord</c> and <c>midi</c>.
/// It may have <c>id</c>, <c>timbre</c>, <c>listener</c>, and <c>rating</c> or <c>dissonance</c>.
/// </summary>
public static class SoundTable
{
    internal const string Expected =
        "'file', 'chord' or 'midi'; choose a column with --file-column or --chord-column, or a workbook's --sheet";

    /// <summary>The sounds of a table, in order. Rows with the same id and sound become one.</summary>
    /// <exception cref="BadInputException">The file is not such a table. The message names the line.</exception>
    public static IReadOnlyList<SoundRow> Read(string path, SoundTableOptions? options = null)
    {
        options ??= new();
        string text = TableFile.Read(path, names => ColumnFinder.HeaderScore(names, options.Columns), options);
        return Parse(text, Path.GetDirectoryName(path) ?? "", options);
    }

    /// <summary>Rows for chords that are listed in code.</summary>
    public static IReadOnlyList<SoundRow> Of(IEnumerable<(string Name, string Chord)> chords, SoundTableOptions options) =>
        [.. chords.Select(row => new SoundRow(
            row.Name, null, [], () => Chord.Parse(row.Chord, options.Tuning, options.NoteNames), () => options.Timbre)
        {
            Notes = row.Chord,
        })];

    internal static List<SoundRow> Parse(string text, string folder, SoundTableOptions options)
    {
        var table = TextTable.Parse(
            text, names => ColumnFinder.HeaderScore(names, options.Columns), Expected, Limits.MaxTableRows);
        var columns = new ColumnFinder(table, options.Columns, options.OnNote).ForSounds();
        table.LeaveOutTotals(row => SoundCells(row, columns) is var cells
            && new[] { cells.File, cells.Chord, cells.Midi }.OfType<string>().All(TableTrimmings.IsTotalLabel)
            && (cells.File is null || !File.Exists(InputFile.Locate(cells.File, folder))));
        var timbres = table.Rows.Select(row => row.Text(columns.Timbre)).OfType<string>().Distinct()
            .ToDictionary(name => name, name => new Lazy<Timbre>(() => TimbreFile.Resolve(name, folder)));
        var sounds = table.Rows.GroupBy(row => Id(row, columns)).Select(rows =>
        {
            var row = rows.First();
            var cells = SoundCells(row, columns);
            if (rows.FirstOrDefault(other => SoundCells(other, columns) != cells) is { } clash)
            {
                throw clash.Bad(Invariant(
                    $"the id '{rows.Key}' is already used on line {row.Line} for another sound; rename it, or use --id-column"));
            }

            string? file = options.FromNotes && (cells.Chord ?? cells.Midi) is not null ? null : cells.File;
            string place = Invariant($"line {row.Line}");
            string? timbre = TimbreSource(cells.Timbre, folder);
            return new SoundRow(
                rows.Key,
                file is null ? null : InputFile.Locate(file, folder),
                Ratings(rows, columns),
                () => BadInputException.About(place, () => Notes(cells, options.Tuning, options.NoteNames)),
                () => BadInputException.About(place, () => cells.Timbre is null ? options.Timbre : timbres[cells.Timbre].Value))
            {
                Notes = $"{cells.Chord ?? $"midi {cells.Midi}"}; {timbre}",
                OwnTimbre = timbre,
            };
        }).ToList();
        table.Warn(options.OnWarning);
        LookAlikes.Warn(table, "ids", row => Id(row, columns), options.OnWarning);
        LookAlikes.Warn(table, "listeners", row => row.Text(columns.Listener), options.OnWarning);
        if (Grouping(table, columns, sounds.Count) is { } note)
            options.OnNote?.Invoke(note);
        return sounds;
    }

    internal static double? Consonance(TextTable.Row row, TableColumns columns) =>
        row.Number(columns.Rating) ?? -row.Number(columns.Dissonance);

    private static SoundText SoundCells(TextTable.Row row, TableColumns columns) => new(
        row.Text(columns.File), PlainSpaces(row.Text(columns.Chord)), PlainSpaces(row.Text(columns.Midi)),
        row.Text(columns.Timbre));

    private static string? PlainSpaces(string? notes) => notes?.Replace('\u00A0', ' ').Replace('\u202F', ' ');

    private static string Id(TextTable.Row row, TableColumns columns)
    {
        if (columns.Id is not null)
            return row.Text(columns.Id) ?? throw row.Bad("the id is missing");
        var cells = SoundCells(row, columns);
        string notes = cells.File ?? cells.Chord ?? cells.Midi ?? throw row.Bad("the row has no notes and no file");
        return cells is { File: null, Timbre: not null } ? $"{notes} ({cells.Timbre})" : notes;
    }

    private static List<ListenerRating> Ratings(IEnumerable<TextTable.Row> rows, TableColumns columns)
    {
        var byListener = rows.Where(row => Consonance(row, columns) is not null)
            .ToLookup(row => row.Text(columns.Listener), row => Consonance(row, columns)!.Value);
        return
        [
            .. byListener.Where(own => own.Key is not null).Select(own => new ListenerRating(own.Key, own.Average())),
            .. byListener[null].Select(rating => new ListenerRating(null, rating)),
        ];
    }

    private static string? Grouping(TextTable table, TableColumns columns, int sounds)
    {
        int listeners = table.Rows.Select(row => row.Text(columns.Listener)).OfType<string>().Distinct().Count();
        if (sounds < table.Rows.Count)
        {
            string from = listeners > 0 ? Invariant($" from {listeners} listeners") : "";
            int unrated = table.Rows.Count(row => Consonance(row, columns) is null);
            string gaps = unrated > 0 && unrated < table.Rows.Count ? Invariant($"; {unrated} had no rating") : "";
            return Invariant($"{table.Rows.Count} rows{from} were averaged into {sounds} sounds{gaps}");
        }

        string? column = columns.File ?? columns.Chord ?? columns.Midi;
        return listeners > 1 && table.Rows.DistinctBy(row => SoundCells(row, columns)).Count() < sounds
            ? $"each row has its own id, so listeners are not averaged; --id-column {column} does that"
            : null;
    }

    private static string? TimbreSource(string? name, string folder) =>
        name is not null && InputFile.Locate(name, folder) is var path && File.Exists(path)
            ? $"{name}, {Corpus.Stamp(path)}"
            : name;

    private static Chord Notes(SoundText cells, Func<Note, double>? tuning, NoteNames names)
    {
        if (cells.Chord is { } chord)
            return Chord.Parse(chord, tuning, names);
        string midi = cells.Midi ?? throw new BadInputException("the row has no notes and no file");
        string[] words = midi.Replace(", ", " ").Split([' ', '\t', ';'], StringSplitOptions.RemoveEmptyEntries);
        return Chord.FromHz([.. words.SelectMany(Keys).Select(key =>
        {
            var note = Note.FromMidi((int)Math.Round(key));
            return (tuning?.Invoke(note) ?? note.EqualTemperedHz) * Cents.ToRatio(100 * (key - note.Midi));
        })]);

        static IEnumerable<double> Keys(string word) => word.Split(',', StringSplitOptions.RemoveEmptyEntries) switch
        {
            [var left, var right] when !word.Contains('.') =>
                throw new BadInputException(
                    $"midi '{word}' is ambiguous: write {left}.{right} for one key, or {left} {right} for two"),
            var keys => keys.Select(key => NumberText.Parse(key) is >= 0 and <= 127 and var number
                ? number
                : throw new BadInputException($"'{key}' is not a MIDI key from 0 to 127")),
        };
    }

    private readonly record struct SoundText(string? File, string? Chord, string? Midi, string? Timbre);
}
