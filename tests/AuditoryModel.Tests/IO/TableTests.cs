using System.Text;

namespace AuditoryModel.Tests;

public class TableTests : Scratch
{
    private const string Clean = "id,chord,rating\nquinté,440 660.5,4.5\nb,C4 E4,-1.25\n";

    [Theory]
    [InlineData("id;chord;rating\r\nquinté;440 660,5;4,5\r\nb;C4 E4;-1,25\r\n")]
    [InlineData("id\tchord\trating\rquinté\t440 660.5\t4.5\rb\tC4 E4\t−1.25")]
    [InlineData("Chord ratings, 2nd session,,\n,,\n\n ID , Chord ,RATING,\nquinté, 440 660.5 ,4.5,\n,,,\n\nb,\"C4,E4\",\"-1,25\",\n")]
    [InlineData("sep=;\n# a remark\n\"rating\";\"id\";\"note\";\"chord\"\n4.5;\"quinté\";\"two\nlines\";440 660.5\n-1.25;b;5\" reel;C4 E4\n")]
    public void A_table_as_people_save_it_reads_like_the_clean_one(string text) =>
        Assert.Equal(Describe(Save("clean.csv", Clean)), Describe(Save("saved.csv", text)));

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    [InlineData(1201)]
    [InlineData(1252)]
    public void Any_encoding_reads_like_the_clean_one(int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Assert.Equal(
            Describe(Save("clean.csv", Clean)),
            Describe(Save("saved.csv", [.. encoding.GetPreamble(), .. encoding.GetBytes(Clean)])));
    }

    [Theory]
    [InlineData("id,chord,rating\na,C4 E4,4,5\n", "line 2 has more cells")]
    [InlineData("id,chord,rating\na,C4,\"1,250\"\n", "line 2: rating '1,250' is ambiguous")]
    [InlineData("id,chord,rating\na,C4,good\n", "line 2: rating 'good' is not a number")]
    [InlineData("id,chord\na,C4\n\na,D4\n", "line 4: the id 'a' is already used on line 2")]
    [InlineData("id,chord\na,\"C4\nb,D4\n", "line 2 has a quote that is not closed")]
    [InlineData("id;midi\na;60,64\n", "line 2: midi '60,64' is ambiguous")]
    [InlineData("id,chord,chord\na,C4,D4\n", "has two columns named 'chord'")]
    [InlineData("name,what\na,C4\n", "has no header row with 'file'")]
    [InlineData("id,chord\n", "has a header but no rows")]
    public void What_is_ambiguous_or_wrong_is_named(string text, string message) =>
        Assert.StartsWith(
            message, Assert.Throws<BadInputException>(() => Describe(Save("t.csv", text))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("Ratio;Amplitude\r\n1;1\r\n2,010;0,500\r\n")]
    [InlineData("1,1\n2.01,0.5\n")]
    [InlineData("My bell\namplitude\tratio\n1\t1\n0.5\t201/100\n")]
    public void A_timbre_table_as_people_save_it_gives_the_same_partials(string text) =>
        Assert.Equal(
            [new(100, 1), new(2.01 * 100, 0.5)],
            Spectrum.Partials(Sound.Of(Chord.FromHz(100), TimbreFile.Read(Save("t.csv", text)))));

    [Fact]
    public void A_file_is_relative_to_its_table_and_wins_over_the_notes_unless_told()
    {
        Directory.CreateDirectory(At("audio"));
        Save("audio/a.wav", Signals.JustFifth);
        string table = Save("t.csv", "id,file,chord\na,audio\\a.wav,A4 E5\n");
        Assert.Equal(87, SoundTable.Read(table)[0].ToSound().Sc(), 0.5);
        Assert.Equal(61, SoundTable.Read(table, new() { FromNotes = true })[0].ToSound().Sc(), 0.5);
    }

    private static string[] Describe(string path) =>
        [.. SoundTable.Read(path)
            .Select(row => Invariant($"{row.Id}|{string.Join(' ', row.Chord.FrequenciesHz)}|{row.Consonance}"))];
}
