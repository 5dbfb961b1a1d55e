namespace AuditoryModel.Tests;

public class DotFileTests : Scratch
{
    [Fact]
    public void Dot_files_are_left_out_where_the_system_does_not_hide_them()
    {
        Create("", "b.wav", "._b.wav", ".Trashes/c.wav", "a/z.wav", "a/._z.wav", "a1.wav", "B2.wav");
        string? note = null;

        var rows = new FolderWalk(Folder, new() { OnNote = text => note = text }, AsOnWindows).Run();

        // A slash sorts before a digit, and a backslash after it.
        Assert.Equal(["B2.wav", "a/z.wav", "a1.wav", "b.wav"], rows.Select(row => row.Id));
        Assert.Equal("left out 3 hidden files or folders", note);
    }

    [Fact]
    public void A_folder_of_tunings_may_itself_start_with_a_dot()
    {
        Create("fifth\n2\n3/2\n2/1\n", ".scales/a.scl");
        Create("not a scale", ".scales/._a.scl", ".scales/.old/b.scl");

        Assert.Single(Run.Json("temperament", "rank", At(".scales")));
    }

    private static FolderEntry[] AsOnWindows(string folder) =>
        [.. FolderEntry.List(folder).Select(entry => entry with { Attributes = entry.Attributes & ~FileAttributes.Hidden })];

    private void Create(string text, params string[] names)
    {
        foreach (string name in names)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(At(name))!);
            Save(name, text);
        }
    }
}
