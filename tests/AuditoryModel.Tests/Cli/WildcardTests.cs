using AuditoryModel.Cli;

namespace AuditoryModel.Tests;

public class WildcardTests : Scratch
{
    public WildcardTests()
    {
        string[] names =
        [
            "b.wav", "a.WAV", "ab.wav", "a.wave", "[1].flac", "._a.wav", "takes/1.flac", "takes/é.flac", "takes2/1.flac",
            ".git/1.flac",
        ];
        foreach (string name in names)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(At(name))!);
            Save(name, "");
        }
    }

    [Theory]
    [InlineData("*.wav", "a.WAV ab.wav b.wav")]
    [InlineData("?.wav", "a.WAV b.wav")]
    [InlineData("._*", "._a.wav")]
    [InlineData("[1]*", "[1].flac")]
    [InlineData("takes/?.flac", "takes/1.flac takes/é.flac")]
    [InlineData("*/1.flac", "takes/1.flac takes2/1.flac")]
    [InlineData("*/é*", "takes/é.flac")]
    [InlineData("*/", "takes/ takes2/")]
    [InlineData("takes/../b.*", "takes/../b.wav")]
    [InlineData("missing.wav", "missing.wav")]
    public void A_pattern_gives_its_visible_matches_in_order(string pattern, string expected) =>
        Assert.Equal(expected.Split(' ').Select(At), Wildcards.Expand(At(pattern)));

    [Theory]
    [InlineData("*.mp3")]
    [InlineData("b?.wav")]
    [InlineData("?_a.wav")]
    [InlineData("missing/*.wav")]
    [InlineData("b.wav/*")]
    public void A_pattern_without_a_match_is_one_line(string pattern) => Assert.Equal(
        new Run(1, "", $"auditory: {At(pattern)}: no file matches; check the path\n"), AsOnWindows("consonance", At(pattern)));

    /// <summary>Windows allows no such name, so there the pattern has only its other match.</summary>
    [Fact]
    public void A_name_that_exists_is_no_pattern()
    {
        string expected = OperatingSystem.IsWindows() ? At("ab.wav") : Save("a?.wav", "");

        Assert.Equal([expected], Wildcards.Expand(At("a?.wav")));
    }

    [Fact]
    public void Sounds_shards_and_tunings_are_as_if_each_were_named()
    {
        Directory.CreateDirectory(At("set"));
        foreach (var (name, chord, tuning) in new[] { ("1", "C4 G4", "equal"), ("2", "C4 D4", "vallotti") })
        {
            Run.Ok("synth", "--chord", chord, "--duration", "0.4", "-o", At($"set/{name}.wav"));
            Run.Ok("temperament", "export", tuning, "-o", At($"{name}.scl"));
        }

        Run.Ok("batch", At("set"), "--shard", "1/2", "-o", At("part1.csv"));
        Run.Ok("batch", At("set"), "--shard", "2/2", "-o", At("part2.csv"));
        Run.Ok("batch", At("set"), "-o", At("whole.csv"));

        Assert.Equal(Run.Ok("consonance", At("set/1.wav"), At("set/2.wav")), AsOnWindows("consonance", At("set/*.wav")));
        Assert.Equal(Run.Ok("temperament", "rank", At("1.scl"), At("2.scl")), AsOnWindows("temperament", "rank", At("*.scl")));
        Assert.Equal(0, AsOnWindows("merge", At("part?.csv"), "-o", At("merged.csv")).Status);
        Assert.Equal(File.ReadAllText(At("whole.csv")), File.ReadAllText(At("merged.csv")));
    }

    [Fact]
    public void A_chord_is_no_pattern() =>
        Assert.Equal(Run.Of("consonance", "--chord", "C4 *"), AsOnWindows("consonance", "--chord", "C4 *"));

    private static Run AsOnWindows(params string[] args)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter();
        int status = App.Run(args, new Terminal(output, () => error, () => Stream.Null, () => false) { ExpandsWildcards = true });
        return new(status, output.ToString(), error.ToString());
    }
}
