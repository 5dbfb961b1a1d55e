using System.Text.RegularExpressions;

namespace AuditoryModel.Tests;

/// <summary>A code block of the manual, and the output that a text block straight after it shows.</summary>
internal sealed partial record Example(string Code, string? Output)
{
    public static IEnumerable<string> Pages =>
        Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path))
            .Append("README.md");

    public static Example[] On(string page, string language) =>
    [
        .. from match in Block().Matches(Repository.Text(page))
           where match.Groups["language"].Value == language
           select new Example(match.Groups["code"].Value, match.Groups["output"] is { Success: true } shown ? shown.Value : null),
    ];

    public void Check(Run run)
    {
        Assert.True(run.Status == 0, $"{Code}\n{run.Error}");
        if (Output is not null)
            Assert.Equal(Output, run.Output.ReplaceLineEndings("\n"));
    }

    [GeneratedRegex(@"^```(?<language>\w+)\n(?<code>[^`]*)```\n(\n```text\n(?<output>[^`]*)```)?", RegexOptions.Multiline)]
    private static partial Regex Block();
}
