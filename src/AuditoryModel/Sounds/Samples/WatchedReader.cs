namespace AuditoryModel;

/// <summary>A pass of a known length, which reports its progress and stops when its <see cref="Job"/> is cancelled.</summary>
internal sealed class WatchedReader(SampleReader source, long length) : SampleReader
{
    private readonly Job? job = Job.Begin();
    private long position;

    public override int Read(Span<float> samples)
    {
        Job.ThrowIfCancelled();
        int count = source.Read(samples);
        position += count;
        job?.Reach((double)position / length);
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }
}
