namespace AuditoryModel;

/// <summary>
/// The power spectral density of each channel's activity from 0 to 400 Hz, where the beats between partials lie
/// (steps 7 and 8 of Skovenborg and Nielsen's consonance model). Densities are one-sided, in (20 µPa)² per Hz.
/// </summary>
public sealed class BeatSpectrum
{
    internal const double BinHz = (double)ModelRate.Hz / CochleaSpectra.Window, HighestHz = 400;
    internal const int Bins = (int)(HighestHz / BinHz) + 1;
    private const int FrameLength = CochleaSpectra.Window / Chain.BeatFactor;
    private static readonly Periodogram Periodogram = new(Windows.Blackman(FrameLength), FrameLength, Bins);
    private static readonly double[] ToDensity = DensityFactors();
    private readonly float[] weights;

    internal BeatSpectrum(ActivityHistory history)
    {
        Spectra = new(history, Periodogram);
        weights = Spectra.NewChannelArray();
    }

    /// <summary>The centre frequency of each channel.</summary>
    public IReadOnlyList<double> ChannelsHz => Spectra.CentresHz.AsReadOnly();

    /// <summary>The beat rate of each bin; they are 5.4 Hz apart.</summary>
    public IReadOnlyList<double> RatesHz => field ??= [.. Enumerable.Range(0, Bins).Select(bin => bin * BinHz)];

    /// <summary>The mean density in each bin over the channels that lie wholly above 300 Hz.</summary>
    public IReadOnlyList<double> Summary
    {
        get
        {
            var summary = new double[Bins];
            lock (weights)
                Summarise(300, summary);
            return summary;
        }
    }

    internal ChannelSpectra Spectra { get; }

    /// <summary>The beat spectrum of a sound, averaged over its duration.</summary>
    /// <exception cref="BadInputException">The sound is silent, or shorter than 0.24 s.</exception>
    public static BeatSpectrum Of(Sound sound, CochleaSettings? cochlea = null) =>
        SteadyAnalysis.Of(sound, cochlea ?? CochleaSettings.Default, Readouts.Beats).Beats;

    /// <summary>The density in one channel and bin.</summary>
    public double Density(int channel, int bin)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)channel, (uint)Spectra.CentresHz.Length, nameof(channel));
        return DensityFactor(bin) * Spectra[channel, bin];
    }

    /// <summary>The factor from a bin of the <see cref="Spectra"/> to its density.</summary>
    internal double DensityFactor(int bin) => ToDensity[bin] / Spectra.Frames;

    /// <summary>The first channel whose lower edge is above a beat rate. Below it, a tone would be taken for a beat.</summary>
    internal int FirstChannelAbove(double hz)
    {
        double[] centres = Spectra.CentresHz;
        for (int channel = 0; channel < centres.Length; channel++)
        {
            if (centres[channel] - CochleaSettings.ErbHz(centres[channel]) / 2 > hz)
                return channel;
        }

        throw new BadInputException(Invariant(
            $"no channel lies above the beat band, which ends at {hz} Hz; raise the highest channel"));
    }

    internal void Summarise(double aboveHz, Span<double> summary)
    {
        int first = FirstChannelAbove(aboveHz), count = Spectra.CentresHz.Length - first;
        Array.Clear(weights);
        weights.AsSpan(first, count).Fill(1);
        Spectra.SumChannels(weights, summary);
        for (int bin = 0; bin < summary.Length; bin++)
            summary[bin] *= DensityFactor(bin) / count;
    }

    private static double[] DensityFactors()
    {
        var factors = new double[Bins];
        for (int bin = 0; bin < Bins; bin++)
        {
            factors[bin] = 2.0 * Chain.BeatFactor / ModelRate.Hz / Periodogram.WindowPower
                / Math.Pow(BeatDecimator.Gain(bin * BinHz), 2);
        }

        return factors;
    }
}
