namespace AuditoryModel;

/// <summary>
/// One block of one group's vectors, led by the end of that group's previous block. The groups take turns in the same
/// few kilobytes, so that a stage reads from the first-level cache what the stage before wrote.
/// </summary>
internal sealed class Tile(int length, DecimationFilter filter, int groups, int lanes)
{
    private readonly AlignedBuffer<float> work = new((filter.Memory + length) * lanes),
        ends = new(groups * filter.Memory * lanes);

    /// <summary>Where to write the next block.</summary>
    public Span<float> Block => work.Span[(filter.Memory * lanes)..];

    public void Reset() => ends.Span.Clear();

    /// <summary>Filters the block as the group's next.</summary>
    public void Decimate(int group, Span<float> output)
    {
        Span<float> all = work.Span, end = ends.Part(group, filter.Memory * lanes);
        end.CopyTo(all);
        filter.Apply((VectorWidth)lanes, all, output);
        all[(length * lanes)..].CopyTo(end);
    }
}
