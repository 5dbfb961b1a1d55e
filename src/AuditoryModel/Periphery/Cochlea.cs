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
    private readonly Tile? envelope;
    private readonly BeatDecimator? slowActivity, slowEnvelope;
    private readonly float[] block = new float[BlockLength];
    private int filled;

    public Cochlea(CochleaSettings settings, CochleaOutputs outputs, VectorWidth? width = null)
    {
        coefficients = GammatoneCoefficients.For(settings, width ?? VectorWidths.Best);
        ear = EarFilter.Create(coefficients.Width);
        bank = new(coefficients);
        DecimationFilter first = DecimationFilter.BeatFirst, fine = DecimationFilter.FineStructure;
        int lanes = (int)coefficients.Width;
        activity = new(TileLength, outputs.FineStructure > 0 ? fine.Memory : first.Memory, coefficients.Groups, lanes);
        if (outputs.Beats > 0)
            slowActivity = new(coefficients, TileLength, outputs.Beats);
        if (outputs.FineStructure > 0)
            FineStructure = new(coefficients, outputs.FineStructure, FineFactor, fine.Centre);
        if (outputs.Envelope > 0)
        {
            envelope = new(TileLength, first.Memory, coefficients.Groups, lanes);
            slowEnvelope = new(coefficients, TileLength, outputs.Envelope);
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

    /// <summary>The gain of the decimation that leads to <see cref="Beats"/>.</summary>
    public static double BeatGain(double hz) =>
        DecimationFilter.BeatFirst.Gain(hz / Survey.ModelRate)
        * DecimationFilter.BeatSecond.Gain(hz * DecimationFilter.BeatFirst.Factor / Survey.ModelRate);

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
        envelope?.Reset();
        slowActivity?.Reset();
        slowEnvelope?.Reset();
        FineStructure?.Reset();
    }

    [MethodImpl(Jit.Kernel)]
    private void RunBlock()
    {
        filled = 0;
        ear.Process(block);
        for (int start = 0; start < BlockLength; start += TileLength)
        {
            for (int group = 0; group < coefficients.Groups; group++)
            {
                bank.Process(
                    group, block.AsSpan(start, TileLength), activity.Begin(group),
                    envelope is null ? default : envelope.Begin(group));
                if (FineStructure is not null)
                    activity.Decimate(DecimationFilter.FineStructure, FineStructure.Next(group, TileLength));
                slowActivity?.Take(group, activity);
                slowEnvelope?.Take(group, envelope!);
                activity.End(group);
                envelope?.End(group);
            }

            Beats?.Advance(TileLength);
            Envelope?.Advance(TileLength);
            FineStructure?.Advance(TileLength);
        }
    }
}
