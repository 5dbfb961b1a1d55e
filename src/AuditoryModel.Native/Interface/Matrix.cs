namespace AuditoryModel.Native;

/// <summary>Floats in a <see cref="HostMemory"/> block, filled row after row and handed to the caller without a copy.</summary>
internal sealed unsafe class Matrix : IDisposable
{
    private float* values;
    private long filled;

    public Matrix(long rows, int columns, double rateHz)
    {
        long bytes = rows * columns * sizeof(float);
        if (bytes > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)
            throw new BadInputException(Invariant($"the result would take {bytes / 1e9:0.0} GB, which is more than the memory"));
        Rows = rows;
        Columns = columns;
        RateHz = rateHz;
        values = (float*)HostMemory.Zeroed(bytes);
    }

    public long Rows { get; }

    public int Columns { get; }

    public double RateHz { get; }

    public void Append(ReadOnlySpan<float> block)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(filled + block.Length, Rows * Columns);
        block.CopyTo(new Span<float>(values + filled, block.Length));
        filled += block.Length;
    }

    /// <summary>The memory, which the caller must now free.</summary>
    public float* Release()
    {
        float* released = values;
        values = null;
        return released;
    }

    public void Dispose() => HostMemory.Free(Release());
}
