namespace AuditoryModel;

/// <summary>
/// Sethares's dissonance over the loudnesses, in sones, of a recording's strongest peaks (Blatnik 2011, section V).
/// Revision 1 reads a recording as the thesis does: one unwindowed transform of the 1.49 s from its onset.
/// </summary>
public sealed record Blatnik : PairModel
{
    private const int Length = 1 << 16;
    private const double BinHz = (double)ModelRate.Hz / Length;
    private const double OnsetShare = 0.05;

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("blatnik"), ModelFamily.PartialSum, Direction.Dissonant, "sone",
        "0 for a pure tone, about 4 for a semitone" + (Revision == 1 ? "; noise scores thousands" : ""), "Blatnik 2011");

    /// <summary>The curve; by default with the constants of the thesis's code: 3.51, 5.75, 0.0207 and 18.96.</summary>
    public SetharesCurve Curve { get; init => field = value.Checked(); } = new(3.51, 5.75, 0.0207, 18.96);

    /// <summary>The level given to the strongest peak; 70 dB by default.</summary>
    public double StrongestDb { get; init => field = Setting.Finite(value, "the strongest level"); } = 70;

    /// <summary>The level below which peaks are dropped; 25 dB by default.</summary>
    public double WeakestDb { get; init => field = Setting.Finite(value, "the weakest level"); } = 25;

    /// <summary>How far to either side a peak must be the highest in revision 1; 12.11 Hz by default.</summary>
    public double PeakWidthHz { get; init => field = BadInputException.Within(value, 1, 1000, "the peak width", "Hz"); } = 12.11;

    /// <summary>
    /// The amplitude, as recorded, that is given <see cref="StrongestDb"/>; each sound's own strongest if null.
    /// </summary>
    public double? ReferenceAmplitude
    {
        get;
        init => field = value is null or (> 0 and < double.PositiveInfinity)
            ? value
            : throw new BadInputException(Invariant($"the reference amplitude cannot be {value}"));
    }

    /// <summary>
    /// The model with the strongest peak of a whole set as its reference, which is how the thesis compares takes.
    /// </summary>
    public Blatnik ForSet(IReadOnlyList<Sound> sounds) => this with
    {
        ReferenceAmplitude = Cores.Map(sounds, StrongestAsRecorded).Max() is > 0 and var strongest ? strongest : null,
    };

    internal override ModelInput Input => Revision == 1 ? new ThesisInput() : PartialsInput.Default;

    internal override double Read(Sound sound) =>
        sound.Tones is { } tones ? Read(PartialSet.Of(tones, sound.Level)) : Sum(Peaks(sound));

    private protected override double Sum(PartialSet partials)
    {
        double unit = Revision == 1 ? 1 : partials.RecordedUnit;
        double reference = ReferenceAmplitude / unit ?? partials.Strongest();
        for (int i = 0; i < partials.Count; i++)
        {
            // Equation 11 takes 20·log10 of a ratio of powers, which doubles every difference in level.
            double db = StrongestDb + 40 * Math.Log10(partials.Amplitude[i] / reference);
            partials.PairWeight[i] = db >= WeakestDb ? EqualLoudness.ToSones(db) : 0;
        }

        return SumPairs(partials, partials.PairWeight, new WeakerPartialTerm(Curve));
    }

    /// <summary>The samples from the first that reaches 5 % of the peak, as pressure, padded with silence.</summary>
    private static float[] FromOnset(Sound sound)
    {
        var extent = sound.Extent;
        extent.Require(PartialFrames.LeastLength);
        double onset = OnsetShare * extent.Peak * extent.Gain(sound.Level);
        var samples = new float[Length];
        var block = new float[4096];
        using var pressure = extent.OpenSounding(sound.Level);
        for (int filled = 0, read; filled < Length && (read = pressure.Read(block)) > 0;)
        {
            for (int n = 0; n < read && filled < Length; n++)
            {
                if (filled > 0 || Math.Abs(block[n]) >= onset)
                    samples[filled++] = block[n];
            }
        }

        return samples;
    }

    private double StrongestAsRecorded(Sound sound)
    {
        if (Revision == 1 || sound.Tones is not null)
            return Peaks(sound).Strongest();
        double strongest = 0;
        PartialFrames.Scan(
            sound,
            (partials, _) => strongest = Math.Max(strongest, partials.RecordedUnit * partials.Strongest()),
            resolves: true);
        return strongest;
    }

    private PartialSet Peaks(Sound sound)
    {
        if (sound.Tones is { } tones)
            return PartialSet.Of(tones, sound.Level).Merged;
        var fft = new RealFft([.. Enumerable.Repeat(2.0 / Length, Length)], Length, Length / 2);
        fft.Forward(FromOnset(sound));
        double gain = sound.Extent.Gain(sound.Level);
        var amplitudes = new double[Length / 2];
        for (int k = (int)Math.Ceiling(20 / BinHz); k * BinHz <= 20_000; k++)
            amplitudes[k] = Math.Sqrt(fft.Power[k]) / gain;

        int reach = (int)Math.Round(PeakWidthHz / BinHz);
        var peaks = new PartialSet(amplitudes.Length / reach + 1);
        for (int k = 1; k + reach < amplitudes.Length; k++)
        {
            int distance = 1;
            while (distance <= reach && amplitudes[k] > amplitudes[Math.Max(0, k - distance)]
                && amplitudes[k] > amplitudes[k + distance])
            {
                distance++;
            }

            if (distance > reach)
                peaks.Add(k * BinHz, amplitudes[k], k);
        }

        return peaks;
    }

    /// <summary>The thesis's transform is for a whole take. A track's windows have no onset, so their peaks are read.</summary>
    private sealed record ThesisInput : ModelInput
    {
        public override double[] Measure(Sound sound, Model[] models) => SoundInput.Default.Measure(sound, models);

        public override ModelFollower Follow(TrackSource source, Model[] models) => PartialsInput.Peaks.Follow(source, models);
    }
}
