namespace AuditoryModel;

/// <summary>
/// One block of one group's vectors, led by the end of that group's previous block. The groups take turns in the same
/// few kilobytes, so that a stage reads from the first-level cache what the stage before wrote.
/// </summary>
/// <param name="length">The vectors in a block.</param>
/// <param name="memory">The vectors that lead it.</param>
/// <param name="layout">The channels.</param>
internal sealed class Tile(int length, int memory, ChannelLayout layout)
{
    private readonly AlignedBuffer<float> work = new((memory + length) * layout.Lanes);
    private readonly AlignedBuffer<float> ends = new(layout.Groups * memory * layout.Lanes);

    /// <summary>Where to write the next block.</summary>
    public Span<float> Block => work.Span[(memory * layout.Lanes)..];

    public void Reset() => ends.Span.Clear();

    /// <summary>Makes the block that has been written the group's next.</summary>
    public void Continue(int group)
    {
        var end = ends.Part(group, memory * layout.Lanes);
        end.CopyTo(work.Span);
        work.Span[(length * layout.Lanes)..].CopyTo(end);
    }

    public void Decimate(DecimationFilter filter, Span<float> output) =>
        filter.Apply(layout.Width, work.Span[((memory - filter.Memory) * layout.Lanes)..], output);
}
