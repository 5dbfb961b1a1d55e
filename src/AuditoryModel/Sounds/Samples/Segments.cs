namespace AuditoryModel;

/// <summary>
/// Cuts a stream into overlapping segments that cores can hear separately. Their length is fixed, so no result depends on
/// the number of cores.
/// </summary>
/// <param name="Step">The samples from the start of one to that of the next.</param>
/// <param name="Overlap">How many more each holds.</param>
/// <param name="Count">How many there are. Silence follows the stream's end.</param>
internal sealed record Segments(int Step, int Overlap, long Count)
{
    /// <summary>The samples of silence that are put before the stream, no more than the overlap.</summary>
    public int Lead { get; init; }

    /// <summary>Work that takes longer than 4 s to settle hears a whole sound in one piece.</summary>
    public static bool Allow(double settlingSeconds) => settlingSeconds is >= 0 and <= 4;

    /// <summary>The results of some work on each segment's number and samples, in order.</summary>
    public IEnumerable<TResult> Map<TResult>(SampleReader stream, Func<long, ReadOnlyMemory<float>, TResult> work)
    {
        var buffers = new Pool<float[]>(() => new float[Step + Overlap]);
        return Pipeline.Map(Read(stream, buffers), Count, segment =>
        {
            var result = work(segment.Number, segment.Samples);
            buffers.Return(segment.Samples);
            return result;
        });
    }

    private IEnumerable<(long Number, float[] Samples)> Read(SampleReader stream, Pool<float[]> buffers)
    {
        var shared = new float[Overlap];
        stream.Fill(shared.AsSpan(Lead));
        for (long number = 0; number < Count; number++)
        {
            float[] samples = buffers.Take();
            shared.CopyTo(samples, 0);
            samples.AsSpan(Overlap + stream.Fill(samples.AsSpan(Overlap))).Clear();
            samples.AsSpan(Step).CopyTo(shared);
            yield return (number, samples);
        }
    }
}
