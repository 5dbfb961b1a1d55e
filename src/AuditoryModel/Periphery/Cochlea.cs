using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>How many samples of the past each output of a <see cref="Cochlea"/> keeps; 0 switches it off.</summary>
internal readonly record struct CochleaOutputs(int Beats = 0, int FineStructure = 0, int Envelope = 0);

/// <summary>
/// The periphery for one stream of pressure at 44.1 kHz: ear, gammatones and hair cells, then decimation to the rates
/// that the analyses need. It runs in fixed blocks, whatever it is fed, and allocates nothing after construction.
/// </summary>
internal sealed class Cochlea
{
    public const int BlockLength = EarFilter.BlockLength, BeatFactor = 32, FineFactor = 4;

    /// <summary>By how many samples the frames of any output may trail the blocks that have been run.</summary>
    public const int OutputLag = 320;

    private const int TileLength = 256;
    private readonly GammatoneCoefficients coefficients;
    private readonly EarFilter ear;
    private readonly GammatoneBank bank;
    private readonly Tile activity;
    private readonly AlignedBuffer<float>? envelope;
    private readonly BeatDecimator? slowActivity, slowEnvelope;
    private readonly float[] block = new float[BlockLength];
    private int filled;

    public Cochlea(CochleaSettings settings, CochleaOutputs outputs, VectorWidth? width = null)
    {
        coefficients = GammatoneCoefficients.For(settings, width ?? VectorWidths.Best);
        ear = EarFilter.Create(coefficients.Width);
        bank = new(coefficients);
        var fine = DecimationFilter.FineStructure;
        int lanes = (int)coefficients.Width;
        activity = new(TileLength, fine, coefficients.Groups, lanes);
        if (outputs.Beats > 0)
            slowActivity = new(coefficients, outputs.Beats);
        if (outputs.FineStructure > 0)
            FineStructure = new(coefficients, outputs.FineStructure, FineFactor, fine.Centre);
        if (outputs.Envelope > 0)
        {
            envelope = new(TileLength * lanes);
            slowEnvelope = new(coefficients, outputs.Envelope);
        }
    }

    /// <summary>The activity up to 450 Hz, at 1378 frames per second.</summary>
    public ActivityHistory? Beats => slowActivity?.History;

    /// <summary>
    /// The gammatones' envelopes at the same rate. Unlike the activity, they hold nothing of a low tone itself.
    /// </summary>
    public ActivityHistory? Envelope => slowEnvelope?.History;

    /// <summary>The activity up to 4.2 kHz, at 11 025 frames per second.</summary>
    public ActivityHistory? FineStructure { get; }

    /// <summary>
    /// Takes samples up to the end of the current block and returns how many. Read the outputs before feeding more.
    /// </summary>
    public int Feed(ReadOnlySpan<float> pressure)
    {
        int count = Math.Min(pressure.Length, BlockLength - filled);
        pressure[..count].CopyTo(block.AsSpan(filled));
        filled += count;
        if (filled == BlockLength)
            RunBlock();
        return count;
    }

    /// <summary>Completes the current block with silence.</summary>
    public void FeedSilence()
    {
        block.AsSpan(filled).Clear();
        RunBlock();
    }

    public void Reset()
    {
        filled = 0;
        ear.Reset();
        bank.Reset();
        activity.Reset();
        slowActivity?.Reset();
        slowEnvelope?.Reset();
        FineStructure?.Reset();
    }

    [MethodImpl(Jit.Kernel)]
    private void RunBlock()
    {
        filled = 0;
        ear.Process(block);
        Span<float> tile = activity.Block, magnitudes = envelope is null ? default : envelope.Span;
        for (int group = 0; group < coefficients.Groups; group++)
        {
            for (int start = 0; start < BlockLength; start += TileLength)
            {
                bank.Process(group, block.AsSpan(start, TileLength), tile, magnitudes);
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
