namespace AuditoryModel.IO;

/// <summary>Timbres from files: a table of ratios or frequencies with amplitudes or decibels, or a recording of one note.</summary>
public static class TimbreFile
{
    private static readonly string[] Frequencies =
        ["frequency", "frequency_hz", "freq", "freq_hz", "hz", "f_hz", "khz", "frequency_khz"];
    private static readonly string[] Amplitudes = ["amplitude", "amp", "amplitude_linear", "relative_amplitude"];
    private static readonly string[] Levels =
        ["db", "level_db", "amplitude_db", "amp_db", "magnitude_db", "gain_db", "db_spl", "level_db_spl", "dbfs", "level_dbfs"];

    /// <summary>The timbre in a file, which is recognised by its content.</summary>
    /// <exception cref="BadInputException">The file is neither such a table nor a recording with partials.</exception>
    public static Timbre Read(string path) => InputFile.Reread(path, file => TableFile.IsTable(file)
        ? Parse(
            TableFile.Read(file, SheetScore, new() { OnNote = note => Warnings.Give($"timbre {path}: {note}") }),
            Path.GetFileName(path))
        : Spectrum.ToTimbre(AudioFile.Read(file), Path.GetFileName(path)));

    /// <summary>
    /// What <see cref="Timbre.Parse"/> reads, or else the path of a file, relative to <paramref name="folder"/>.
    /// </summary>
    public static Timbre Resolve(string nameOrPath, string folder = "")
    {
        string path = InputFile.Locate(nameOrPath, folder);
        try
        {
            return Timbre.Parse(nameOrPath);
        }
        catch (BadInputException) when (File.Exists(path)
            || (Path.HasExtension(path) && !nameOrPath.Contains('=', StringComparison.Ordinal)))
        {
            return BadInputException.About($"timbre {nameOrPath}", () => Read(path));
        }
    }

    internal static Timbre Parse(string text, string name)
    {
        // Two columns of numbers need no header.
        string first = text.TrimStart().Split('\n', 2)[0].Trim();
        string separator = first.Contains(';', StringComparison.Ordinal) ? ";"
            : first.Contains('\t', StringComparison.Ordinal) ? "\t" : ",";
        bool bare = IsBare(first.Split(separator));
        var table = TextTable.Parse(
            bare ? $"ratio{separator}amplitude\n{text}" : text,
            HeaderScore,
            "'ratio' or 'frequency', and 'amplitude' or 'db'",
            Limits.MaxPartials,
            firstLine: bare ? 0 : 1);
        string? frequency = table.Has("ratio") ? null : Find(table.Header, Frequencies);
        table.LeaveOutTotals(_ => true);
        double[] places = [.. table.Rows.Select(row => Place(row, frequency))];
        double[] amplitudes = ReadAmplitudes(table);
        double lowest = frequency is null ? 1 : places.Where((_, i) => amplitudes[i] > 0).DefaultIfEmpty(places.Min()).Min();
        var timbre = Timbre.FromPartials(name, places.Select(place => place / lowest).Zip(amplitudes));
        table.Warn(warning => Warnings.Give($"timbre {name}: {warning}"));
        return timbre;
    }

    private static bool IsBare(string[] cells) =>
        cells.Length == 2 && cells.All(cell => NumberText.Parse(cell.Trim('"')) is not null);

    private static int SheetScore(string[] cells) => HeaderScore(cells) > 0 ? TextTable.CertainHeader : IsBare(cells) ? 1 : 0;

    private static int HeaderScore(string[] names)
    {
        if (names.Contains("ratio") && names.Contains("amplitude"))
            return TextTable.CertainHeader;
        return Find(names, ["ratio", .. Frequencies]) is not null && Find(names, [.. Amplitudes, .. Levels]) is not null ? 1 : 0;
    }

    private static string? Find(string[] names, string[] usual) =>
        names.Where(name => usual.Contains(TextTable.Words(name))).MinBy(name => Array.IndexOf(usual, TextTable.Words(name)));

    private static double Place(TextTable.Row row, string? frequency)
    {
        double place = frequency is null ? Ratio(row) : row.RequiredNumber(frequency);
        return place > 0 ? place : throw row.Bad($"a {(frequency is null ? "ratio" : "frequency")} must be above 0");
    }

    private static double[] ReadAmplitudes(TextTable table)
    {
        string? linear = Find(table.Header, Amplitudes);
        if (linear is not null && table.Units?.Text(linear)?.Contains("db", StringComparison.OrdinalIgnoreCase) != true)
        {
            return [.. table.Rows.Select(row => row.RequiredNumber(linear) is >= 0 and var amplitude
                ? amplitude
                : throw row.Bad("an amplitude is linear and cannot be negative; for decibels name the column 'db'"))];
        }

        string level = linear ?? Find(table.Header, Levels)!;
        double[] levelsDb = [.. table.Rows.Select(row => row.RequiredNumber(level))];
        double strongestDb = levelsDb.Max();
        return Array.ConvertAll(levelsDb, db => Math.Pow(10, (db - strongestDb) / 20));
    }

    private static double Ratio(TextTable.Row row) =>
        row.Text("ratio")?.Split('/') is [var above, var below] && NumberText.Parse(above) / NumberText.Parse(below) is { } ratio
            ? ratio
            : row.RequiredNumber("ratio");
}
