namespace AuditoryModel.Tests;

/// <summary>On Unix, <c>link/..</c> is the parent of the link's target: here <c>study</c>.</summary>
public class LinkedFolderTests : Scratch
{
    [FactNeeding(Needs.Unix)]
    public void A_table_in_a_linked_folder_names_the_file_that_the_system_finds()
    {
        Link();
        Save("study/a.wav", Signals.JustFifth);
        Save("a.wav", "another file");
        Save("study/tables/t.csv", "file\n../a.wav\n");
        Assert.Equal(Signals.JustFifth, SoundTable.Read(At("link/t.csv"))[0].ToSound().Signal.ToArray());
        Assert.Equal(Signals.JustFifth, AudioFile.Read(At("link/../a.wav")).Signal.ToArray());
    }

    [FactNeeding(Needs.Unix)]
    public void Outputs_go_where_the_system_would_put_them()
    {
        Link();
        Save("study/t.csv", "id,chord\na,C4\n");
        Run.Ok("synth", At("link/../t.csv"), "-o", At("link/../audio"));
        Run.Ok("batch", At("link/../audio"), "-o", At("link/../out.csv"), "--model", "sethares");
        Assert.Contains("a.wav,sethares", File.ReadAllText(At("study/out.csv")), StringComparison.Ordinal);
        Assert.Equal([At("link"), At("study")], Directory.GetFileSystemEntries(Folder).Order(StringComparer.Ordinal));
    }

    [FactNeeding(Needs.Unix)]
    public void An_input_is_known_through_a_linked_folder()
    {
        Link();
        string input = Save("study/a.csv", Signals.JustFifth);
        Run.Refuses("also an input", "cochleagram", input, "-o", At("link/../a.csv"));
        Run.Refuses("also an input", "cochleagram", At("link/../a.csv"), "-o", input);
    }

    private void Link()
    {
        Directory.CreateDirectory(At("study/tables"));
        Directory.CreateSymbolicLink(At("link"), "study/tables");
    }
}
