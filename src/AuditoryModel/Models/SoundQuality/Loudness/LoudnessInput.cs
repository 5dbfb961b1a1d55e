namespace AuditoryModel;

/// <summary>The specific loudness of ISO 532-1, which <see cref="Loudness"/> and <see cref="Sharpness"/> read.</summary>
internal sealed record LoudnessInput(SoundField Field, bool KeepsAudibleEnds) : ModelInput
{
    public override double[] Measure(Sound sound, Model[] models)
    {
        var bank = new ThirdOctaveBank();
        var block = new float[Chain.BlockLength];
        var extent = KeepsAudibleEnds ? sound.AudibleExtent : sound.Extent;
        using var reader = extent.OpenSounding(sound.Level);
        while (reader.Fill(block) is > 0 and var read)
            bank.Feed(block.AsSpan(0, read));

        var core = new CoreLoudness(Field);
        var cores = new double[CoreLoudness.Bands];
        core.Of(bank.Finish(), cores);
        double sone = LoudnessPattern.Sone(cores);
        if (core.WasOverloaded)
            Warnings.Give(QualityWarnings.Overloaded);
        if (sone == 0)
            Warnings.Give(QualityWarnings.Inaudible);
        return Array.ConvertAll(models, model => model is Sharpness ? LoudnessPattern.Acum(cores) : sone);
    }

    public override ModelFollower Follow(TrackSource source, Model[] models) => new TimeVarying(Field, source, models);

    private sealed class TimeVarying(SoundField soundField, TrackSource source, Model[] models) : ModelFollower
    {
        private readonly TimeVaryingLoudness loudness = new(soundField);
        private readonly LiveGain? liveGain = source.LevelIsKnown ? null : new(source.Level);

        public override bool FollowsTheMoment => true;

        public override void Feed(ReadOnlySpan<float> block) => loudness.Feed(liveGain is null ? block : liveGain.Apply(block));

        // The level was set on the way in, so the gain is left out.
        public override void Read(long centre, double gain, Span<double> values)
        {
            if (loudness.WasOverloaded)
                Warnings.Give(QualityWarnings.Overloaded);
            for (int m = 0; m < models.Length; m++)
                values[m] = models[m] is Sharpness ? loudness.AcumAt(centre) : loudness.SoneAt(centre);
        }
    }
}
