namespace AuditoryModel.IO;

/// <summary>How the rows of a sound table become sounds.</summary>
public sealed record SoundTableOptions
{
    /// <summary>The timbre of notes in rows that name none.</summary>
    public Timbre Timbre { get; init; } = Timbre.Saw;

    /// <summary>The frequency of a note in Hz; equal temperament at A4 = 440 Hz if null.</summary>
    public Func<Note, double>? Tuning { get; init; }

    /// <summary>Whether a row's notes win over its file.</summary>
    public bool FromNotes { get; init; }

    /// <summary>Told if the table's code page had to be guessed.</summary>
    public Action<string>? OnWarning { get; init; }
}

/// <summary>
/// Reads a CSV with <c>id</c> and at least one of <c>file</c> (relative to the table), <c>chord</c> and <c>midi</c>.
/// It may have <c>timbre</c>, and <c>rating</c> or <c>dissonance</c>.
/// </summary>
public static class SoundTable
{
    /// <summary>The rows of a table, in order.</summary>
    /// <exception cref="BadInputException">The file is not such a table. The message names the line.</exception>
    public static IReadOnlyList<SoundRow> Read(string path, SoundTableOptions? options = null) =>
        Parse(TextFile.Read(path, options?.OnWarning), Path.GetDirectoryName(path) ?? "", options ?? new());

    /// <summary>Rows for chords that are listed in code.</summary>
    public static IReadOnlyList<SoundRow> Of(IEnumerable<(string Name, string Chord)> chords, SoundTableOptions options) =>
        [.. chords.Select(row => new SoundRow(
            row.Name, null, null, () => Chord.Parse(row.Chord, options.Tuning), () => options.Timbre) { Notes = row.Chord })];

    internal static List<SoundRow> Parse(string text, string folder, SoundTableOptions options)
    {
        var table = TextTable.Parse(
            text,
            IsHeader,
            "'id' and one of 'file', 'chord' or 'midi'",
            Limits.MaxTableRows);
        if (table.Has("rating") && table.Has("dissonance"))
            throw new BadInputException("has both 'rating' and 'dissonance'; keep one");

        var lines = new Dictionary<string, int>();
        var timbres = new Dictionary<string, Lazy<Timbre>>();
        return table.Rows.ConvertAll(row =>
        {
            string id = row.Text("id") ?? throw row.Bad("the id is missing");
            if (!lines.TryAdd(id, row.Line))
                throw row.Bad(Invariant($"the id '{id}' is already used on line {lines[id]}"));
            string? file = options.FromNotes && (row.Text("chord") ?? row.Text("midi")) is not null ? null : row.Text("file");
            var timbre = row.Text("timbre") is not { } name ? new Lazy<Timbre>(options.Timbre)
                : timbres.TryGetValue(name, out var known) ? known
                : timbres[name] = new(() => TimbreFile.Resolve(name, folder));
            return new SoundRow(
                id,
                file is null ? null : InputFile.Locate(file, folder),
                Consonance(row),
                () => BadInputException.About(Invariant($"line {row.Line}"), () => Notes(row, options.Tuning)),
                () => BadInputException.About(Invariant($"line {row.Line}"), () => timbre.Value))
            {
                Notes = $"{row.Text("chord") ?? $"midi {row.Text("midi")}"}; {TimbreSource(row.Text("timbre"), folder)}",
            };
        });
    }

    internal static bool IsHeader(string[] names) =>
        names.Contains("id") && names.Any(name => name is "file" or "chord" or "midi");

    internal static double? Consonance(TextTable.Row row) => row.Number("rating") ?? -row.Number("dissonance");

    private static string? TimbreSource(string? name, string folder) =>
        name is not null && InputFile.Locate(name, folder) is var path && File.Exists(path)
            ? $"{name}, {Corpus.Stamp(path)}"
            : name;

    private static Chord Notes(TextTable.Row row, Func<Note, double>? tuning)
    {
        if (row.Text("chord") is { } chord)
            return Chord.Parse(chord, tuning);
        string midi = row.Text("midi") ?? throw new BadInputException("the row has no notes and no file");
        string[] words = midi.Replace(", ", " ").Split([' ', '\t', '\u00A0', ';'], StringSplitOptions.RemoveEmptyEntries);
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
}
