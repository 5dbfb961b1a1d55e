namespace AuditoryModel;

/// <summary>
/// One block of one group's vectors, led by the end of that group's previous block. The groups take turns in the same
/// few kilobytes, so that a stage reads from the first-level cache what the stage before wrote.
/// </summary>
internal sealed class Tile(int length, int memory, int groups, int lanes)
{
    private readonly AlignedBuffer<float> work = new((memory + length) * lanes), ends = new(groups * memory * lanes);

    public void Reset() => ends.Span.Clear();

    /// <summary>Where to write the group's next block.</summary>
    public Span<float> Begin(int group)
    {
        ends.Part(group, memory * lanes).CopyTo(work.Span);
        return work.Span[(memory * lanes)..];
    }

    public void Decimate(DecimationFilter filter, Span<float> output) =>
        filter.Apply((VectorWidth)lanes, work.Span[((memory - filter.Memory) * lanes)..], output);

    public void End(int group) => work.Span[(length * lanes)..].CopyTo(ends.Part(group, memory * lanes));
}
