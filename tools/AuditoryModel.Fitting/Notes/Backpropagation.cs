using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel.Fitting;

/// <summary>Sums the gradient of the cross-entropy over excerpts of clips, with buffers of its own.</summary>
internal sealed class Backpropagation(NoteNetwork network)
{
    public const int ScoredFrames = 40;
    private const int KeptFrames = 64;
    private const int Channels = Layer.Channels;
    private const float OnsetWeight = 1.5f;

    private readonly Planes[] values = network.Buffers(KeptFrames);
    private readonly Planes[] slopes = network.Buffers(KeptFrames);

    /// <summary>Each layer backwards: it reads the slopes of its output, and gives those of its input.</summary>
    private readonly Layer[] mirrors = Array.ConvertAll(network.Layers, layer => new Layer(
        Array.ConvertAll(layer.Sources, source => new Source(-source.Frames, -source.Bins, source.Channel)), isRectified: false));

    /// <summary>For each layer: the rows of its weights, some spare rows that the kernel may fill, and its biases.</summary>
    public AlignedBuffer<float>[] Gradients { get; } = Array.ConvertAll(network.Layers, layer =>
        new AlignedBuffer<float>((layer.Sources.Length + 1 + GatheredProduct.RowsAtOnce) * Channels));

    /// <summary>The sum of the squared errors of whether a note sounds.</summary>
    public double Loss { get; private set; }

    /// <summary>Forgets the sums, and takes up the network's present weights.</summary>
    public void Reset()
    {
        Loss = 0;
        foreach (var gradient in Gradients)
            gradient.Span.Clear();
        for (int l = 1; l < mirrors.Length; l++)
        {
            var weights = network.Layers[l].Parameters;
            var transposed = mirrors[l].Parameters;
            for (int s = 0; s < mirrors[l].Sources.Length; s++)
            {
                for (int c = 0; c < Channels; c++)
                    transposed[(s - s % Channels + c) * Channels + s % Channels] = weights[s * Channels + c];
            }
        }
    }

    /// <summary>Adds the excerpt whose maps start at a frame of the clip.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Add(Clip clip, int firstFrame)
    {
        int length = ScoredFrames + 2 * network.Reach;
        for (int frame = 0; frame < length; frame++)
        {
            var maps = values[0].Frame(frame);
            var stored = clip.Maps.AsSpan((firstFrame + frame) * maps.Length, maps.Length);
            for (int i = 0; i < maps.Length; i++)
                maps[i] = stored[i] * (1f / 255);
        }

        int margin = 0;
        foreach (var (l, layer) in network.Layers.Index())
        {
            margin += layer.Reach;
            for (int frame = margin; frame < length - margin; frame++)
                layer.Apply(VectorWidths.Best, values[l], frame, values[l + 1].Frame(frame));
        }

        for (int frame = margin; frame < length - margin; frame++)
            Score(Array.FindAll(clip.Pitches, pitch => pitch.Frame == firstFrame + frame), frame);

        for (int l = network.Layers.Length - 1; l >= 0; l--)
        {
            for (int frame = margin; frame < length - margin; frame++)
                AddGradient(l, frame);
            margin -= network.Layers[l].Reach;
            for (int frame = margin; l > 0 && frame < length - margin; frame++)
                PassBack(l, frame);
        }
    }

    /// <summary>A note's nearest bin should score 1, and its share falls to 0 at 1.4 bins away.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Score(TruePitch[] pitches, int frame)
    {
        Span<float> sounding = stackalloc float[PitchGrid.NoteBins];
        Span<float> onset = stackalloc float[PitchGrid.NoteBins];
        foreach (var pitch in pitches)
        {
            float centre = (float)PitchGrid.BinOfMidi(pitch.Midi);
            for (int bin = Math.Max(0, (int)centre - 1); bin <= Math.Min(PitchGrid.NoteBins - 1, (int)centre + 2); bin++)
            {
                float share = Math.Clamp((1.4f - Math.Abs(bin - centre)) / 0.9f, 0, 1);
                sounding[bin] = Math.Max(sounding[bin], share);
                onset[bin] = Math.Max(onset[bin], share * pitch.Onset);
            }
        }

        var scores = values[^1].Frame(frame);
        var slope = slopes[^1].Frame(frame);
        for (int bin = 0, at = 0; bin < PitchGrid.NoteBins; bin++, at += Channels)
        {
            slope[at + NoteNetwork.Sounding] = Slope(scores[at + NoteNetwork.Sounding], sounding[bin]);
            slope[at + NoteNetwork.Onset] = OnsetWeight * Slope(scores[at + NoteNetwork.Onset], onset[bin]);
            Loss += slope[at + NoteNetwork.Sounding] * slope[at + NoteNetwork.Sounding];
        }

        // Far from any doubt the slope would be denormal, and slow.
        static float Slope(float score, float target) => (score < -16 ? 0 : 1 / (1 + MathF.Exp(-score))) - target;
    }

    [MethodImpl(Jit.Kernel)]
    private void AddGradient(int l, int frame)
    {
        var layer = network.Layers[l];
        int sources = layer.Sources.Length;
        const int Rows = GatheredProduct.RowsAtOnce;

        Span<int> rows = stackalloc int[(sources + Rows - 1) / Rows * Rows];
        layer.Locate(values[l], frame, rows);
        var slope = slopes[l + 1].Frame(frame);
        GatheredProduct.Add(VectorWidths.Best, values[l].Values, rows, values[l].BinOffsets, slope, Gradients[l].Span);
        var biases = MemoryMarshal.Cast<float, Vector<float>>(Gradients[l].Span[^Channels..]);
        var vectors = MemoryMarshal.Cast<float, Vector<float>>(slope);
        for (int v = 0; v < vectors.Length; v++)
            biases[v & (biases.Length - 1)] += vectors[v];
    }

    [MethodImpl(Jit.Kernel)]
    private void PassBack(int l, int frame)
    {
        mirrors[l].Apply(VectorWidths.Best, slopes[l + 1], frame, slopes[l].Frame(frame));
        var slope = MemoryMarshal.Cast<float, Vector<float>>(slopes[l].Frame(frame));
        var value = MemoryMarshal.Cast<float, Vector<float>>(values[l].Frame(frame));
        for (int v = 0; v < slope.Length; v++)
            slope[v] &= Vector.GreaterThan<float>(value[v], Vector<float>.Zero);
    }
}
