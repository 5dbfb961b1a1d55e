using System.Text.Json;

namespace AuditoryModel.Tests;

public class ExperimentTableTests : Scratch
{
    private readonly List<string> told = [];

    [Fact]
    public void Listeners_rows_are_averaged_and_each_listener_counts_once()
    {
        var rows = Read("id,listener,chord,rating\na,p,C4,1\nb,p,D4,2\na,q,C4,4\na,q,C4,6\nb,q,D4,NA\n");
        Assert.Equal([3, 2], rows.Select(row => row.Consonance));
        Assert.Equal(["5 rows from 2 listeners were averaged into 2 sounds; 1 had no rating"], told);
    }

    [Theory]
    [InlineData("chord,rating\nC4 E4,2\n", "C4 E4", null)]
    [InlineData("Chords\n\nStimulus;Mean rating (1-7)\nC4 E4;2\n", "C4 E4", null)]
    [InlineData("stimulus,chord,mean_rating\nthird,C4 E4,2\n", "third", null)]
    [InlineData("stimulus,mean_rating\na.wav,2\n", "a.wav", "a.wav")]
    [InlineData("filename,notes,mean_dissonance\na.wav,too loud,-2\n", "a.wav", "a.wav")]
    [InlineData("id,chord,filename,rating,score\na,C4,a.wav,2,9\n", "a", null)]
    [InlineData("| id | chord | rating |\n|---|:--|--:|\n| a | C4 | 2 |\n", "a", null)]
    public void Usual_names_are_recognised_and_no_id_is_needed(string text, string id, string? file)
    {
        var row = Assert.Single(Read(text));
        Assert.Equal((id, file, 2), (row.Id, Path.GetFileName(row.File), row.Consonance));
    }

    [Fact]
    public void Options_choose_any_column()
    {
        string path = Save("t.csv", "id,Klang,Urteil\np,C4 G4,6\np,C4 E4,5\np,C4 C#4,1\nq,C4 G4,7\nq,C4 E4,6\nq,C4 C#4,2\n");
        string[] command = ["evaluate", path, "--model", "sethares", "--chord-column", "klang", "--listener-column", "id"];
        var row = Run.Json([.. command, "--rating-column", "Urteil"])[0];
        Assert.Equal(3, row.Number("n"));
        Assert.Equal(1, row.Number("ceiling"), 1e-9);
        Assert.Equal(-row.Number("pearson"), Run.Json([.. command, "--dissonance-column", "Urteil"])[0].Number("pearson"));
        Run.Refuses("has no column 'Note'; its columns are id, klang, urteil", [.. command, "--rating-column", "Note"]);
    }

    [Fact]
    public void A_table_of_means_has_no_ceiling()
    {
        var row = Run.Json("evaluate", Save("t.csv", "chord,rating\nC4 G4,6\nC4 E4,5\nC4 C#4,1\n"), "--model", "sethares")[0];
        Assert.EndsWith(",family,ceiling", row.Fields(), StringComparison.Ordinal);
        Assert.Equal(JsonValueKind.Null, row.GetProperty("ceiling").ValueKind);
    }

    [Theory]
    [InlineData("id,chord,rating\n,Hz,(1-7)\na,440,2\n", "line 2 (units)")]
    [InlineData("id,chord,rating\na,440,2\nTotal,,2\n", "line 3 (a total)")]
    [InlineData("chord,rating\n440,2\n\nMean:,2\n", "line 4 (a total)")]
    [InlineData("```csv\nid,chord,rating\na,440,2\n```\nWell, that is it, I think, then.\n", "line 4 (a Markdown fence)")]
    public void What_is_not_data_is_left_out_with_a_warning(string text, string warning)
    {
        Assert.Equal(2, Assert.Single(Read(text)).Consonance);
        Assert.Contains(warning, Assert.Single(told), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("id,chord\ns,Db\ntotal,C4\n")]
    [InlineData("chord\n\"[60, 64]\"\n(C E G)\n")]
    [InlineData("id,chord,score\na,C4,Bach\nmean,440,Ives\n")]
    public void Data_that_resembles_units_or_totals_is_kept(string text)
    {
        Assert.Equal(2, Read(text).Count);
        Assert.Empty(told);
    }

    [Theory]
    [InlineData("frequency,db\n500,40\n200,60\n")]
    [InlineData("hz,amplitude\n100,0\n200,1\n500,0.1\n")]
    [InlineData("Frequency (Hz);Amplitude (dB)\n200;0\n500;-20\n")]
    [InlineData("frequency,amplitude\nHz,dB\n200,60\n500,40\nTotal,60.04\n")]
    [InlineData("ratio,db\n1,-6\n2.5,-26\n")]
    public void A_timbre_may_give_frequencies_and_decibels(string text)
    {
        var partials = Spectrum.Partials(Sound.Of(Chord.FromHz(100), TimbreFile.Read(Save("t.csv", text))));
        Assert.Equal([new(100, 1), new(250, 0.1)], partials);
    }

    private IReadOnlyList<SoundRow> Read(string text) =>
        SoundTable.Read(Save("t.csv", text), new() { OnWarning = told.Add, OnNote = told.Add });
}
