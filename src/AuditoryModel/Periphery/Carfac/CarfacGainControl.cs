using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// CARFAC's automatic gain control: Lyon (2017), chapter 19. Four stages smooth the hair cells'
/// output over time and place. Each runs half as often as the one before, and feeds back into it.
/// </summary>
internal sealed class CarfacGainControl<TLanes>
    where TLanes : unmanaged, ILanes<TLanes, float>
{
    private const int Stages = 4;
    private const float SlowerStageWeight = 2;

    // The stages weigh 1, 2, 4 and 8.
    private const double TotalWeight = 15;

    // A cache line on either side of the channels holds the neighbours of the outermost two.
    private const int Margin = 16;

    private readonly Smoother[] smoothers = [.. Enumerable.Range(0, Stages).Select(Design)];
    private readonly AlignedBuffer<float> totals = new(Stages * CarfacDesign.PaddedChannels);
    private readonly AlignedBuffer<float> levels = new((Stages + 1) * CarfacDesign.PaddedChannels);
    private readonly AlignedBuffer<float> unspread = new(CarfacDesign.PaddedChannels + 2 * Margin);
    private int periods;

    /// <summary>Where the hair cells' output is summed over a control period.</summary>
    public Span<TLanes> ActivityTotals => Row(totals, 0);

    /// <summary>The share of the outer hair cells' undamping that is taken away.</summary>
    public ReadOnlySpan<TLanes> Damping => Row(levels, 0);

    public void Reset()
    {
        totals.Span.Clear();
        levels.Span.Clear();
        periods = 0;
    }

    /// <summary>Ends a control period.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Update()
    {
        periods = (periods + 1) % (1 << (Stages - 1));
        int slowestDue = Math.Min(int.TrailingZeroCount(periods), Stages - 1);
        for (int stage = 0; stage <= slowestDue && stage + 1 < Stages; stage++)
        {
            var own = Row(totals, stage);
            var slower = Row(totals, stage + 1);
            for (int group = 0; group < own.Length; group++)
                slower[group] += own[group];
        }

        for (int stage = slowestDue; stage >= 0; stage--)
            Smooth(stage);
    }

    private static Smoother Design(int stage)
    {
        int samples = CarfacDesign.ControlPeriod << stage;
        double seconds = 0.002 * Math.Pow(4, stage);
        double updates = seconds * ModelRate.Hz / samples;

        // Three taps, repeated for a time constant, match the mean and variance of these two spreads.
        double apicalChannels = Math.Pow(2, stage / 2.0);
        double basalChannels = 1.65 * apicalChannels;
        double mean = (basalChannels - apicalChannels) / updates;
        double variance = (basalChannels * basalChannels + apicalChannels * apicalChannels) / updates;
        double secondMoment = variance + mean * mean;
        return new(
            InputScale: (float)(1 / (TotalWeight * samples)),
            Step: (float)(1 - Math.Exp(-1 / updates)),
            FromBelow: (float)((secondMoment + mean) / 2),
            FromAbove: (float)((secondMoment - mean) / 2));
    }

    [MethodImpl(Jit.Inline)]
    private static Span<TLanes> Row(AlignedBuffer<float> rows, int stage) =>
        MemoryMarshal.Cast<float, TLanes>(rows.Part(stage, CarfacDesign.PaddedChannels))[..CarfacCascade<TLanes>.Groups];

    [MethodImpl(Jit.Kernel)]
    private void Smooth(int stage)
    {
        var smoother = smoothers[stage];
        var total = Row(totals, stage);
        var level = Row(levels, stage);

        // The row beyond the slowest stage stays zero.
        var slower = Row(levels, stage + 1);
        var channels = unspread.Span;
        var stepped = MemoryMarshal.Cast<float, TLanes>(channels[Margin..]);
        var inputScale = TLanes.All(smoother.InputScale);
        var step = TLanes.All(smoother.Step);
        for (int group = 0; group < level.Length; group++)
        {
            var target = TLanes.MulAdd(total[group], inputScale, slower[group] * TLanes.All(SlowerStageWeight));
            stepped[group] = TLanes.MulAdd(target - level[group], step, level[group]);
            total[group] = default;
        }

        channels[Margin - 1] = channels[Margin];
        channels[Margin + CarfacDesign.Channels] = channels[Margin + CarfacDesign.Channels - 1];
        var fromBelow = TLanes.All(smoother.FromBelow);
        var fromAbove = TLanes.All(smoother.FromAbove);
        for (int group = 0; group < level.Length; group++)
        {
            int first = Margin + group * CarfacCascade<TLanes>.Lanes;
            var own = stepped[group];
            var below = TLanes.Load(in channels[first - 1]);
            var above = TLanes.Load(in channels[first + 1]);
            level[group] = TLanes.MulAdd(below - own, fromBelow, TLanes.MulAdd(above - own, fromAbove, own));
        }
    }

    private readonly record struct Smoother(float InputScale, float Step, float FromBelow, float FromAbove);
}
