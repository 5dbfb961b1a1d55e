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
            + Xlsx.Row(5, "E4", "<c t=\"e\"><f>NA()</f><v>#N/A</v></c>");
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
    [InlineData(9, "<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>", "line 9: rating '#DIV/0!' is not a number")]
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

    [Fact]
    public void Each_cell_of_a_merged_range_has_its_value_but_a_footnote_stays_one_cell()
    {
        var parts = Xlsx.Parts(Xlsx.Row(1, "participant", "timbre", "chord", "rating") + Xlsx.Row(2, "p", "sine", "C4", 1)
            + Xlsx.Row(3, "<c/>", "<c/>", "D4", 2) + Xlsx.Row(4, "# a footnote"));
        parts[Xlsx.FirstSheet] = parts[Xlsx.FirstSheet].Replace(
            "</sheetData>",
            """</sheetData><mergeCells><mergeCell ref="A2:A3"/><mergeCell ref="B2:B3"/><mergeCell ref="A4:D4"/></mergeCells>""",
            StringComparison.Ordinal);
        Assert.Equal(
            [("p", Timbre.Sine), ("p", Timbre.Sine)], Read(parts).Select(row => (row.Ratings[0].Listener, row.Timbre)));
    }

    [Theory]
    [InlineData(27)]
    [InlineData(36)]
    [InlineData(50)]
    [InlineData(58)]
    public void A_ratio_that_became_an_East_Asian_date_is_refused(int format)
    {
        var parts = Xlsx.Parts(Xlsx.Row(1, "ratio", "amplitude") + Xlsx.Row(2, "<c s=\"1\"><v>45718</v></c>", 1));
        parts["xl/styles.xml"] = parts["xl/styles.xml"].Replace("\"14\"", Invariant($"\"{format}\""), StringComparison.Ordinal);
        string path = Save("t.xlsx", Xlsx.Pack(parts));
        Run.Refuses("line 2: ratio 'date 2025-03-02", "consonance", "--chord", "C4", "--timbre", path);
    }

    [Theory]
    [InlineData("[$-411]ggge'年'm'月'd'日'", true)]
    [InlineData("[$-411]ge.m", true)]
    [InlineData("[$-404]e'年'm'月'", true)]
    [InlineData("0.00E+00", false)]
    [InlineData("[Green]General' degrees'", false)]
    public void A_date_in_an_era_is_told_from_a_number_with_an_exponent(string format, bool isDate)
    {
        var parts = Xlsx.Parts(Header + Xlsx.Row(3, "C4", "<c s=\"1\"><v>45718</v></c>"));
        string code = format.Replace("'", "&quot;", StringComparison.Ordinal);
        parts["xl/styles.xml"] = parts["xl/styles.xml"].Replace("\"14\"", "\"164\"", StringComparison.Ordinal).Replace(
            "<cellXfs", $"<numFmts><numFmt numFmtId=\"164\" formatCode=\"{code}\"/></numFmts><cellXfs", StringComparison.Ordinal);
        if (isDate)
            Refuses("'date 2025-03-02", Xlsx.Pack(parts));
        else
            Assert.Equal(45718, Read(parts)[0].Consonance);
    }

    [Theory]
    [InlineData("<row r=\"1048576\" ht=\"12.8\"/>")]
    [InlineData("<row r=\"300\"><c r=\"XFD300\" s=\"1\"></c></row><row r=\"301\"><c><v>440</v></c></row>")]
    [InlineData("<row r=\"900000\"><c r=\"A900000\" s=\"1\"/></row>")]
    public void Cells_that_hold_only_a_format_do_not_count_towards_the_limits(string rows) =>
        Assert.Equal(1, Read(Xlsx.Parts(Header + Xlsx.Row(3, "C4", 1) + rows))[0].Consonance);

    [Fact]
    public void A_timbre_needs_no_header_and_may_lie_anywhere_on_any_sheet()
    {
        var parts = Xlsx.Parts(Xlsx.Row(1, "A bar"), Xlsx.Row(3, "<c/>", 1, 1) + Xlsx.Row(4, "<c/>", 2.5, 0.5));
        var timbre = TimbreFile.Read(Save("t.xlsx", Xlsx.Pack(parts)));
        Assert.Equal([new(100, 1), new(250, 0.5)], Spectrum.Partials(Sound.Of(Chord.FromHz(100), timbre)));
    }

    [Fact]
    public void A_sheet_of_remarks_before_the_table_is_passed_over_with_a_note()
    {
        var parts = Xlsx.Parts(Xlsx.Row(1, "Notes") + Xlsx.Row(2, "Collected in May"), Header + Xlsx.Row(3, "C4", 1));
        var notes = new List<string>();
        Assert.Equal("C4", Assert.Single(SoundTable.Read(Save("t.xlsx", Xlsx.Pack(parts)), new() { OnNote = notes.Add })).Id);
        Assert.Equal(["took the sheet 'Second'"], notes);
    }

    [Fact]
    public void A_chart_before_the_table_is_passed_over()
    {
        const string Relations = "xl/_rels/workbook.xml.rels";
        var parts = Xlsx.Parts("", Header + Xlsx.Row(3, "C4", 1));
        parts.Remove(Xlsx.FirstSheet);
        parts["xl/chartsheets/sheet1.xml"] = "<chartsheet/>";
        parts[Relations] = parts[Relations].Replace(
            "worksheet\" Target=\"worksheets/sheet1", "chartsheet\" Target=\"chartsheets/sheet1", StringComparison.Ordinal);
        Assert.Equal("C4", Assert.Single(Read(parts)).Id);
    }

    private IReadOnlyList<SoundRow> Read(Dictionary<string, string> parts) => SoundTable.Read(Save("t.xlsx", Xlsx.Pack(parts)));

    private void Refuses(string cause, byte[] bytes) => Run.Refuses(cause, "compare", Save("t.xlsx", bytes));
}
