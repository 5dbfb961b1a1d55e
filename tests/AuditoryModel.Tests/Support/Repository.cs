using System.Globalization;

namespace AuditoryModel.Tests;

internal static class Repository
{
    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    public static string Shared(string path) => Path.GetFullPath(Path.Combine(Root, "..", "shared", path));

    /// <summary>A file of the repository with LF line ends, whatever the checkout has.</summary>
    public static string Text(string path) => File.ReadAllText(Path.Combine(Root, path)).ReplaceLineEndings("\n");

    public static List<Dictionary<string, string>> SharedRows(string path) => Rows(Shared(path));

    /// <summary>Figures that a paper prints, which its notebook reads too.</summary>
    public static List<Dictionary<string, string>> PaperTable(string name) =>
        Rows(Path.Combine(Root, "notebooks", "tables", name + ".csv"));

    public static double Number(this Dictionary<string, string> row, string column) =>
        double.Parse(row[column], CultureInfo.InvariantCulture);

    public static double[] Numbers(string text) =>
        [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => double.Parse(word, CultureInfo.InvariantCulture))];

    /// <summary>These files have no quoted cells.</summary>
    private static List<Dictionary<string, string>> Rows(string path)
    {
        string[][] lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "AuditoryModel.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
