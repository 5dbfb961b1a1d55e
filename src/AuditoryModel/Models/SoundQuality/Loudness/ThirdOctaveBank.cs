using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>Takes the smoothed power in each third octave, once in each step of a <see cref="ThirdOctaveBank"/>.</summary>
internal delegate void BandPowerHandler(ReadOnlySpan<double> powers);

/// <summary>
/// Runs the <see cref="ThirdOctaveFilters"/> over a stream, a band in each lane. It works in doubles, since the poles of the
/// lowest bands lie within 0.0002 of the unit circle.
/// </summary>
internal sealed class ThirdOctaveBank
{
    public const int StepRateHz = 2000;

    private const int StepLength = ThirdOctaveFilters.RateHz / StepRateHz;
    private const int PaddedBands = 32;

    // Keeps the states out of the slow denormal range in silence.
    private const double Offset = 1e-30;

    // The rows of the table, each with a value for every band.
    private const int GainRow = 0;
    private const int FeedbackRows = 1;
    private const int SmoothingRow = 7;
    private const int DelayRows = 8;
    private const int SmootherRows = 14;
    private const int PowerRow = 16;
    private const int EnergyRow = 17;

    private readonly double[] table = new double[(EnergyRow + 1) * PaddedBands];
    private readonly float[] step = new float[StepLength];
    private readonly float[] resampled = new float[64 * StepLength];
    private readonly Resampler resampler = new(ModelRate.Hz, ThirdOctaveFilters.RateHz);
    private readonly BandPowerHandler? onStep;
    private readonly VectorWidth width;
    private int filled;
    private long steps;

    public ThirdOctaveBank(BandPowerHandler? onStep = null, VectorWidth? width = null)
    {
        this.onStep = onStep;
        this.width = width ?? VectorWidths.Best;
        for (int band = 0; band < ThirdOctaveFilters.Bands; band++)
        {
            Row(GainRow)[band] = ThirdOctaveFilters.Gain(band);
            for (int section = 0; section < ThirdOctaveFilters.Sections; section++)
            {
                Row(FeedbackRows + 2 * section)[band] = -ThirdOctaveFilters.A1(band, section);
                Row(FeedbackRows + 2 * section + 1)[band] = -ThirdOctaveFilters.A2(band, section);
            }

            double smoothingSeconds = 2 / (3 * Math.Min(ThirdOctaveFilters.CentreHz(band), 1000));
            Row(SmoothingRow)[band] = 1 - Math.Exp(-1 / (smoothingSeconds * ThirdOctaveFilters.RateHz));
        }
    }

    /// <summary>Takes the next pressure, at <see cref="ModelRate"/>.</summary>
    public void Feed(ReadOnlySpan<float> pressure)
    {
        while (!pressure.IsEmpty)
        {
            var input = resampler.InputBuffer();
            int count = Math.Min(input.Length, pressure.Length);
            pressure[..count].CopyTo(input);
            pressure = pressure[count..];
            resampler.Commit(count);
            while (resampler.Drain(resampled) is > 0 and var drained)
                Filter(resampled.AsSpan(0, drained));
        }
    }

    /// <summary>Ends the stream, and gives each band's mean square over all of it.</summary>
    public double[] Finish()
    {
        Feed(new float[resampler.Lookahead]);
        double length = Math.Max(1, steps * StepLength);
        return Array.ConvertAll(Row(EnergyRow).ToArray(), energy => energy / length);
    }

    private Span<double> Row(int row) => table.AsSpan(row * PaddedBands, ThirdOctaveFilters.Bands);

    private void Filter(ReadOnlySpan<float> samples)
    {
        while (!samples.IsEmpty)
        {
            int count = Math.Min(StepLength - filled, samples.Length);
            samples[..count].CopyTo(step.AsSpan(filled));
            samples = samples[count..];
            filled += count;
            if (filled < StepLength)
                return;

            if (width == VectorWidth.Bits512)
                RunStep<Lanes512<double>>();
            else if (width == VectorWidth.Bits256)
                RunStep<Lanes256<double>>();
            else
                RunStep<Lanes128<double>>();
            filled = 0;
            steps++;
            onStep?.Invoke(Row(PowerRow));
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void RunStep<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes, double>
    {
        var vectors = MemoryMarshal.Cast<double, TLanes>(table.AsSpan());
        int stride = vectors.Length / (EnergyRow + 1);
        int groups = (ThirdOctaveFilters.Bands * stride + PaddedBands - 1) / PaddedBands;
        var offset = TLanes.All(Offset);
        Span<TLanes> signal = stackalloc TLanes[StepLength];
        for (int group = 0; group < groups; group++)
        {
            var column = vectors[group..];
            for (int n = 0; n < signal.Length; n++)
                signal[n] = TLanes.All(step[n]) * column[GainRow * stride];
            for (int section = 0; section < ThirdOctaveFilters.Sections; section++)
            {
                var b1 = TLanes.All(2 - 2 * section);
                var b2 = TLanes.All(section == 1 ? -1 : 1);
                var minusA1 = column[(FeedbackRows + 2 * section) * stride];
                var minusA2 = column[(FeedbackRows + 2 * section + 1) * stride];
                var last = column[(DelayRows + 2 * section) * stride];
                var beforeLast = column[(DelayRows + 2 * section + 1) * stride];
                foreach (ref var sample in signal)
                {
                    var next = TLanes.MulAdd(minusA1, last, TLanes.MulAdd(minusA2, beforeLast, sample + offset));
                    sample = TLanes.MulAdd(b2, beforeLast, TLanes.MulAdd(b1, last, next));
                    beforeLast = last;
                    last = next;
                }

                column[(DelayRows + 2 * section) * stride] = last;
                column[(DelayRows + 2 * section + 1) * stride] = beforeLast;
            }

            var smoothing = column[SmoothingRow * stride];
            var once = column[SmootherRows * stride];
            var twice = column[(SmootherRows + 1) * stride];
            var power = column[PowerRow * stride];
            var energy = column[EnergyRow * stride];
            foreach (var sample in signal)
            {
                var square = TLanes.MulAdd(sample, sample, offset);
                energy += square;
                once = TLanes.MulAdd(smoothing, square - once, once);
                twice = TLanes.MulAdd(smoothing, once - twice, twice);
                power = TLanes.MulAdd(smoothing, twice - power, power);
            }

            column[SmootherRows * stride] = once;
            column[(SmootherRows + 1) * stride] = twice;
            column[PowerRow * stride] = power;
            column[EnergyRow * stride] = energy;
        }
    }
}
