using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace AuditoryModel;

/// <summary>
/// The spectrum of the hair cells' activity, compressed and summed over the channels (Klapuri 2008), and its transform, which
/// is a generalised autocorrelation. The rectifier puts a weak fundamental back into the first, and a true note is a peak in
/// both (Su and Yang 2015).
/// </summary>
internal sealed class EarSummary
{
    private const int Window = 1024;
    private const int Bins = Window / 4;
    private const int Lags = Window;
    private const int LowestBin = 2;

    /// <summary>Klapuri's exponent of a channel's level.</summary>
    private const float Compression = 0.33f;

    private static readonly CochleaSettings Ear =
        new() { Channels = 32, LowHz = 60, HighHz = 4800, Spacing = ChannelSpacing.Erb, OuterEar = OuterEar.None };

    private static readonly Periodogram Periodogram = new(Windows.Hann(Window), Window, Bins);
    private static readonly GridSampler SpectrumSampler = new(Bins, hz => hz * Window / PitchGrid.RateHz);
    private static readonly GridSampler LagSampler = new(Lags, hz => 2 * PitchGrid.RateHz / hz);

    private readonly Chain chain = new(Ear, new(PitchStructure: Window * Chain.FineFactor));
    private readonly AlignedBuffer<float> work;
    private readonly float[] power;
    private readonly Vector128<float>[] sums = new Vector128<float>[Bins];
    private readonly float[] spectrum = new float[Bins];

    // The lowest bins hold the rise and fall of the sound, and no pitch.
    private readonly RealFft fft = new([0, 0, .. Enumerable.Repeat(1.0 / Bins, Bins - LowestBin)], 2 * Lags, Lags);
    private int fed;
    private int first;

    public EarSummary()
    {
        work = new(Window * chain.Layout.Lanes);
        power = new float[Periodogram.Rows * chain.Layout.Lanes];
    }

    /// <summary>The spectrum over its mean.</summary>
    public float SpectrumAt(int gridBin) => SpectrumSampler.At(spectrum, gridBin);

    /// <summary>The autocorrelation at the bin's period, from -1 to 1.</summary>
    public float CorrelationAt(int gridBin) => LagSampler.At(fft.Real, gridBin);

    /// <summary>Starts listening early enough for the channels to settle before the frame around a sample.</summary>
    public void Start(int centre)
    {
        chain.Reset();
        first = centre - Window * Chain.FineFactor;
        fed = first;
    }

    /// <summary>Takes the frame around a sample of the pressure. The samples must rise from call to call.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Load(ReadOnlySpan<float> pressure, int centre)
    {
        var activity = chain.PitchStructure!;
        long start = (long)activity.FrameAt(centre - first) - Window / 2;
        for (; activity.Count < start + Window; fed += Chain.BlockLength)
            chain.Feed(pressure[fed..]);
        Array.Clear(sums);
        for (int group = 0; group < chain.Layout.Groups; group++)
        {
            Array.Clear(power);
            Periodogram.Add(activity, group, start, work.Span, power);
            AddChannels();
        }

        Correlate();
    }

    [MethodImpl(Jit.Kernel)]
    private void AddChannels()
    {
        int lanes = chain.Layout.Lanes;
        Span<float> gains = stackalloc float[lanes];
        for (int lane = 0; lane < lanes; lane++)
            gains[lane] = MathF.Pow(power[Bins * lanes + lane] + 1e-6f, (Compression - 1) / 2);
        var quads = MemoryMarshal.Cast<float, Vector128<float>>(power.AsSpan());
        var quadGains = MemoryMarshal.Cast<float, Vector128<float>>(gains);
        for (int quad = 0; quad < quadGains.Length; quad++)
        {
            var gain = quadGains[quad];
            int at = quad;
            foreach (ref var sum in sums.AsSpan())
            {
                sum += gain * Vector128.Sqrt(quads[at]);
                at += quadGains.Length;
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Correlate()
    {
        // The constant keeps silence at 0.
        float total = 1;
        for (int k = 0; k < Bins; k++)
        {
            spectrum[k] = Vector128.Sum(sums[k]);
            total += k < LowestBin ? 0 : spectrum[k];
        }

        for (int k = 0; k < Bins; k++)
            spectrum[k] *= Bins / total;
        fft.Forward(spectrum);
    }
}
