namespace AuditoryModel.IO;

/// <summary>Listeners' ratings over a swept dyad: a CSV with <c>cents</c>, and <c>rating</c> or <c>dissonance</c>.</summary>
/// <param name="Cents">The intervals, rising.</param>
/// <param name="Ratings">One for each; higher is more consonant.</param>
public sealed record DyadProfile(IReadOnlyList<double> Cents, IReadOnlyList<double> Ratings)
{
    /// <summary>The profile in a file, or null if the file is a sound table.</summary>
    /// <exception cref="BadInputException">It is neither.</exception>
    public static DyadProfile? Read(string path) => Parse(TextFile.Read(path));

    internal static DyadProfile? Parse(string text)
    {
        var table = TextTable.Parse(
            text,
            names => SoundTable.IsHeader(names)
                || (names.Contains("cents") && names.Any(name => name is "rating" or "dissonance")),
            "'id' and one of 'file', 'chord' or 'midi', or with 'cents' and 'rating'",
            Limits.MaxTableRows);
        if (table.Has("id") && (table.Has("file") || table.Has("chord") || table.Has("midi")))
            return null;
        var points = table.Rows.Where(row => SoundTable.Consonance(row) is not null)
            .OrderBy(row => row.RequiredNumber("cents")).ToList();
        return new(
            points.ConvertAll(row => row.RequiredNumber("cents")), points.ConvertAll(row => SoundTable.Consonance(row)!.Value));
    }
}
