namespace AuditoryModel;

/// <summary>One pass over the samples of a mono signal.</summary>
public abstract class SampleReader : IDisposable
{
    /// <summary>Reads the next samples and returns how many, which is 0 only at the end.</summary>
    public abstract int Read(Span<float> samples);

    /// <summary>Reads until <paramref name="samples"/> is full or the signal ends, and returns how many were read.</summary>
    public int Fill(Span<float> samples)
    {
        Job.ThrowIfCancelled();
        int filled = 0;
        for (int read; filled < samples.Length && (read = Read(samples[filled..])) > 0;)
            filled += read;
        return filled;
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        Dispose(true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Releases what the reader holds open.</summary>
    protected virtual void Dispose(bool disposing)
    {
    }
}
