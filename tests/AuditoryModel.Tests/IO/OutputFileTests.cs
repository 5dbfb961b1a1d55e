namespace AuditoryModel.Tests;

public class OutputFileTests : Scratch
{
    [Fact]
    public void A_write_that_fails_leaves_the_previous_file_and_nothing_else()
    {
        string path = Save("result.csv", "before");
        Assert.Throws<BadInputException>(() => OutputFile.WriteText(path, writer =>
        {
            writer.Write(new string('x', 1 << 20));
            throw new IOException("No space left on device");
        }));
        Assert.Equal("before", File.ReadAllText(path));
        Assert.Single(Directory.GetFiles(Folder));
    }

    [Fact]
    public void An_input_is_never_overwritten_even_under_another_spelling()
    {
        string path = Save("misnamed.csv", Signals.JustFifth);
        Run.Refuses("also an input", "cochleagram", path, "-o", Path.Combine(Folder, ".", "misnamed.csv"));
        Assert.Equal(Signals.JustFifth, AudioFile.Read(path).Signal.ToArray());
    }

    [FactNeeding(Needs.Links)]
    public void An_input_is_known_through_a_link()
    {
        string path = Save("misnamed.csv", Signals.JustFifth);
        Run.Refuses("also an input", "cochleagram", File.CreateSymbolicLink(At("link.wav"), path).FullName, "-o", path);
        Assert.Equal(Signals.JustFifth, AudioFile.Read(path).Signal.ToArray());
    }
}
