namespace AuditoryModel.IO;

/// <summary>Timbres from files: a CSV of <c>ratio,amplitude</c>, or a recording of one note.</summary>
public static class TimbreFile
{
    /// <summary>The timbre in a file, which is recognised by its content.</summary>
    /// <exception cref="BadInputException">The file is neither such a table nor a recording with partials.</exception>
    public static Timbre Read(string path) => TextFile.IsText(path)
        ? Parse(TextFile.Read(path), Path.GetFileName(path))
        : Spectrum.ToTimbre(AudioFile.Read(path), Path.GetFileName(path));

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
        bool bare = first.Split(separator) is [var a, var b] && NumberText.Parse(a) is not null
            && NumberText.Parse(b) is not null;
        var table = TextTable.Parse(
            bare ? $"ratio{separator}amplitude\n{text}" : text,
            names => names.Contains("ratio") && names.Contains("amplitude"),
            "'ratio' and 'amplitude'",
            Limits.MaxPartials,
            firstLine: bare ? 0 : 1);
        return Timbre.FromPartials(name, table.Rows.ConvertAll(row => (Ratio(row), row.RequiredNumber("amplitude")) switch
        {
            ( <= 0, _) => throw row.Bad("a ratio must be above 0"),
            (_, < 0) => throw row.Bad("an amplitude is linear and cannot be negative; convert decibels first"),
            var partial => partial,
        }));
    }

    private static double Ratio(TextTable.Row row) =>
        row.Text("ratio")?.Split('/') is [var above, var below] && NumberText.Parse(above) / NumberText.Parse(below) is { } ratio
            ? ratio
            : row.RequiredNumber("ratio");
}
