namespace AuditoryModel;

/// <summary>Runs the <see cref="EarFilter"/> on blocks of any length, without adding to its delay.</summary>
internal sealed class EarStream
{
    private const int Memory = EarResponse.Length - 1;
    private readonly EarFilter filter = EarFilter.Create(VectorWidths.Best);
    private readonly float[] input = new float[EarFilter.BlockLength];
    private readonly float[] output = new float[EarFilter.BlockLength];

    public void Process(Span<float> samples)
    {
        while (!samples.IsEmpty)
        {
            int count = Math.Min(samples.Length, input.Length - Memory);
            samples[..count].CopyTo(input.AsSpan(Memory));

            // Each block is led by the filter's whole memory, so the filter's own state plays no part.
            input.CopyTo(output, 0);
            filter.Process(output);
            output.AsSpan(Memory, count).CopyTo(samples);
            input.AsSpan(count, Memory).CopyTo(input);
            samples = samples[count..];
        }
    }
}
