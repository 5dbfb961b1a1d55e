namespace AuditoryModel.Tests;

public class NotesCommandTests : Scratch
{
    private static readonly double[] TriadHz = [220, 275, 330];

    [Fact]
    public void Each_note_is_a_row_and_A4_moves_only_the_names()
    {
        string take = Save("take.wav", Signals.Saws(TriadHz));
        var rows = Run.Json("notes", take).OrderBy(row => row.Number("midi")).ToArray();
        Assert.Equal("start_s,end_s,midi,note,frequency_hz,level_db,confidence", rows[0].Fields());
        Assert.Equal(["A3", "C#4", "E4"], rows.Select(row => row.Text("note")));
        foreach (var (row, hz) in rows.Zip(TriadHz))
            Assert.Equal(69 + 12 * Math.Log2(hz / 440), row.Number("midi"), 0.03);

        var baroque = Run.Json("notes", take, "--a4", "415").OrderBy(row => row.Number("midi")).ToArray();
        Assert.Equal(["A#3", "D4", "F4"], baroque.Select(row => row.Text("note")));
        Assert.Equal(rows.Select(row => row.Number("midi")), baroque.Select(row => row.Number("midi")));
        Assert.Equal(Run.Ok("notes", take).Output, Run.WithInput(File.ReadAllBytes(take), "notes", "-").Output);
    }

    [Fact]
    public void Silence_gives_no_rows_and_a_remark()
    {
        var run = Run.Ok("notes", Save("silent.wav", new float[44_100]), "--format", "json", "-o", At("none.mid"));
        Assert.Empty(run.Rows);
        Assert.Contains("no notes", run.Error);
        Assert.True(File.Exists(At("none.mid")));
    }

    [Fact]
    public void Each_channel_has_its_own_notes()
    {
        short[] frames = [.. Signals.Saws([220]).Zip(Signals.Saws([330]))
            .SelectMany(pair => new[] { (short)(4000 * pair.First), (short)(4000 * pair.Second) })];
        string take = Save("take.raw", [.. frames.SelectMany(BitConverter.GetBytes)]);
        string[] command = ["notes", take, "--rate", "44100", "--raw-channels", "2", "--channel", "each"];
        Assert.Equal([("A3", 1), ("E4", 2)], Run.Json(command).Select(row => (row.Text("note"), (int)row.Number("channel"))));
        Run.Refuses("takes one channel", [.. command, "-o", At("both.mid")]);
    }

    [Fact]
    public void The_picture_names_the_notes()
    {
        Run.Ok("notes", Save("take.wav", Signals.Saws(TriadHz)), "--plot", At("roll.svg"));
        Assert.Contains("C#4", File.ReadAllText(At("roll.svg")));
        Run.Ok("notes", Save("silent.wav", new float[44_100]), "--plot", At("empty.svg"));
        Assert.Contains("Time (s)", File.ReadAllText(At("empty.svg")));
    }
}
