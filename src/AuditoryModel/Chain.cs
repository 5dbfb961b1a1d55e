using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>How many samples of the past each output of a <see cref="Chain"/> keeps; 0 switches it off.</summary>
internal readonly record struct ChainOutputs(int Beats = 0, int FineStructure = 0, int Envelope = 0, int PitchStructure = 0)
{
    /// <summary>The channels below this are not wanted in the beats, and may be left silent.</summary>
    public double LowestBeatHz { get; init; }
}

/// <summary>
/// The model of the ear for one stream. Steady measures, tracks and cochleagrams all run this one chain, in fixed blocks.
/// </summary>
/// <remarks>
/// <code>
/// Sound ─> level ─> outer ear ─> filterbank ─> hair cells ─┬─> Beats ─────────> BeatSpectrum (sc), Cochleagram
///   │                    │           │  │           │      ├─> FineStructure ─> Correlogram (pitch, periodicity)
///   │                  (tap)       (tap)│         (tap)    └─> PitchStructure > RunningCorrelogram (tracks)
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
    private readonly int firstBeatGroup;
    private readonly int pitchGroups;
    private readonly OuterEarStream outerEar;
    private readonly InnerEar innerEar;
    private readonly Tile activity;
    private readonly AlignedBuffer<float>? envelope;
    private readonly BeatDecimator? slowActivity;
    private readonly BeatDecimator? slowEnvelope;
    private readonly float[] block = new float[BlockLength];

    public Chain(CochleaSettings settings, ChainOutputs outputs, VectorWidth? width = null)
    {
        // The built-in channels do not depend on each other, so pitch alone need not run those that it does not read.
        double[] centresHz = settings.CentresHz();
        bool isForPitchAlone = outputs is { PitchStructure: > 0, Beats: 0, FineStructure: 0, Envelope: 0 } && settings.IsFused;
        double[] usedHz = isForPitchAlone ? Array.ConvertAll(PitchChannels.Among(centresHz), place => centresHz[place]) : centresHz;
        Layout = new(usedHz, width ?? VectorWidths.Best);
        Delay = settings.OuterEarDelay;
        outerEar = new(settings.OuterEar, Layout.Width);
        innerEar = InnerEar.Start(settings, Layout);

        var fine = DecimationFilter.FineStructure;
        var pitch = DecimationFilter.PitchStructure;
        activity = new(TileLength, (outputs.FineStructure > 0 ? fine : pitch).Memory, Layout);
        firstBeatGroup = Layout.CountBelow(outputs.LowestBeatHz) / Layout.Lanes;
        if (outputs.Beats > 0)
            slowActivity = new(Layout, outputs.Beats);
        if (outputs.PitchStructure > 0)
        {
            PitchStructure = new(Layout, outputs.PitchStructure, FineFactor, pitch.Centre);
            pitchGroups = PitchChannels.Among(Layout.CentresHz)[^1] / Layout.Lanes + 1;
        }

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

    /// <summary>The same through a shorter filter, for the groups that hold <see cref="PitchChannels"/>.</summary>
    public ActivityHistory? PitchStructure { get; }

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
        PitchStructure?.Reset();
    }

    [MethodImpl(Jit.Kernel)]
    private void Run()
    {
        outerEar.Process(block);
        innerEar.Take(block);

        for (int group = 0; group < Layout.Groups; group++)
        {
            var beats = group >= firstBeatGroup ? slowActivity : null;
            var pitch = group < pitchGroups ? PitchStructure : null;
            if (beats is not null || pitch is not null || FineStructure is not null || slowEnvelope is not null)
                RunGroup(group, beats, pitch);
        }

        Beats?.Advance(BlockLength);
        Envelope?.Advance(BlockLength);
        FineStructure?.Advance(BlockLength);
        PitchStructure?.Advance(BlockLength);
    }

    [MethodImpl(Jit.Kernel)]
    private void RunGroup(int group, BeatDecimator? beats, ActivityHistory? pitch)
    {
        Span<float> tile = activity.Block;
        Span<float> magnitudes = envelope is null ? default : envelope.Span;
        for (int start = 0; start < BlockLength; start += TileLength)
        {
            innerEar.Read(group, start, tile, magnitudes);
            if (FineStructure is not null || pitch is not null)
                activity.Continue(group);
            if (FineStructure is not null)
                activity.Decimate(DecimationFilter.FineStructure, FineStructure.Next(group, start, TileLength));
            if (pitch is not null)
                activity.Decimate(DecimationFilter.PitchStructure, pitch.Next(group, start, TileLength));
            beats?.Take(group, start, tile);
            slowEnvelope?.Take(group, start, magnitudes);
        }

        beats?.EndBlock(group);
        slowEnvelope?.EndBlock(group);
    }
}
