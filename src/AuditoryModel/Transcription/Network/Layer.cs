using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>A value that a layer reads, by its distance from the frame and the bin that it computes.</summary>
internal readonly record struct Source(int Frames, int Bins, int Channel);

/// <summary>A convolution over frames and bins, which gives <see cref="Channels"/> values for each bin.</summary>
internal sealed class Layer(Source[] sources, bool isRectified)
{
    public const int Channels = GatheredProduct.Columns;

    private readonly AlignedBuffer<float> parameters = new((sources.Length + 1) * Channels);

    public Source[] Sources => sources;

    /// <summary>How many frames it looks back and ahead.</summary>
    public int Reach { get; } = sources.Max(source => Math.Abs(source.Frames));

    /// <summary>A row of weights for each source, then a row of biases.</summary>
    public Span<float> Parameters => parameters.Span;

    /// <summary>Where each source of a frame's first bin lies.</summary>
    public void Locate(Planes input, int frame, Span<int> offsets)
    {
        for (int s = 0; s < sources.Length; s++)
            offsets[s] = input.Offset(frame + sources[s].Frames, sources[s].Bins) + sources[s].Channel;
    }

    [MethodImpl(Jit.Kernel)]
    public void Apply(VectorWidth width, Planes input, int frame, Span<float> output)
    {
        Span<int> terms = stackalloc int[sources.Length];
        Locate(input, frame, terms);
        var vectors = MemoryMarshal.Cast<float, Vector<float>>(output);
        var biases = MemoryMarshal.Cast<float, Vector<float>>(Parameters[^Channels..]);
        for (int v = 0; v < vectors.Length; v++)
            vectors[v] = biases[v & (Channels / Vector<float>.Count - 1)];
        GatheredProduct.Add(width, input.Values, input.BinOffsets, terms, Parameters, output);
        for (int v = 0; isRectified && v < vectors.Length; v++)
            vectors[v] = Vector.MaxNative(vectors[v], Vector<float>.Zero);
    }
}
