using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// The summary of a <see cref="Correlogram"/> around any recent moment, in a window that grows with the lag. The products of
/// each block of 6 ms are summed over the channels once, and a window is a weighted sum of blocks.
/// </summary>
internal sealed class RunningCorrelogram
{
    private const int BlockFrames = 64;

    /// <summary>Every stride, from 3 to 8, divides this.</summary>
    private const int StrideCycle = 840;
    private const int KeptBlocks = 256;
    private const double FrameRate = (double)ModelRate.Hz / Chain.FineFactor;

    /// <summary>A channel's power is followed over this many blocks, and read as many ahead.</summary>
    private const int PowerBlocks = 2;

    /// <summary>Even when it has been raised, a row this weak adds under a hundredth of what the strongest does.</summary>
    private const float NegligibleShare = 1e-3f;

    private readonly AlignedChannels channels;
    private readonly PitchConstants constants;
    private readonly VectorWidth width;
    private readonly long firstBlock;
    private readonly int lags;
    private readonly AlignedBuffer<float> products;
    private readonly AlignedBuffer<float> energies;
    private readonly bool[] fluctuates = new bool[KeptBlocks];
    private readonly int[] strides;
    private readonly float[] tilts;
    private readonly float[] powers;
    private readonly float[] weights;
    private readonly float[] presentPowers;
    private readonly float[] powersAhead;
    private readonly float[] windowProducts;
    private readonly float[] windowEnergies;
    private readonly LagInterpolator interpolator;
    private long count;

    /// <param name="chain">The ear, with its fine structure.</param>
    /// <param name="ear">Its settings.</param>
    /// <param name="longestLag">In samples at the model's rate.</param>
    /// <param name="constants">The weights of the channels.</param>
    /// <param name="origin">The sample of the sound at which the chain starts.</param>
    public RunningCorrelogram(Chain chain, CochleaSettings ear, int longestLag, PitchConstants constants, long origin)
    {
        this.constants = constants;
        channels = new(chain, ear, constants.HighPassHz);
        width = chain.Layout.Width;
        firstBlock = origin / Chain.FineFactor / BlockFrames;
        lags = ((longestLag / Chain.FineFactor + LagInterpolator.Reach + 1) / LagProducts.LagStep + 1) * LagProducts.LagStep;
        products = new(KeptBlocks * lags);
        energies = new(KeptBlocks * lags);
        powers = new float[channels.CentresHz.Length];
        weights = new float[powers.Length + Vector<float>.Count];
        strides = Array.ConvertAll(channels.CentresHz, Stride);
        windowProducts = new float[lags];
        windowEnergies = new float[lags];
        interpolator = new(lags);
        presentPowers = new float[powers.Length];
        powersAhead = new float[PowerBlocks * powers.Length];
        Levels = new(channels.CentresHz, BlockFrames / FrameRate, KeptBlocks, constants);

        // The outer ear would let the hiss of a consonant drown a low fundamental, so some of its gain is undone.
        tilts = Array.ConvertAll(channels.CentresHz, hz => (float)(
            Math.Pow(1 + Math.Pow(hz / constants.TiltHz, 2), -constants.Tilt)
            / Math.Pow(Math.Clamp(ear.OuterEar.Gain(Math.Clamp(hz, 100, 4000)), 1e-3, 1e3), 2 * constants.EarUndone)));
    }

    public BandLevels Levels { get; }

    /// <summary>How many samples past a moment the sound must have been fed, for a window that reaches so far either way.</summary>
    public int Ahead(double halfSeconds) =>
        ModelRate.Samples(halfSeconds) + Chain.FineFactor * (BlockFrames + FramesAfterBlock) + AlignedChannels.LongestDelay;

    private int FramesAfterBlock => Math.Max(lags + 8, PowerBlocks * BlockFrames);

    /// <summary>Takes the block that the chain has just run.</summary>
    public void Advance()
    {
        channels.Advance();
        for (; (count + 1) * BlockFrames + FramesAfterBlock <= channels.Count; count++)
            AddBlock();
    }

    /// <summary>Whether the activity at a moment is more than a steady level.</summary>
    public bool Fluctuates(long centre) => fluctuates[Slot(centre / Chain.FineFactor / BlockFrames)];

    /// <summary>
    /// The normalised correlation of the activity before and after a moment, at the model's rate, in a buffer that the next
    /// call overwrites. Half the window is <paramref name="halfSeconds"/> and <paramref name="halfPeriods"/> times the lag.
    /// </summary>
    public ReadOnlySpan<float> Summarise(long centre, double halfSeconds, double halfPeriods)
    {
        Correlate((double)centre / Chain.FineFactor, (float)(halfSeconds * FrameRate), (float)halfPeriods);
        return interpolator.Correlation(windowProducts, windowEnergies);
    }

    /// <summary>
    /// A row's products are taken only at every few frames. That misleads where a tone has a whole number of half periods
    /// between them, so the stride is the longest that keeps such tones out of the channel, or else the one that comes nearest.
    /// </summary>
    private static int Stride(double centreHz)
    {
        double enoughHz = 150 + CochleaSettings.ErbHz(centreHz);
        int best = 8;
        for (int stride = best - 1; stride >= 3; stride--)
            best = Clearance(stride) > Clearance(best) ? stride : best;
        return best;

        double Clearance(int stride)
        {
            double spacingHz = FrameRate / 2 / stride;
            double nearestHz = spacingHz * Math.Max(1, Math.Round(centreHz / spacingHz));
            return Math.Min(enoughHz, Math.Abs(centreHz - nearestHz));
        }
    }

    private static int Slot(long block) => (int)(block % KeptBlocks);

    [MethodImpl(Jit.Inline)]
    private float MeanSquare(int row, long start)
    {
        var frames = channels.Row(row, start)[..BlockFrames];
        var sum = Vector<float>.Zero;
        foreach (var values in MemoryMarshal.Cast<float, Vector<float>>(frames))
            sum = Simd.MulAdd(values, values, sum);
        return Vector.Sum(sum) / BlockFrames;
    }

    [MethodImpl(Jit.Kernel)]
    private void AddBlock()
    {
        long start = count * BlockFrames;
        float strongest = 0;
        double variance = 0;
        var foreseen = powersAhead.AsSpan((int)(count % PowerBlocks) * powers.Length, powers.Length);
        for (int row = 0; row < powers.Length; row++)
        {
            float ahead = MeanSquare(row, start + PowerBlocks * BlockFrames);
            float present = count < PowerBlocks ? MeanSquare(row, start) : foreseen[row];
            foreseen[row] = ahead;
            powers[row] += (tilts[row] * (ahead + present) / 2 - powers[row]) / PowerBlocks;
            strongest = float.MaxNative(strongest, powers[row]);
            presentPowers[row] = tilts[row] * present;
            variance += ahead + present;
        }

        var blockProducts = products.Part(Slot(count), lags);
        var blockEnergies = energies.Part(Slot(count), lags);
        blockProducts.Clear();
        blockEnergies.Clear();
        int phase = (int)((firstBlock + count) % StrideCycle);
        Correlogram.Whiten(powers, strongest, constants.Whitening, weights);
        float levelling = MathF.Pow(strongest, (float)-constants.Levelling);
        for (int row = 0; row < powers.Length; row++)
        {
            if (powers[row] < NegligibleShare * strongest)
                continue;

            // Each row and block starts on another frame, so that no tone stays in step with the stride.
            int stride = strides[row];
            int skipped = (row + phase) % stride;
            var frames = channels.Row(row, start + skipped);
            float weight = stride * levelling * tilts[row] * weights[row];
            LagProducts.Add(width, frames, BlockFrames - skipped, stride, weight, blockProducts, blockEnergies);
        }

        Levels.Add(presentPowers);
        fluctuates[Slot(count)] = Correlogram.Fluctuates(variance / 2, channels.SteadyPower);
    }

    /// <summary>A product belongs to the middle of its two frames, and its block is weighted by (1 - distance²)².</summary>
    [MethodImpl(Jit.Kernel)]
    private void Correlate(double centre, float half, float halfPerLag)
    {
        var allProducts = MemoryMarshal.Cast<float, Vector<float>>(products.Span);
        var allEnergies = MemoryMarshal.Cast<float, Vector<float>>(energies.Span);
        var results = MemoryMarshal.Cast<float, Vector<float>>(windowProducts.AsSpan());
        var resultEnergies = MemoryMarshal.Cast<float, Vector<float>>(windowEnergies.AsSpan());
        ReadOnlySpan<float> earlyEnergies = energies.Span;
        for (int v = 0; v < results.Length; v++)
        {
            int lowest = v * Vector<float>.Count;
            int highest = lowest + Vector<float>.Count;
            var lag = Vector<float>.Indices + new Vector<float>(lowest);
            var perFrame = Vector<float>.One / (new Vector<float>(half) + halfPerLag * lag);
            double reach = half + halfPerLag * highest;
            long first = Math.Max(0, (long)Math.Ceiling((centre - reach - highest / 2) / BlockFrames - 0.5));
            long last = Math.Min(count - 1, (long)Math.Floor((centre + reach - lowest / 2) / BlockFrames - 0.5));
            var distance = (new Vector<float>((float)((first + 0.5) * BlockFrames - centre)) + 0.5f * lag) * perFrame;

            var product = Vector<float>.Zero;
            var early = Vector<float>.Zero;
            var late = Vector<float>.Zero;
            for (long block = first; block <= last; block++)
            {
                var root = Vector.MaxNative(Vector<float>.One - distance * distance, Vector<float>.Zero);
                var weight = root * root;
                int slot = (int)block & (KeptBlocks - 1);
                product = Simd.MulAdd(weight, allProducts[slot * results.Length + v], product);
                late = Simd.MulAdd(weight, allEnergies[slot * results.Length + v], late);
                early = Simd.MulAdd(weight, new(earlyEnergies[slot * lags]), early);
                distance += BlockFrames * perFrame;
            }

            var perEarly = Vector<float>.One / (early + new Vector<float>(1e-30f));
            results[v] = product * perEarly;
            resultEnergies[v] = late * perEarly;
        }
    }
}
