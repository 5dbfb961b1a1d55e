using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace Notebooks;

/// <summary>
/// The Markdown page of a study. With <c>--check</c> it is compared with the one on disk instead of being written.
/// </summary>
internal sealed partial class Page(string name, string[] args)
{
    private readonly string folder = AppContext.GetData("EntryPointFileDirectoryPath") as string ?? ".";
    private readonly bool checks = args.Contains("--check");
    private readonly StringBuilder markdown = new();

    /// <summary>The folder of listeners' ratings beside the repository, if it is there.</summary>
    public string? ListenerData =>
        Path.Combine(folder, "..", "..", "shared", "data", "listeners") is var path && Directory.Exists(path) ? path : null;

    public string Stimulus(string file) => Path.Combine(folder, "..", "stimuli", file);

    /// <summary>Says why a study cannot run, and returns the exit status that means skipped.</summary>
    public static int Skip(string reason)
    {
        Console.Error.WriteLine($"skipped: {reason}");
        return 77;
    }

    public static double[] Numbers(params IEnumerable<string> cells) =>
        [.. cells.SelectMany(cell => cell.Split(' ')).Select(word => double.Parse(word, CultureInfo.InvariantCulture))];

    /// <summary>The rows of a table of figures that a paper prints.</summary>
    public List<string[]> Printed(string table) =>
        [.. File.ReadLines(Path.Combine(folder, "tables", table + ".csv")).Skip(1).Select(line => line.Split(','))];

    public void Text(FormattableString text) => markdown.Append(Invariant(text)).Append("\n\n");

    public void Table(string header, IEnumerable<FormattableString> rows) => markdown
        .Append("| " + header + " |\n|---|" + string.Concat(header.Split('|').Skip(1).Select(_ => "--:|")) + "\n")
        .AppendJoin("", rows.Select(row => "| " + Invariant(row) + " |\n"))
        .Append('\n');

    public void Picture(string id, string caption, Figure figure)
    {
        string file = $"figures/{name}-{id}.png";
        markdown.Append("![" + caption + "](" + file + ")\n\n");
        if (checks && !File.Exists(Path.Combine(folder, file)))
            throw new FileNotFoundException($"{file} is missing");

        // A check still draws, so that a figure that can no longer be made is noticed.
        string path = checks ? Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.png") : Path.Combine(folder, file);
        figure.Save(path);
        if (checks)
            File.Delete(path);
    }

    /// <summary>Writes or checks the page, and returns the exit status.</summary>
    public int Finish()
    {
        Text($"Made by [{name}.cs]({name}.cs): `dotnet run notebooks/{name}.cs`.");
        string path = Path.Combine(folder, name + ".md"), fresh = markdown.ToString().TrimEnd() + "\n";
        if (!checks)
        {
            OutputFile.WriteText(path, writer => writer.Write(fresh));
            return 0;
        }

        string[] stored = File.ReadAllLines(path), lines = fresh.TrimEnd().Split('\n');
        int stale = Enumerable.Range(0, lines.Length).FirstOrDefault(n => n >= stored.Length || !Agree(stored[n], lines[n]), -1);
        if (stale < 0 && stored.Length == lines.Length)
            return 0;
        Console.Error.WriteLine($"{name}.md is stale; run the study again. It should read: {lines[stale < 0 ? ^1 : stale]}");
        return 1;
    }

    /// <summary>Another processor may round a last decimal the other way, so that alone is no difference.</summary>
    private static bool Agree(string stored, string fresh) =>
        Decimals().Replace(stored, "#") == Decimals().Replace(fresh, "#")
        && Decimals().Matches(stored).Zip(Decimals().Matches(fresh)).All(pair =>
            Math.Abs(Number(pair.First) - Number(pair.Second)) < 1.5 * Math.Pow(10, -pair.Second.Groups[1].Length));

    private static double Number(Match match) => double.Parse(match.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"[-+]?\d+\.(\d+)")]
    private static partial Regex Decimals();
}
