namespace AuditoryModel.Tests;

/// <summary>What the README promises beyond examples that run, which the tests of every page see to.</summary>
public class ReadmeTests
{
    private static readonly string Readme = Repository.Text("README.md");

    private static string[] FirstCommands => Example.On("README.md", "sh")[0].Code.TrimEnd().Split('\n');

    [Fact]
    public void The_first_example_is_the_two_commands_that_need_only_the_SDK()
    {
        Assert.StartsWith("```sh\n", Readme[Readme.IndexOf("```", StringComparison.Ordinal)..], StringComparison.Ordinal);
        Assert.Collection(
            FirstCommands,
            line => Assert.StartsWith(CommandExampleTests.FromSource, line, StringComparison.Ordinal),
            line => Assert.Equal("dotnet test -c Release", line));
    }

    [Fact]
    public void The_first_command_prints_as_many_chords_as_the_text_says()
    {
        string[] words = Run.Words(FirstCommands[0][CommandExampleTests.FromSource.Length..]);
        var rows = Run.Json([words[0], Path.Combine(Repository.Root, words[1]), .. words[2..]]);
        Assert.Contains(Invariant($"lists the {rows.Length} chords"), Readme, StringComparison.Ordinal);
    }
}
