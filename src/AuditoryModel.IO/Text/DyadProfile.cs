namespace AuditoryModel.IO;

/// <summary>Listeners' ratings over a swept dyad: a table with <c>cents</c>, and <c>rating</c> or <c>dissonance</c>.</summary>
/// <param name="Cents">The intervals, rising.</param>
/// <param name="Ratings">One for each; higher is more consonant.</param>
public sealed record DyadProfile(IReadOnlyList<double> Cents, IReadOnlyList<double> Ratings)
{
    /// <summary>The profile in a file, or null if the file is a sound table.</summary>
    /// <exception cref="BadInputException">It is neither.</exception>
    public static DyadProfile? Read(string path) => Read(path, new());

    /// <summary>The same, with a choice of sheet and rating column. Nothing is reported about a sound table.</summary>
    /// <exception cref="BadInputException">It is neither.</exception>
    public static DyadProfile? Read(string path, SoundTableOptions options)
    {
        var notes = new List<string>();
        string text = TableFile.Read(
            path, names => HeaderScore(names, options.Columns), new() { Sheet = options.Sheet, OnNote = notes.Add });
        var profile = Parse(text, options);
        if (profile is not null)
            notes.ForEach(note => options.OnNote?.Invoke(note));
        return profile;
    }

    internal static DyadProfile? Parse(string text) => Parse(text, new());

    internal static DyadProfile? Parse(string text, SoundTableOptions options)
    {
        var chosen = options.Columns;
        var table = TextTable.Parse(
            text,
            names => HeaderScore(names, chosen),
            $"'cents' and 'rating', or with {SoundTable.Expected}",
            Limits.MaxTableRows);
        if (!IsHeader(table.Header, chosen))
            return null;
        table.LeaveOutTotals(row => NumberText.Parse(row.Text("cents") ?? "") is null);
        table.Warn(options.OnWarning);
        string[] ofSounds = ["file", "chord", "midi", chosen.Timbre ?? "timbre", chosen.Listener ?? "listener"];
        string[] unused = [.. ofSounds.Where(name => table.Has(TextTable.Name(name)))];
        if (unused.Length > 0)
        {
            options.OnWarning?.Invoke($"is read as a dyad profile by its 'cents', without '{string.Join("', '", unused)}'; "
                + "for a table of sounds, give --chord-column or --file-column");
        }

        var columns = new ColumnFinder(table, chosen, options.OnNote).ForProfile();
        if (columns.Named.Length == 0)
            throw new BadInputException("has no column of numbers for the ratings; choose one with --rating-column");
        var points = table.Rows.Where(row => SoundTable.Consonance(row, columns) is not null)
            .OrderBy(row => row.RequiredNumber("cents")).ToList();
        return new(
            points.ConvertAll(row => row.RequiredNumber("cents")),
            points.ConvertAll(row => SoundTable.Consonance(row, columns)!.Value));
    }

    private static int HeaderScore(string[] names, TableColumns chosen) =>
        IsHeader(names, chosen) ? TextTable.CertainHeader : ColumnFinder.HeaderScore(names, chosen);

    private static bool IsHeader(string[] names, TableColumns chosen) =>
        names.Contains("cents") && !ColumnFinder.IsStandard(names) && !chosen.NamesSound
        && ((chosen.Rating ?? chosen.Dissonance) is not null || names.Any(ColumnFinder.IsRating));
}
