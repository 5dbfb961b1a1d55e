using System.Numerics;

namespace AuditoryModel;

/// <summary>
/// The partials of a chord or of one frame of a recording, in order of frequency, in arrays that a vector may read past
/// the end of. One set is filled again for each frame.
/// </summary>
internal sealed class PartialSet(int capacity)
{
    // Partials this close are one: a millionth of a semitone.
    private const double SameRatio = 1 + 5.8e-8;
    private PartialSet? merged;

    public int Count { get; private set; }

    public double[] Hz { get; } = new double[capacity + Vector<double>.Count];

    /// <summary>As the timbre gives them. In a recording the strongest is 1, unless its level is kept.</summary>
    public double[] Amplitude { get; } = new double[capacity + Vector<double>.Count];

    /// <summary>The number of the tone that each partial belongs to. In a recording each has its own.</summary>
    public long[] ToneOf { get; } = new long[capacity + Vector<double>.Count];

    /// <summary>The weight of each partial in the pair sum under way, which fills it.</summary>
    public double[] PairWeight { get; } = new double[capacity + Vector<double>.Count];

    /// <summary>The factor by which each partial's level widens its roughest distance. <see cref="Bernini"/> fills it.</summary>
    public double[] WidthFactor { get; } = new double[capacity + Vector<double>.Count];

    /// <summary>The loudness levels, where the timbre states them.</summary>
    public double[]? StatedPhon { get; private set; }

    /// <summary>The notes, where they are known.</summary>
    public double[]? FundamentalsHz { get; private set; }

    /// <summary>The level in dB SPL of a partial of amplitude 1.</summary>
    public double UnitDb { get; set; }

    /// <summary>The amplitude, as recorded, of a partial of amplitude 1.</summary>
    public double RecordedUnit { get; set; } = 1;

    /// <summary>The set with the powers of coinciding partials added.</summary>
    public PartialSet Merged => merged ?? this;

    public static PartialSet Of(Tone[] tones, Level level)
    {
        int count = 0;
        foreach (var tone in tones)
            count += tone.Partials.Length;
        var (hz, source) = (new double[count], new long[count]);
        count = 0;
        for (int t = 0; t < tones.Length; t++)
        {
            for (int p = 0; p < tones[t].Partials.Length; p++)
                (hz[count], source[count++]) = (tones[t].Partials[p].FrequencyHz, (long)t << 32 | (uint)p);
        }

        Array.Sort(hz, source);
        PartialSet set = new(count) { StatedPhon = tones[0].Phons is null ? null : new double[count] }, merged = new(count);
        double power = 0;
        for (int i = 0; i < count; i++)
        {
            int t = (int)(source[i] >> 32), p = (int)source[i];
            double amplitude = Math.Abs(tones[t].Partials[p].Amplitude);
            if (amplitude < 1e-100)
                continue;
            set.StatedPhon?[set.Count] = tones[t].Phons![p];
            set.Add(hz[i], amplitude, t);
            power += amplitude * amplitude / 2;
            if (merged.Count > 0 && hz[i] <= SameRatio * merged.Hz[merged.Count - 1])
                merged.Amplitude[merged.Count - 1] = double.Hypot(merged.Amplitude[merged.Count - 1], amplitude);
            else
                merged.Add(hz[i], amplitude, merged.Count);
        }

        if (power == 0)
            throw new BadInputException("is silent, so there is nothing to measure");
        set.UnitDb = merged.UnitDb = 20 * Math.Log10(level.Gain(Math.Sqrt(power)) * Math.Sqrt(0.5));
        set.FundamentalsHz = Sound.FundamentalsHz(tones);
        set.merged = merged;
        return set;
    }

    public void Clear() => Count = 0;

    public void Add(double hz, double amplitude, int tone) =>
        (Hz[Count], Amplitude[Count], ToneOf[Count++]) = (hz, amplitude, tone);

    public double LevelDb(int index) => UnitDb + 20 * Math.Log10(Amplitude[index]);

    public double Strongest()
    {
        double strongest = 0;
        for (int i = 0; i < Count; i++)
            strongest = Math.Max(strongest, Amplitude[i]);
        return strongest;
    }
}
