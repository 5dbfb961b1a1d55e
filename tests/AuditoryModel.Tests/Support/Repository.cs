using System.Globalization;

namespace AuditoryModel.Tests;

internal static class Repository
{
    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    public static string Shared(string path) => Path.GetFullPath(Path.Combine(Root, "..", "shared", path));

    /// <summary>The rows of one of the shared CSV files, which have no quoted cells.</summary>
    public static List<Dictionary<string, string>> SharedRows(string path)
    {
        string[][] lines = [.. File.ReadLines(Shared(path)).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    public static double Number(this Dictionary<string, string> row, string column) => double.Parse(row[column], CultureInfo.InvariantCulture);

    public static double[] Numbers(string text) =>
        [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => double.Parse(word, CultureInfo.InvariantCulture))];

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "AuditoryModel.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
