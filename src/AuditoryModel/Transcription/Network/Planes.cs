namespace AuditoryModel;

/// <summary>
/// Values by frame, bin and channel, for the latest frames. Zeros lie on both sides of a frame, so a layer may reach past its
/// lowest and highest bins.
/// </summary>
/// <param name="frames">How many frames are kept: a power of two.</param>
/// <param name="bins">Bins in a frame.</param>
/// <param name="channels">Values in a bin.</param>
/// <param name="reach">How many bins past the ends can be read.</param>
internal sealed class Planes(int frames, int bins, int channels, int reach)
{
    private readonly AlignedBuffer<float> values = new((frames * (bins + reach) + reach) * channels);

    public Span<float> Values => values.Span;

    /// <summary>Where each bin of a note starts within a frame.</summary>
    public int[] BinOffsets { get; } = [.. Enumerable.Range(0, PitchGrid.NoteBins).Select(bin => bin * channels)];

    public int Offset(int frame, int bin) => ((frame & (frames - 1)) * (bins + reach) + reach + bin) * channels;

    public Span<float> Frame(int frame) => Values.Slice(Offset(frame, 0), bins * channels);
}
