namespace AuditoryModel.Tests;

/// <summary>A base for tests that write files: a folder of their own, deleted afterwards.</summary>
public abstract class Scratch : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("auditory-test-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string At(string name) => Path.Combine(Folder, name.Replace('/', Path.DirectorySeparatorChar));

    /// <summary>Copies the repository's stimuli, to which the manual's examples refer.</summary>
    protected void CopyStimuli()
    {
        Directory.CreateDirectory(At("stimuli"));
        foreach (var file in new DirectoryInfo(Path.Combine(Repository.Root, "stimuli")).GetFiles())
            file.CopyTo(At($"stimuli/{file.Name}"));
    }

    protected string Save(string name, byte[] bytes)
    {
        File.WriteAllBytes(At(name), bytes);
        return At(name);
    }

    protected string Save(string name, string text) => Save(name, System.Text.Encoding.UTF8.GetBytes(text));

    protected string Save(string name, float[] samples, int rate = 44_100, int bits = 32)
    {
        AudioFile.WriteWav(At(name), Signal.FromSamples(samples, rate), bits);
        return At(name);
    }
}
