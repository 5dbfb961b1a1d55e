using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>How many samples of the past each output of a <see cref="Chain"/> keeps; 0 switches it off.</summary>
internal readonly record struct ChainOutputs(int Beats = 0, int FineStructure = 0, int Envelope = 0);

/// <summary>
/// The model of the ear for one stream. Steady measures, tracks and cochleagrams all run this one chain, in fixed blocks.
/// </summary>
/// <remarks>
/// <code>
/// Sound ─> level ─> outer ear ─> filterbank ─> hair cells ─┬─> Beats ─────────> BeatSpectrum (sc), Cochleagram
///   │                    │           │  │           │      └─> FineStructure ─> Correlogram (pitch, periodicity)
///   │                  (tap)       (tap)│         (tap)
///   │                                   └────────────────────> Envelope ──────> BeatSpectrum (roughness)
///   └─> PartialFrames ─> partials ─> pair sums, harmonicity
/// </code>
/// <see cref="SoundExtent"/> sets the level, <see cref="ChannelSignals"/> reads the taps, and each model's
/// <see cref="ModelInput"/> says where it listens.
/// </remarks>
internal sealed class Chain
{
    public const int BlockLength = EarFilter.BlockLength;
    public const int BeatFactor = 32;
    public const int FineFactor = 4;

    /// <summary>By how many samples the frames of any output may trail the blocks that have been run.</summary>
    public const int OutputLag = 320;

    private const int TileLength = 256;
    private readonly OuterEarStream outerEar;
    private readonly InnerEar innerEar;
    private readonly Tile activity;
    private readonly AlignedBuffer<float>? envelope;
    private readonly BeatDecimator? slowActivity;
    private readonly BeatDecimator? slowEnvelope;
    private readonly float[] block = new float[BlockLength];

    public Chain(CochleaSettings settings, ChainOutputs outputs, VectorWidth? width = null)
    {
        Layout = new(settings.CentresHz(), width ?? VectorWidths.Best);
        Delay = settings.OuterEarDelay;
        outerEar = new(settings.OuterEar, Layout.Width);
        innerEar = InnerEar.Start(settings, Layout);

        var fine = DecimationFilter.FineStructure;
        activity = new(TileLength, fine, Layout.Groups, Layout.Lanes);
        if (outputs.Beats > 0)
            slowActivity = new(Layout, outputs.Beats);
        if (outputs.FineStructure > 0)
            FineStructure = new(Layout, outputs.FineStructure, FineFactor, fine.Centre);
        if (outputs.Envelope > 0)
        {
            envelope = new(TileLength * Layout.Lanes);
            slowEnvelope = new(Layout, outputs.Envelope);
        }
    }

    public ChannelLayout Layout { get; }

    /// <summary>By how many samples the outer ear makes every output lag the sound.</summary>
    public int Delay { get; }

    /// <summary>The activity up to 450 Hz, at 1378 frames per second.</summary>
    public ActivityHistory? Beats => slowActivity?.History;

    /// <summary>
    /// The gammatones' envelopes at the same rate. Unlike the activity, they hold nothing of a low tone itself.
    /// </summary>
    public ActivityHistory? Envelope => slowEnvelope?.History;

    /// <summary>The activity up to 4.2 kHz, at 11 025 frames per second.</summary>
    public ActivityHistory? FineStructure { get; }

    /// <summary>Runs the next block of a reader, with silence after its end. Read the outputs before the next.</summary>
    public void Feed(SampleReader pressure)
    {
        block.AsSpan(pressure.Fill(block)).Clear();
        Run();
    }

    /// <summary>Runs the first <see cref="BlockLength"/> samples.</summary>
    public void Feed(ReadOnlySpan<float> pressure)
    {
        pressure[..BlockLength].CopyTo(block);
        Run();
    }

    public void Reset()
    {
        outerEar.Reset();
        innerEar.Reset();
        activity.Reset();
        slowActivity?.Reset();
        slowEnvelope?.Reset();
        FineStructure?.Reset();
    }

    [MethodImpl(Jit.Kernel)]
    private void Run()
    {
        outerEar.Process(block);
        innerEar.Take(block);

        Span<float> tile = activity.Block;
        Span<float> magnitudes = envelope is null ? default : envelope.Span;
        for (int group = 0; group < Layout.Groups; group++)
        {
            for (int start = 0; start < BlockLength; start += TileLength)
            {
                innerEar.Read(group, start, tile, magnitudes);
                if (FineStructure is not null)
                    activity.Decimate(group, FineStructure.Next(group, start, TileLength));
                slowActivity?.Take(group, start, tile);
                slowEnvelope?.Take(group, start, magnitudes);
            }

            slowActivity?.EndBlock(group);
            slowEnvelope?.EndBlock(group);
        }

        Beats?.Advance(BlockLength);
        Envelope?.Advance(BlockLength);
        FineStructure?.Advance(BlockLength);
    }
}
