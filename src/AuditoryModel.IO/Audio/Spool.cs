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

        // Windows lets an interrupted run delete the file only if it was opened for that.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.Delete);
        file.Write(head);
        var block = new byte[1 << 16];
        for (int read; (read = rest.Read(block)) > 0;)
        {
            Cores.ThrowIfCancelled();
            file.Write(block, 0, read);
        }
    }

    ~Spool() => OutputFile.Discard(path);

    /// <summary>Valid while this object is reachable.</summary>
    public string Path => path;
}
