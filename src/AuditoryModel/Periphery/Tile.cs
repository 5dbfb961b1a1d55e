namespace AuditoryModel;

/// <summary>
/// One block of one group's vectors, led by the end of that group's previous block. The groups take turns in the same
/// few kilobytes, so that a stage reads from the first-level cache what the stage before wrote.
/// </summary>
internal sealed class Tile(int length, int memory, int groups, int lanes)
{
    private readonly AlignedBuffer<float> work = new((memory + length) * lanes), ends = new(groups * memory * lanes);

    /// <summary>Where to write the next block.</summary>
    public Span<float> Block => work.Span[(memory * lanes)..];

    public void Reset() => ends.Span.Clear();

    /// <summary>Filters the block as the group's next. The filter's memory is the tile's.</summary>
    public void Decimate(int group, DecimationFilter filter, Span<float> output)
    {
        Span<float> all = work.Span, end = ends.Part(group, memory * lanes);
        end.CopyTo(all);
        filter.Apply((VectorWidth)lanes, all, output);
        all[(length * lanes)..].CopyTo(end);
    }
}
