namespace AuditoryModel.Tests;

/// <summary>The slips of a table that was typed or pasted together.</summary>
public class TypedTableTests : Scratch
{
    [Theory]
    [InlineData("#DIV/0!")]
    [InlineData("5?")]
    public void A_bad_cell_among_ratings_of_any_usual_name_is_named_by_its_line(string cell)
    {
        var run = Run.Of("evaluate", Save("t.csv", $"id,chord,mean_rating\na,C4,1\nb,D4,{cell}\nc,E4,3\n"));
        Assert.NotEqual(0, run.Status);
        Assert.Contains($"line 3: mean_rating '{cell}' is not a number", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Fifth", "fifth", 1)]
    [InlineData("fl\u00FBte", "flu\u0302te", 1)]
    [InlineData("\u1EC6", "e\u0323\u0302", 1)]
    [InlineData("\u30D4", "\u30D2\u309A", 1)]
    [InlineData("\uD55C", "\u1112\u1161\u11AB", 1)]
    [InlineData("a b", "a\u00A0b", 1)]
    [InlineData("fl\u00FBte", "flute", 0)]
    [InlineData("CM7", "Cm7", 0)]
    public void Ids_and_listeners_that_look_alike_get_a_warning(string first, string second, int count)
    {
        foreach (string column in new[] { "id", "listener" })
        {
            var warnings = new List<string>();
            string path = Save("t.csv", $"{column},chord\n{first},C4\n{second},D4\n");
            Assert.Equal(2, SoundTable.Read(path, new() { OnWarning = warnings.Add }).Count);
            Assert.Equal(count, warnings.Count(warning => warning.Contains($"'{second}' (line 3)", StringComparison.Ordinal)));
        }
    }

    [Theory]
    [InlineData("id,chord,rating\na,C4 E4,1\na,C4\u00A0E4,3\n")]
    [InlineData("chord,rating\nC4 E4,1\nC4\u202FE4,3\n")]
    public void A_no_break_space_in_a_chord_is_a_space(string table) =>
        Assert.Equal(2, Assert.Single(SoundTable.Read(Save("t.csv", table))).Consonance);

    [Fact]
    public void A_no_break_space_within_a_symbol_is_a_space() =>
        Assert.Equal(Chord.Parse("C7(b9,#11)").Notes, Chord.Parse("C7(b9,\u00A0#11)").Notes);
}
