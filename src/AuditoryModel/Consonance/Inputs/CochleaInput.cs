namespace AuditoryModel;

/// <summary>The spectra of one ear's activity.</summary>
internal sealed record CochleaInput(CochleaSettings Ear) : ModelInput
{
    public override double[] Measure(Sound sound, Model[] models)
    {
        var spectra = SteadyAnalysis.Of(sound, Ear, ReadoutsOf(models));
        double[] values = Array.ConvertAll(models, model => model.Read(spectra));
        SteadyAnalysis.Recycle(spectra);
        bool isMostlyCut = sound.Extent.SoundingSeconds < sound.Seconds / 2;
        if (isMostlyCut && sound.Extent.SoundingSeconds < sound.AudibleExtent.SoundingSeconds / 2)
            Warnings.Give("is audible but 40 dB down for most of its length, and the auditory models leave those ends out");
        return values;
    }

    public override double SettlingSeconds => Ear.SettlingSeconds;

    public override ModelFollower Follow(TrackSource source, Model[] models) => new CochleaFollower(Ear, source, models);

    public static Readouts ReadoutsOf(Model[] models)
    {
        var readouts = Readouts.None;
        foreach (var model in models)
            readouts |= model.Readouts;
        return readouts;
    }
}

/// <summary>Runs one ear through a track.</summary>
internal sealed class CochleaFollower : ModelFollower
{
    /// <summary>How far the start of a window can lie behind the blocks that have been fed, in samples.</summary>
    private const int Span = 28_000;

    private readonly Model[] models;
    private readonly CochleaSpectra spectra;
    private readonly SlidingSpectra[] sliding;
    private readonly LiveGain? liveGain;

    /// <param name="ear">The stages.</param>
    /// <param name="source">The sound.</param>
    /// <param name="models">What is read.</param>
    /// <param name="more">What another reader of the same ear needs.</param>
    public CochleaFollower(CochleaSettings ear, TrackSource source, Model[] models, Readouts more = Readouts.None)
    {
        this.models = models;
        // The short cuts rest on how little the built-in stages pass of high frequencies.
        var readouts = CochleaInput.ReadoutsOf(models) | more | (ear.IsFused ? Readouts.EveryFrame : Readouts.None);
        spectra = new(ear, readouts, Span + ModelRate.Hz / 4);
        sliding = Array.ConvertAll(spectra.Spectra, sum => new SlidingSpectra(sum, source.HopSeconds, isQuick: ear.IsFused));
        liveGain = source.LevelIsKnown || ear.ScalesWithLevel ? null : new(source.Level);
    }

    public Chain Chain => spectra.Chain;

    public override void Feed(ReadOnlySpan<float> block) => Chain.Feed(liveGain is null ? block : liveGain.Apply(block));

    public override void Read(long centre, double gain, Span<double> values)
    {
        foreach (var windows in sliding)
            windows.MoveTo(centre + Chain.Delay - CochleaSpectra.Window / 2, liveGain is null ? gain : 1);
        for (int m = 0; m < models.Length; m++)
            values[m] = models[m].Read(spectra);
    }
}
