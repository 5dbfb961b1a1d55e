using System.Text.RegularExpressions;

namespace AuditoryModel.Tests;

/// <summary>
/// Runs what the manual and the help pages tell users to type, in a folder of its own with <c>auditory</c> on the PATH.
/// </summary>
public partial class CommandExampleTests : Scratch
{
    internal const string FromSource = "dotnet run -c Release --project src/AuditoryModel.Cli --";

    public static TheoryData<string> Pages => [.. Example.Pages.Where(page => Commands(page).Any())];

    /// <summary>An ordinary build has no lab, so the browser's tests run that.</summary>
    public static TheoryData<string> HelpPages =>
        ["", .. Subcommands().Except(["lab"]), .. Subcommands("temperament").Select(name => "temperament " + name)];

    [TheoryNeeding(Needs.Bash)]
    [MemberData(nameof(Pages))]
    public void The_commands_of_a_page_run_in_order(string page)
    {
        CopyStimuli();
        Assert.All(Commands(page), example => example.Check(Bash(example.Code)));
    }

    [TheoryNeeding(Needs.Bash)]
    [MemberData(nameof(HelpPages))]
    public void A_help_page_ends_with_an_example_that_runs(string command)
    {
        string[] ending = Run.Ok([.. Run.Words(command), "--help"]).Output.TrimEnd().Split('\n')[^2..];
        Assert.Equal("Example:", ending[0]);
        new Example(ending[1], null).Check(Bash(ending[1]));
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() => Assert.All(Example.Pages.Append("notebooks/README.md"), page =>
        Assert.All(Link().Matches(Repository.Text(page)), link =>
        {
            string file = link.Groups["file"].Value, heading = link.Groups["heading"].Value.Replace('-', ' ');
            string target = file.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, file);
            Assert.True(Path.Exists(Path.Combine(Repository.Root, target)), target);
            if (heading.Length > 0)
                Assert.Contains($"# {heading}\n", Repository.Text(target).Replace('-', ' '), StringComparison.OrdinalIgnoreCase);
        }));

    /// <summary>Lines that build, pack, test, benchmark or need the lab are left out. Other checks run them.</summary>
    private static IEnumerable<Example> Commands(string page) =>
        from example in Example.On(page, "sh")
        let lines = example.Code.Replace(FromSource, "auditory", StringComparison.Ordinal).Split('\n')
        let runnable = lines.Where(line => line.Split(' ', '/') is not (["dotnet" or "tests", ..] or [_, "lab", ..]))
        let code = string.Join('\n', runnable)
        where code.Trim().Length > 0
        select example with { Code = code };

    private static IEnumerable<string> Subcommands(params string[] parent) => Run.Ok([.. parent, "--help"]).Output.Split('\n')
        .SkipWhile(line => line.Trim() != "Commands:")
        .Skip(1)
        .TakeWhile(line => line.Trim().Length > 0)
        .Where(line => line[2] != ' ')
        .Select(line => line.Trim().Split(' ')[0]);

    [GeneratedRegex(@"\]\((?<file>[^)#]*)(#(?<heading>[^)]*))?\)")]
    private static partial Regex Link();

    private Run Bash(string script)
    {
        string launcher = """
            set -eo pipefail
            mkdir -p .bin
            printf '#!/bin/sh\nexec dotnet "$AUDITORY_DLL" "$@"\n' > .bin/auditory
            chmod +x .bin/auditory
            PATH=$PWD/.bin:$PATH
            """;
        return Shell.Bash($"{launcher}\n{script}", Folder);
    }
}
