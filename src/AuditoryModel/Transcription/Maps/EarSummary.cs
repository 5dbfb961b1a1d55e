using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FftFlat;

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
    private readonly float[] spectrum = new float[Bins];
    private readonly float[] correlation = new float[Lags];
    private readonly double[] transform = new double[2 * Lags + 2];
    private readonly RealFourierTransform fft = new(2 * Lags);
    private int fed;
    private int first;

    public EarSummary()
    {
        work = new(Window * chain.Layout.Lanes);
        power = new float[(Bins + 1) * chain.Layout.Lanes];
    }

    /// <summary>The spectrum over its mean.</summary>
    public float SpectrumAt(int gridBin) => SpectrumSampler.At(spectrum, gridBin);

    /// <summary>The autocorrelation at the bin's period, from -1 to 1.</summary>
    public float CorrelationAt(int gridBin) => LagSampler.At(correlation, gridBin);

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
        Array.Clear(spectrum);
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
        for (int k = 0; k < Bins; k++)
        {
            var sum = Vector128<float>.Zero;
            for (int lane = 0; lane < lanes; lane += Vector128<float>.Count)
                sum += Vector128.Create<float>(gains[lane..]) * Vector128.Sqrt(Vector128.Create(power, k * lanes + lane));
            spectrum[k] += Vector128.Sum(sum);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Correlate()
    {
        // The lowest bins hold the rise and fall of the sound, and no pitch. The constant keeps silence at 0.
        const int Lowest = 2;
        float total = 1;
        for (int k = Lowest; k < Bins; k++)
            total += spectrum[k];
        Array.Clear(transform);
        for (int k = 0; k < Bins; k++)
        {
            transform[k] = k < Lowest ? 0 : spectrum[k] / total;
            spectrum[k] *= Bins / total;
        }

        var lags = fft.Forward(transform);
        for (int lag = 0; lag < Lags; lag++)
            correlation[lag] = (float)lags[lag].Real;
    }
}
