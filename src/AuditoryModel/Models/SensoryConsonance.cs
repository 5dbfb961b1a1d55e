namespace AuditoryModel;

/// <summary>Where the channels' beat spectra are turned into decibels.</summary>
public enum ChannelAveraging
{
    /// <summary>Average the channels' power, then take decibels: step 8 as worded, which gives the paper's figures.</summary>
    Power,

    /// <summary>Take 10·log10 in each channel, then average: equation 1 as printed.</summary>
    Decibels,
}

/// <summary>
/// Sensory consonance, SC: 100 minus the mean level of the beats that partials make within the cochlea's channels
/// (Skovenborg and Nielsen 2002, equation 1). The paper gives no window, floor or decibel reference; those used here
/// were fitted to its figures of 87 for the just fifth and 61 for the tempered one.
/// </summary>
public sealed record SensoryConsonance : Model
{
    // Each offset puts the just fifth at 87.
    private const double PowerOffsetDb = 102, DecibelsOffsetDb = 63.6;

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        "sc", ModelFamily.Auditory, Direction.Consonant, "SC units",
        "about 100 for a unison or octave, about 0 for a semitone or noise; not a percentage",
        "Skovenborg and Nielsen 2002");

    /// <summary>The ear.</summary>
    public CochleaSettings Cochlea { get; init => field = Setting.Given(value, "the ear"); } = CochleaSettings.Default;

    /// <summary>The slowest beat that counts; 15 Hz by default.</summary>
    public double LowHz
    {
        get;
        init => field = BadInputException.Within(value, 1, BeatSpectrum.HighestHz, "the slowest beat", "Hz");
    } = 15;

    /// <summary>The fastest beat that counts, up to 400 Hz; 300 by default. Only channels wholly above it are used.</summary>
    public double HighHz
    {
        get;
        init => field = BadInputException.Within(value, 1, BeatSpectrum.HighestHz, "the fastest beat", "Hz");
    } = 300;

    /// <summary>The density added before the logarithm, without which SC would measure rounding noise; 1e-6 by default.</summary>
    public double Floor { get; init => field = BadInputException.Within(value, 1e-12, 1e6, "the floor"); } = 1e-6;

    /// <summary>How the channels are averaged.</summary>
    public ChannelAveraging Averaging { get; init => field = Setting.Defined(value, "the averaging"); }

    internal override ModelInput Input => new CochleaInput(Cochlea);

    internal override Readouts Readouts => HighHz >= 300 ? Readouts.HighBeats : Readouts.Beats;

    internal override double Read(CochleaSpectra spectra)
    {
        var beats = spectra.Beats;
        int first = (int)Math.Ceiling(LowHz / BeatSpectrum.BinHz), end = (int)(HighHz / BeatSpectrum.BinHz) + 1;
        if (first >= end)
            throw new BadInputException(Invariant($"the beat band from {LowHz} to {HighHz} Hz is empty; widen it"));

        double sum = 0;
        if (Averaging == ChannelAveraging.Power)
        {
            Span<double> summary = stackalloc double[BeatSpectrum.Bins];
            beats.Summarise(HighHz, summary);
            for (int bin = first; bin < end; bin++)
                sum += 20 * Math.Log10(summary[bin] + Floor) + PowerOffsetDb;
        }
        else
        {
            int channels = beats.Spectra.CentresHz.Length;
            int lowest = beats.FirstChannelAbove(HighHz);
            for (int channel = lowest; channel < channels; channel++)
            {
                for (int bin = first; bin < end; bin++)
                {
                    sum += (10 * Math.Log10(beats.Density(channel, bin) + Floor) + DecibelsOffsetDb)
                        / (channels - lowest);
                }
            }
        }

        return 100 - sum / (end - first);
    }
}
