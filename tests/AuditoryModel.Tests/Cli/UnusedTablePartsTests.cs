namespace AuditoryModel.Tests;

public sealed class UnusedTablePartsTests : Scratch
{
    [Fact]
    public void A_dyad_profile_names_the_columns_of_sounds_that_it_leaves_out()
    {
        string table = Save("t.csv", "chord,cents,rating\nC2 E2,400,1\nC4 E4,400,5\nC2 G2,700,3\nC4 G4,700,6\n");
        string[] evaluate = ["evaluate", table, "--model", "hutchinson"];
        Assert.Contains("without 'chord'", Run.Ok(evaluate).Error, StringComparison.Ordinal);
        Assert.Empty(Run.Ok([.. evaluate, "--chord-column", "chord"]).Error);
    }

    [Theory]
    [InlineData("id,file\na,a.wav\n", "--tuning", "just")]
    [InlineData("id,chord\na,C4 G4\n", "--start", "0.5")]
    [InlineData("id,chord,timbre\na,C4 G4,sine\n", "--timbre", "piano")]
    public void An_option_that_no_row_can_use_is_named(string text, string option, string value)
    {
        Save("a.wav", Signals.JustFifth);
        string[] options = [Save("t.csv", text), "--model", "hutchinson", option, value];
        var run = Run.Ok(["batch", "-o", At("o.csv"), .. options]);
        Assert.Contains($"{option} has no effect", run.Error, StringComparison.Ordinal);
    }
}
