namespace AuditoryModel;

/// <summary>
/// A model of how audible a sound's partials are, once they are gathered into semitones and have masked each other
/// (Parncutt and Strasburger 1994).
/// </summary>
public abstract record Sonorousness : Model
{
    /// <summary>The semitones that are heard: MIDI notes 0 to 120, which is 8 Hz to 8.4 kHz.</summary>
    private protected const int Categories = 121;

    /// <summary>The amplitude, against the strongest partial's, from which the lowest partial sets the tuning.</summary>
    private const double LeastBass = 0.1;

    private protected Sonorousness()
    {
    }

    /// <summary>The level given to the strongest partial, whatever the sound's own; 60 dB SPL by default.</summary>
    public double StrongestDb
    {
        get;
        init => field = BadInputException.Within(value, 0, 140, "the strongest partial's level", "dB");
    } = 60;

    /// <summary>How fast masking falls with distance, the paper's kM; 12 dB per critical band by default.</summary>
    public double MaskingDbPerBand
    {
        get;
        init => field = BadInputException.Within(value, 0, 100, "the masking gradient", "dB");
    } = 12;

    /// <summary>The level above the masked threshold at which audibility is 1 - 1/e, the paper's AL0; 15 dB by default.</summary>
    public double SaturationDb
    {
        get;
        init => field = BadInputException.Within(value, 1, 100, "the saturation level", "dB");
    } = 15;

    internal sealed override double Read(PartialSet partials)
    {
        if (partials.Count == 0)
            return 0;

        Span<double> powers = stackalloc double[Categories];
        Span<double> audibilities = stackalloc double[Categories];
        double tuningSemitones = Gather(partials.FundamentalsHz is null ? partials.Merged : partials, powers);
        Mask(powers, tuningSemitones, audibilities);
        return Rate(audibilities);
    }

    /// <summary>The value for the audibility of each semitone, from 0 to 1.</summary>
    private protected abstract double Rate(ReadOnlySpan<double> audibilities);

    private static double MidiPitch(double hz) => 69 + 12 * Math.Log2(hz / 440);

    private static double Amplitude(double db) => Math.Exp(db * (Math.Log(10) / 20));

    /// <summary>The threshold in quiet (Terhardt 1979).</summary>
    private static double ThresholdDb(double kilohertz) =>
        3.64 * Math.Pow(kilohertz, -0.8) - 6.5 * Math.Exp(-0.6 * Math.Pow(kilohertz - 3.3, 2)) + 0.001 * Math.Pow(kilohertz, 4);

    /// <summary>The ERB-rate (Moore and Glasberg 1983).</summary>
    private static double HeightBands(double kilohertz) => 11.17 * Math.Log((kilohertz + 0.312) / (kilohertz + 14.675)) + 43;

    /// <summary>
    /// Adds the power of each partial, against the strongest's, to the nearest semitone of a scale through the bass.
    /// Returns how far that scale lies above the one through 440 Hz.
    /// </summary>
    private static double Gather(PartialSet partials, Span<double> powers)
    {
        double strongest = partials.Strongest();
        int bass = 0;
        while (partials.Amplitude[bass] < LeastBass * strongest)
            bass++;

        double tuningSemitones = Math.IEEERemainder(MidiPitch(partials.Hz[bass]), 1);
        powers.Clear();
        for (int i = 0; i < partials.Count; i++)
        {
            double category = Math.Round(MidiPitch(partials.Hz[i]) - tuningSemitones);
            if (category is >= 0 and < Categories)
                powers[(int)category] += Math.Pow(partials.Amplitude[i] / strongest, 2);
        }

        return tuningSemitones;
    }

    private void Mask(ReadOnlySpan<double> powers, double tuningSemitones, Span<double> audibilities)
    {
        Span<int> categories = stackalloc int[Categories];
        Span<double> levelsDb = stackalloc double[Categories];
        Span<double> heights = stackalloc double[Categories];
        int count = 0;
        for (int category = 0; category < Categories; category++)
        {
            if (powers[category] == 0)
                continue;
            double kilohertz = 0.44 * Math.Pow(2, (category + tuningSemitones - 69) / 12);
            categories[count] = category;
            levelsDb[count] = Math.Max(0, StrongestDb + 10 * Math.Log10(powers[category]) - ThresholdDb(kilohertz));
            heights[count] = HeightBands(kilohertz);
            count++;
        }

        // Maskers add as amplitudes, and fall by a factor from each semitone to the next, so two sweeps gather them all.
        Span<double> amplitudes = stackalloc double[count];
        Span<double> falls = stackalloc double[count];
        Span<double> fromBelow = stackalloc double[count];
        for (int i = 0; i < count; i++)
        {
            amplitudes[i] = Amplitude(levelsDb[i]);
            falls[i] = i == 0 ? 0 : Amplitude(-MaskingDbPerBand * (heights[i] - heights[i - 1]));
            fromBelow[i] = i == 0 ? 0 : falls[i] * (fromBelow[i - 1] + amplitudes[i - 1]);
        }

        audibilities.Clear();
        double fromAbove = 0;
        for (int i = count - 1; i >= 0; i--)
        {
            // The 1 is the threshold in quiet.
            double audibleDb = Math.Max(0, levelsDb[i] - 20 * Math.Log10(1 + fromBelow[i] + fromAbove));
            fromAbove = falls[i] * (fromAbove + amplitudes[i]);
            audibilities[categories[i]] = 1 - Math.Exp(-audibleDb / SaturationDb);
        }
    }
}
