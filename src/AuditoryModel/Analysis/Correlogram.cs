using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FftFlat;

namespace AuditoryModel;

/// <summary>
/// The autocorrelation of each channel's activity, and their sum (steps 7 and 8 of Skovenborg and Nielsen's pitch model).
/// Lags run in steps of 1/44 100 s up to 40 ms. Values are corrected for the window, and are 1 at lag 0.
/// </summary>
public sealed class Correlogram
{
    /// <summary>
    /// Each channel enters the summary divided by its power to this exponent. A plain sum lets the ear's resonance and
    /// one strong partial drown the rest; equal weights let channels of noise drown a tone.
    /// </summary>
    internal const double Evening = 0.35;

    // Above 5 kHz a tone leaves a steady level, with only a trace of the rectifier's aliases on it.
    private const double LeastFluctuation = 0.02;
    private const double LeastShare = 1e-4;
    private readonly Shape shape;
    private readonly RealFourierTransform inverse;
    private readonly double[] work;
    private readonly float[] weights;
    private readonly float[] pulls;
    private readonly float[]? tilt;

    /// <param name="history">The cochlea's fine structure.</param>
    /// <param name="shape">The window and range.</param>
    /// <param name="tilt">A further weight for each channel in the summary.</param>
    internal Correlogram(ActivityHistory history, Shape shape, float[]? tilt = null)
    {
        (this.shape, this.tilt) = (shape, tilt);
        Spectra = new(history, shape.Periodogram);
        inverse = new(shape.Length);
        work = new double[shape.Length + 2];
        weights = Spectra.NewChannelArray();
        pulls = Spectra.NewChannelArray();
    }

    /// <summary>The centre frequency of each channel.</summary>
    public IReadOnlyList<double> ChannelsHz => Spectra.CentresHz.AsReadOnly();

    /// <summary>The time between lags.</summary>
    public static double LagStepSeconds => 1.0 / Survey.ModelRate;

    /// <summary>The summary autocorrelation, in which weak channels are raised towards the strong ones.</summary>
    public IReadOnlyList<double> Summary => Snapshot(Evening);

    /// <summary>For steady sounds: 186 ms, with periods down to 25 Hz.</summary>
    internal static Shape Steady => field ??= new(Hearing.Window, longestLag: 1764);

    internal ChannelSpectra Spectra { get; }

    /// <summary>The correlogram of a sound, averaged over its duration.</summary>
    /// <exception cref="BadInputException">The sound is silent, or shorter than 0.24 s.</exception>
    public static Correlogram Of(Sound sound, CochleaSettings? cochlea = null) =>
        SteadyAnalysis.Of(sound, cochlea ?? CochleaSettings.Default, Readouts.Correlogram).Correlogram;

    /// <summary>The autocorrelation of one channel.</summary>
    public double[] Channel(int channel)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)channel, (uint)Spectra.CentresHz.Length, nameof(channel));
        lock (work)
        {
            Array.Clear(weights);
            weights[channel] = 1;
            return Transform().ToArray();
        }
    }

    internal double[] Snapshot(double evening, double belowHz = double.MaxValue)
    {
        lock (work)
            return Summarise(evening, belowHz).ToArray();
    }

    /// <summary>
    /// The summary of the channels below a frequency, in a buffer that the next call overwrites. It is all zeros where
    /// those channels carry next to nothing, or only a steady level.
    /// </summary>
    internal ReadOnlySpan<double> Summarise(double evening, double belowHz = double.MaxValue)
    {
        double[] centresHz = Spectra.CentresHz;
        Spectra.SumBins(shape.Ones, weights);
        double strongest = 0, strongestBelow = 0, power = 0, steady = 0;
        for (int channel = 0; channel < centresHz.Length; channel++)
        {
            strongest = Math.Max(strongest, weights[channel]);
            strongestBelow = centresHz[channel] < belowHz ? strongest : strongestBelow;
            power += weights[channel];
            steady += Spectra.SquaredMean(channel);
        }

        double variance = 2 * power / (shape.Periodogram.Length * shape.Periodogram.WindowPower);
        bool heard = variance > LeastFluctuation * steady && strongestBelow > LeastShare * strongest;
        for (int channel = 0; channel < weights.Length; channel++)
        {
            bool counts = heard && channel < centresHz.Length && centresHz[channel] < belowHz;
            weights[channel] = counts
                ? MathF.Pow((float)(weights[channel] / strongest) + 1e-6f, (float)-evening) * (tilt?[channel] ?? 1)
                : 0;
        }

        return Transform();
    }

    /// <summary>
    /// By how many samples the latest summary lags the ear: the channels' group delays, each weighted by its pull on the
    /// place of a peak, which grows with the square of the frequencies in it.
    /// </summary>
    internal double Delay()
    {
        Spectra.SumBins(shape.Squares, pulls);
        double total = 0, delay = 0;
        for (int channel = 0; channel < Spectra.CentresHz.Length; channel++)
        {
            double pull = (double)weights[channel] * pulls[channel];
            total += pull;
            delay += pull * GammatoneCoefficients.GroupDelay(Spectra.CentresHz[channel]);
        }

        return total > 0 ? delay / total : 0;
    }

    /// <summary>
    /// A sum of autocorrelations is the inverse transform of the sum of the spectra; zeros above them interpolate it.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private Span<double> Transform()
    {
        int bins = shape.Periodogram.Bins;
        Array.Clear(work);
        Spectra.SumChannels(weights, work.AsSpan(0, bins));
        for (int bin = bins - 1; bin > 0; bin--)
            (work[2 * bin], work[bin]) = (work[bin], 0);
        inverse.Inverse(MemoryMarshal.Cast<double, Complex>(work.AsSpan()));
        var values = work.AsSpan(0, shape.WindowCorrelation.Length);
        double scale = work[0] > 0 ? 1 / work[0] : 0;
        for (int lag = 0; lag < values.Length; lag++)
            values[lag] *= scale / shape.WindowCorrelation[lag];
        return values;
    }

    /// <summary>The window and range of a correlogram, in samples at the model's rate. Immutable and shared.</summary>
    internal sealed class Shape
    {
        public Shape(int window, int longestLag)
        {
            Window = window;
            Length = (int)BitOperations.RoundUpToPowerOf2((uint)(window + longestLag));
            int frames = Length / Cochlea.FineFactor;
            Periodogram = new(Windows.Hann(window / Cochlea.FineFactor), frames, frames / 2);
            Ones = new float[frames / 2];
            Squares = new float[frames / 2];
            for (int bin = 0; bin < Ones.Length; bin++)
                (Ones[bin], Squares[bin]) = (1, bin * bin);

            // The autocorrelation of a Hann window (Boersma 1993, equation 8).
            WindowCorrelation = new double[longestLag + 2];
            for (int lag = 0; lag < WindowCorrelation.Length; lag++)
            {
                double x = (double)lag / window;
                WindowCorrelation[lag] =
                    (1 - x) * (2 + Math.Cos(2 * Math.PI * x)) / 3 + Math.Sin(2 * Math.PI * x) / (2 * Math.PI);
            }
        }

        public int Window { get; }

        public int Length { get; }

        public Periodogram Periodogram { get; }

        public float[] Ones { get; }

        public float[] Squares { get; }

        public double[] WindowCorrelation { get; }
    }
}
