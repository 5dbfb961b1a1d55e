using System.IO.Compression;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

/// <summary>The lab's files, by their paths within the site.</summary>
internal sealed record Site(IReadOnlyDictionary<string, byte[]> Files)
{
    public const string Index = "index.html";

    public static Site Read(string archivePath)
    {
        if (!File.Exists(archivePath))
            throw new BadInputException("this build has no lab; publish or pack the command, or build it with -p:Lab=true");
        using var archive = ZipFile.OpenRead(archivePath);
        return new(archive.Entries.Where(entry => entry.Name.Length > 0).ToDictionary(entry => entry.FullName, Unpack));
    }

    /// <summary>Replaces an earlier lab, and leaves other files alone.</summary>
    public void Write(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
            throw new BadInputException($"'{folder}' is not a folder; name one for the site");
        bool holdsLab = File.Exists(Path.Combine(folder, "lab", "worker.js"));
        if (!holdsLab && Files.Keys.FirstOrDefault(name => Path.Exists(Path.Combine(folder, name))) is { } taken)
            throw new BadInputException($"{folder} has its own {taken}, which would be overwritten; name another folder");

        // The file that marks a lab goes first, so that a write that was cut short can be repeated.
        foreach (var (name, bytes) in Files.OrderBy(file => file.Key != "lab/worker.js"))
        {
            string path = Path.Combine(folder, name);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            OutputFile.Write(path, stream => stream.Write(bytes));
        }
    }

    private static byte[] Unpack(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var bytes = new byte[entry.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
