using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>The power spectra of one block's envelopes, scaled by loudness (7.1.3) and rid of noise (7.1.4).</summary>
internal sealed class EnvelopeSpectra(EcmaFilterbank bank)
{
    public const int Bins = Length / 2;
    public const double BinHz = (double)EcmaBands.RateHz / EcmaFilterbank.Run / Length;

    /// <summary>The bins below this hold the envelope's mean.</summary>
    public const int FirstBin = 2;

    private const int Length = EcmaFilterbank.RunsPerBlock;
    private static readonly LaneFft<float> Fft = new(Length);

    // The window's own gain cancels in the scaling.
    private static readonly float[] Hann =
        [.. Enumerable.Range(0, Length).Select(n => (float)(0.5 - 0.5 * Math.Cos(2 * Math.PI * n / Length)))];

    private static readonly double[] RateEmphasis =
        [.. Enumerable.Range(0, Bins).Select(bin => 0.0856 * Math.Min(1, 0.1891 * Math.Exp(0.012 * bin)))];

    private readonly AlignedBuffer<float> transform = new(2 * Length * bank.Layout.Lanes);
    private readonly double[] loudness = new double[EcmaBands.Count];
    private readonly float[] scaled = new float[EcmaBands.Count * Bins];
    private readonly float[] smoothed = new float[EcmaBands.Count * Bins];
    private readonly float[] total = new float[Bins];
    private readonly float[] weights = new float[Bins];

    public ReadOnlySpan<float> Of(int band) => smoothed.AsSpan(band * Bins, Bins);

    /// <summary>Analyses the block that the filterbank holds now.</summary>
    public void Update()
    {
        if (bank.Layout.Width == VectorWidth.Bits512)
            Transform<Lanes512<float>>();
        else if (bank.Layout.Width == VectorWidth.Bits256)
            Transform<Lanes256<float>>();
        else
            Transform<Lanes128<float>>();
        AverageNeighbours();
        WeighRates();
        for (int band = 0; band < EcmaBands.Count; band++)
            Multiply(smoothed.AsSpan(band * Bins, Bins), weights);
    }

    [MethodImpl(Jit.Kernel)]
    private static void Multiply(Span<float> spectrum, ReadOnlySpan<float> factors)
    {
        for (int bin = 0; bin < spectrum.Length; bin++)
            spectrum[bin] *= factors[bin];
    }

    [MethodImpl(Jit.Kernel)]
    private void Transform<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        var layout = bank.Layout;
        Span<TLanes> sum = stackalloc TLanes[1];
        var laneSums = MemoryMarshal.Cast<TLanes, float>(sum);
        double loudest = 0;
        for (int group = 0; group < layout.Groups; group++)
        {
            TLanes energy = default;
            foreach (var run in MemoryMarshal.Cast<float, TLanes>(bank.Energies(group)))
                energy += run;
            sum[0] = energy;
            for (int lane = 0; lane < layout.ChannelsIn(group); lane++)
            {
                int band = group * layout.Lanes + lane;
                double rms = Math.Sqrt(2.0 * laneSums[lane] / (Length * EcmaFilterbank.Run));
                loudness[band] = EcmaBands.BasisLoudness(band, rms);
                loudest = Math.Max(loudest, loudness[band]);
            }
        }

        Array.Clear(scaled);
        for (int group = 0; group < layout.Groups; group++)
        {
            if (!loudness.AsSpan(group * layout.Lanes, layout.ChannelsIn(group)).ContainsAnyExcept(0))
                continue;
            sum[0] = TransformGroup<TLanes>(group);
            for (int lane = 0; lane < layout.ChannelsIn(group); lane++)
            {
                int band = group * layout.Lanes + lane;
                if (loudness[band] > 0 && laneSums[lane] > 0)
                    KeepPower(band, lane, loudness[band] * loudness[band] / (loudest * laneSums[lane]));
            }
        }
    }

    /// <summary>Returns the energy of the windowed envelopes.</summary>
    [MethodImpl(Jit.Kernel)]
    private TLanes TransformGroup<TLanes>(int group)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        var squares = MemoryMarshal.Cast<float, TLanes>(bank.SquaredEnvelopes(group));
        var data = MemoryMarshal.Cast<float, TLanes>(transform.Span);
        int oldest = (int)(bank.Runs % Length);
        TLanes energy = default;
        for (int n = 0; n < Length; n++)
        {
            var windowed = TLanes.Sqrt(squares[(oldest + n) % Length]) * TLanes.All(Hann[n]);
            energy = TLanes.MulAdd(windowed, windowed, energy);
            data[2 * n] = windowed;
            data[2 * n + 1] = default;
        }

        Fft.Forward(data);
        return energy;
    }

    [MethodImpl(Jit.Kernel)]
    private void KeepPower(int band, int lane, double scale)
    {
        int lanes = bank.Layout.Lanes;
        int[] positions = Fft.Position;
        var data = transform.Span;
        var spectrum = scaled.AsSpan(band * Bins, Bins);
        for (int bin = 0; bin < spectrum.Length; bin++)
        {
            int at = 2 * positions[bin] * lanes + lane;
            double re = data[at];
            double im = data[at + lanes];
            spectrum[bin] = (float)(scale * (re * re + im * im));
        }
    }

    /// <summary>Each band but the outermost is averaged with the two beside it.</summary>
    [MethodImpl(Jit.Kernel)]
    private void AverageNeighbours()
    {
        Array.Clear(total);
        for (int band = 0; band < EcmaBands.Count; band++)
        {
            int reach = band is 0 or EcmaBands.Count - 1 ? 0 : 1;
            var below = scaled.AsSpan((band - reach) * Bins, Bins);
            var own = scaled.AsSpan(band * Bins, Bins);
            var above = scaled.AsSpan((band + reach) * Bins, Bins);
            var mean = smoothed.AsSpan(band * Bins, Bins);
            for (int bin = 0; bin < Bins; bin++)
            {
                mean[bin] = (below[bin] + own[bin] + above[bin]) * (1f / 3);
                total[bin] += mean[bin];
            }
        }
    }

    /// <summary>A rate counts as far as it stands out of the median in the sum over the bands.</summary>
    [MethodImpl(Jit.Kernel)]
    private void WeighRates()
    {
        Span<float> sorted = stackalloc float[Bins - FirstBin];
        total.AsSpan(FirstBin).CopyTo(sorted);
        sorted.Sort();
        double median = (sorted[sorted.Length / 2 - 1] + sorted[sorted.Length / 2]) / 2 + 1e-10;
        double highest = 0;
        for (int bin = FirstBin; bin < Bins; bin++)
            highest = Math.Max(highest, RateEmphasis[bin] * total[bin] / median);
        for (int bin = FirstBin; bin < Bins; bin++)
        {
            double salience = RateEmphasis[bin] * total[bin] / median;
            weights[bin] = salience >= 0.05 * highest ? (float)Math.Clamp(salience - 0.1407, 0, 1) : 0;
        }
    }
}
