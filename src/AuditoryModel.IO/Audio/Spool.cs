namespace AuditoryModel.IO;

/// <summary>
/// A private temporary copy of a stream, deleted when nothing can read it any more, or else when the process ends.
/// </summary>
internal sealed class Spool
{
    private readonly string path = System.IO.Path.GetTempFileName();

    static Spool() => AppDomain.CurrentDomain.ProcessExit += (_, _) => OutputFile.DiscardUnfinished();

    public Spool(ReadOnlySpan<byte> head, Stream rest)
    {
        OutputFile.Remember(path);
        using var file = File.OpenWrite(path);
        file.Write(head);
        rest.CopyTo(file);
    }

    ~Spool() => OutputFile.Discard(path);

    /// <summary>Valid while this object is reachable.</summary>
    public string Path => path;
}
