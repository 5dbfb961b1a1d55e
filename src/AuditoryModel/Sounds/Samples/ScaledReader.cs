using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>A part of a reader, less an offset and times a gain.</summary>
internal sealed class ScaledReader(SampleReader source, long skip, long left, float offset, double gain) : SampleReader
{
    [MethodImpl(Jit.Kernel)]
    public override int Read(Span<float> samples)
    {
        for (int read; skip > 0 && (read = source.Fill(samples[..(int)Math.Min(skip, samples.Length)])) > 0;)
            skip -= read;
        samples = samples[..source.Read(samples[..(int)Math.Min(left, samples.Length)])];
        left -= samples.Length;

        // In two steps, since the gain of a very faint float file does not fit a float.
        float root = (float)Math.Sqrt(gain);
        int n = 0;
        for (; n <= samples.Length - Vector<float>.Count; n += Vector<float>.Count)
            ((new Vector<float>(samples[n..]) - new Vector<float>(offset)) * root * root).CopyTo(samples[n..]);
        for (; n < samples.Length; n++)
            samples[n] = (samples[n] - offset) * root * root;
        return samples.Length;
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }
}
