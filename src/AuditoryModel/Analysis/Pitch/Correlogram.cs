using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// The autocorrelation of each channel's activity, and their sum (steps 7 and 8 of Skovenborg and Nielsen's pitch model).
/// Lags run in steps of 1/44 100 s up to 40 ms, or less in a short sound. Values are corrected for the window, and are 1 at lag 0.
/// </summary>
public sealed class Correlogram
{
    /// <summary>
    /// Each channel enters the summary divided by its power to this exponent. A plain sum lets the ear's resonance and
    /// one strong partial drown the rest; equal weights let channels of noise drown a tone.
    /// </summary>
    internal const double Whitening = 0.35;

    // Above 5 kHz a tone leaves a steady level, with only a trace of the rectifier's aliases on it.
    private const double LeastFluctuation = 0.02;
    private const double LeastShare = 1e-4;

    // With the window of 186 ms, periods go down to 25 Hz.
    private const int LongestLag = 1764;

    /// <summary>A short sound's lags end at this share of its window, beyond which the window leaves too little of it.</summary>
    private const double LongestLagShare = 0.4;

    private static readonly ConcurrentDictionary<int, Periodogram> FullPeriodograms = [];
    private readonly Autocorrelator autocorrelator;
    private readonly float[] weights;
    private readonly float[] whitened;

    /// <param name="fineStructure">What is correlated.</param>
    /// <param name="window">In samples.</param>
    /// <param name="isPadded">
    /// Whether zeros keep every lag from wrapping round. Without them it takes half the work, and the window's faint ends add
    /// 0.5 % of a steady sound's power at the longest lag, and 0.1 % at 30 ms.
    /// </param>
    internal Correlogram(ActivityHistory fineStructure, int window, bool isPadded = true)
    {
        int longestLag = Math.Min(LongestLag, (int)(LongestLagShare * window));
        Window = window;
        int length = isPadded ? (int)BitOperations.RoundUpToPowerOf2((uint)(window + longestLag)) : window;
        int frames = length / Chain.FineFactor;
        autocorrelator = new(window, longestLag, length);
        var periodogram = window == CochleaSpectra.Window ? FullPeriodograms.GetOrAdd(frames, Design) : Design(frames);
        Spectra = new(fineStructure, periodogram);
        weights = Spectra.NewChannelArray();
        whitened = new float[weights.Length + Vector<float>.Count];

        Periodogram Design(int size) => new(Windows.Hann(window / Chain.FineFactor), size, size / 2);
    }

    /// <summary>The centre frequency of each channel.</summary>
    public IReadOnlyList<double> ChannelsHz => Spectra.CentresHz.AsReadOnly();

    /// <summary>The time between lags.</summary>
    public static double LagStepSeconds => 1.0 / ModelRate.Hz;

    /// <summary>The summary autocorrelation, in which weak channels are raised towards the strong ones.</summary>
    public IReadOnlyList<double> Summary => Widen(Snapshot(Whitening));

    internal ChannelSpectra Spectra { get; }

    /// <summary>The window's length in samples.</summary>
    internal int Window { get; }

    /// <summary>The modes of the whole sound, if it has partials.</summary>
    internal Modes? Modes { get; private set; }

    /// <summary>The correlogram of a sound, averaged over its duration. A sound under 0.24 s is one window.</summary>
    /// <exception cref="BadInputException">The sound is silent, or shorter than 0.06 s.</exception>
    public static Correlogram Of(Sound sound, CochleaSettings? cochlea = null)
    {
        cochlea ??= CochleaSettings.Default;
        var correlogram = sound.Extent.SoundingLength < SteadyAnalysis.Onset + CochleaSpectra.Window
            ? OfShort(sound, cochlea)
            : SteadyAnalysis.Of(sound, cochlea, Readouts.Correlogram).Correlogram;
        correlogram.Modes = Modes.Of(sound);
        return correlogram;
    }

    /// <summary>The autocorrelation of one channel.</summary>
    public double[] Channel(int channel)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)channel, (uint)Spectra.CentresHz.Length, nameof(channel));
        lock (weights)
        {
            Array.Clear(weights);
            weights[channel] = 1;
            return Widen(Transform().ToArray());
        }
    }

    /// <summary>Whether the activity is more than a steady level.</summary>
    internal static bool Fluctuates(double variance, double squaredMean) => variance > LeastFluctuation * squaredMean;

    /// <summary>Each channel's weight in a summary, from its power. The weights have room for a vector more.</summary>
    [MethodImpl(Jit.Kernel)]
    internal static void Whiten(ReadOnlySpan<float> powers, float strongest, double whitening, Span<float> weights)
    {
        powers.CopyTo(weights);
        weights[powers.Length..].Clear();
        for (int channel = 0; channel < powers.Length; channel += Vector<float>.Count)
        {
            var share = new Vector<float>(weights[channel..]) / strongest + new Vector<float>(1e-6f);
            Simd.Exp((float)-whitening * Simd.Log(share)).CopyTo(weights[channel..]);
        }
    }

    internal float[] Snapshot(double whitening, double belowHz = double.MaxValue)
    {
        lock (weights)
            return Summarise(whitening, belowHz).ToArray();
    }

    /// <summary>
    /// The summary of the channels below a frequency, in a buffer that the next call overwrites. It is all zeros where
    /// those channels carry next to nothing, or only a steady level.
    /// </summary>
    internal ReadOnlySpan<float> Summarise(double whitening, double belowHz = double.MaxValue)
    {
        double[] centresHz = Spectra.CentresHz;
        double strongest = 0, strongestBelow = 0, power = 0, steady = 0;
        for (int channel = 0; channel < centresHz.Length; channel++)
        {
            weights[channel] = Spectra.SumOfBins(channel);
            strongest = Math.Max(strongest, weights[channel]);
            strongestBelow = centresHz[channel] < belowHz ? strongest : strongestBelow;
            power += weights[channel];
            steady += Spectra.SquaredMean(channel);
        }

        double variance = 2 * power / (Spectra.Periodogram.Length * Spectra.Periodogram.WindowPower);
        bool heard = Fluctuates(variance, steady) && strongestBelow > LeastShare * strongest;
        Whiten(weights, (float)strongest, whitening, whitened);
        for (int channel = 0; channel < weights.Length; channel++)
        {
            bool counts = heard && channel < centresHz.Length && centresHz[channel] < belowHz;
            weights[channel] = counts ? whitened[channel] : 0;
        }

        return Transform();
    }

    private static Correlogram OfShort(Sound sound, CochleaSettings cochlea)
    {
        // The low channels take about 7 ms to answer. The ends of a 60 ms note may have counted as silence.
        const int ChannelDelay = 300;
        sound.Extent.RequireWhole(PitchCandidates.ShortestSound);
        sound.Extent.Require(PitchCandidates.ShortestSound * 5 / 6);
        int window = (int)Math.Min(sound.Extent.SoundingLength, CochleaSpectra.Window) / 8 * 8;
        var chain = new Chain(cochlea, new(FineStructure: window + Chain.OutputLag));
        var correlogram = new Correlogram(chain.FineStructure!, window);
        long start = chain.Delay + ChannelDelay + (sound.Extent.SoundingLength - window) / 2;
        using var pressure = sound.Extent.OpenSounding(sound.Level);
        while (!correlogram.Spectra.IsReady(start))
            chain.Feed(pressure);
        correlogram.Spectra.AddFrame(start);
        return correlogram;
    }

    private static double[] Widen(float[] values) => Array.ConvertAll(values, value => (double)value);

    private Span<float> Transform()
    {
        Spectra.SumChannels(weights, autocorrelator.Spectrum);
        return autocorrelator.Transform();
    }
}
