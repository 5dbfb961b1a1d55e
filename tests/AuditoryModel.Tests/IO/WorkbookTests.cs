namespace AuditoryModel.Tests;

public class WorkbookTests : Scratch
{
    private static readonly string Header = Xlsx.Row(2, "Chord", "Rating");

    [Fact]
    public void The_first_sheet_or_a_named_one_is_read_whatever_the_file_is_called()
    {
        string path = Save("t.csv", Xlsx.Pack(Xlsx.Parts(
            Xlsx.Row(1, "Chords") + Header + Xlsx.Row(4, "C4,E4", 1.125), Header + Xlsx.Row(3, 440, -2))));
        Assert.Equal([("C4,E4", 1.125)], SoundTable.Read(path).Select(row => (row.Id, row.Consonance!.Value)));
        Assert.Equal([440], SoundTable.Read(path, new() { Sheet = "second" })[0].Chord.FrequenciesHz);
        Run.Refuses("its sheets are 'First', 'Second'", "evaluate", path, "--sheet", "Third");
    }

    [Fact]
    public void A_formula_gives_its_saved_value_and_is_never_evaluated()
    {
        string rows = Header + Xlsx.Row(3, "C4", "<c><f>1+1</f><v>7</v></c>") + Xlsx.Row(4, "D4", "<c><f>1+1</f></c>")
            + Xlsx.Row(5, "E4", "<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>");
        Assert.Equal([7, null, null], SoundTable.Read(Save("t.xlsx", Xlsx.Pack(Xlsx.Parts(rows)))).Select(row => row.Consonance));
    }

    [Fact]
    public void A_timbre_is_read_from_a_workbook()
    {
        string rows = Xlsx.Row(1, "Hz", "amplitude") + Xlsx.Row(2, 200, 1) + Xlsx.Row(3, 500, 0.5);
        var timbre = TimbreFile.Read(Save("t.xlsx", Xlsx.Pack(Xlsx.Parts(rows))));
        Assert.Equal([new(100, 1), new(250, 0.5)], Spectrum.Partials(Sound.Of(Chord.FromHz(100), timbre)));
    }

    [Theory]
    [InlineData(9, "<c s=\"1\"><v>45000</v></c>", "line 9: rating 'date 2023-03-15")]
    [InlineData(1_000_000, "<c><v>1</v></c>", "limit of 250000 rows")]
    [InlineData(200_000, "<c r=\"XFD200000\"><v>1</v></c>", "limit of 3000000 cells")]
    public void A_cell_that_cannot_be_used_is_named(int row, string cell, string cause) =>
        Refuses(cause, Xlsx.Pack(Xlsx.Parts(Header + Xlsx.Row(row, "C4", cell))));

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused_even_if_its_directory_lies()
    {
        byte[] bytes = Xlsx.Pack(Xlsx.Parts(Header + Xlsx.Row(3, "C4", 1) + new string(' ', 40 << 20)));
        Refuses("limit of 32 MB", bytes);
        const int SizeOffset = 24;
        BitConverter.GetBytes(1000).CopyTo(bytes, bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + SizeOffset);
        Refuses("damaged workbook", bytes);
    }

    [Fact]
    public void A_long_string_that_many_cells_share_is_refused()
    {
        var parts = Xlsx.Parts(Xlsx.Row(1, [.. Enumerable.Repeat("<c t=\"s\"><v>0</v></c>", 5000)]));
        parts[Xlsx.Strings] = parts[Xlsx.Strings].Replace("chord", new string('a', 100_000), StringComparison.Ordinal);
        Refuses("limit of 32 MB", Xlsx.Pack(parts));
    }

    [Fact]
    public void A_false_count_of_strings_reserves_no_memory()
    {
        var parts = Xlsx.Parts(Header + Xlsx.Row(3, "C4", 1));
        parts[Xlsx.Strings] = parts[Xlsx.Strings].Replace("\"1\"", "\"200000000\"", StringComparison.Ordinal);
        string path = Save("t.xlsx", Xlsx.Pack(parts));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Single(SoundTable.Read(path));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50 << 20);
    }

    private void Refuses(string cause, byte[] bytes) => Run.Refuses(cause, "compare", Save("t.xlsx", bytes));
}
