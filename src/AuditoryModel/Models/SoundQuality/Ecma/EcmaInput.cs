namespace AuditoryModel;

/// <summary>The roughness of ECMA-418-2 over time.</summary>
internal sealed record EcmaInput(SoundField Field, bool KeepsAudibleEnds) : ModelInput
{
    // Clause 7.1.8 leaves the first frames out of the single value, since the filters are still settling.
    private const int SettlingFrames = 16;
    private const int FrameLength = ModelRate.Hz / RoughnessFrames.RateHz;

    public static EcmaInput Default { get; } = new(SoundField.Free, KeepsAudibleEnds: true);

    /// <summary>The standard's single value: the 90th percentile.</summary>
    public double Steady(Sound sound, VectorWidth width)
    {
        var extent = KeepsAudibleEnds ? sound.AudibleExtent : sound.Extent;
        extent.Require(SettlingFrames * FrameLength);
        var histogram = new RoughnessHistogram();
        var stream = new EcmaStream(width, Field, (frame, asper) =>
        {
            if (frame >= SettlingFrames)
                histogram.Add(asper);
        });

        using var reader = extent.OpenSounding(sound.Level);
        var block = new float[4096];
        for (int read = reader.Fill(block); read > 0; read = reader.Fill(block))
            stream.Feed(block.AsSpan(0, read));
        stream.Finish();
        return histogram.Quantile(0.9);
    }

    public override double[] Measure(Sound sound, Model[] models)
    {
        double asper = Steady(sound, VectorWidths.Best);
        return Array.ConvertAll(models, _ => asper);
    }

    /// <summary>Roughness fades with a time constant of 0.5 s.</summary>
    public override double SettlingSeconds => 3;

    public override ModelFollower Follow(TrackSource source, Model[] models) => new Follower(Field, source);

    /// <summary>Gives the last frame that begins at or before each moment, on the standard's own time axis.</summary>
    private sealed class Follower : ModelFollower
    {
        // 2.56 s of frames, which is more than a track is ever fed ahead.
        private readonly double[] recentAsper = new double[128];
        private readonly EcmaStream stream;
        private readonly LiveGain? liveGain;
        private long newestFrame;

        public Follower(SoundField soundField, TrackSource source)
        {
            stream = new(VectorWidths.Best, soundField, Keep);
            liveGain = source.LevelIsKnown ? null : new(source.Level);
        }

        public override void Feed(ReadOnlySpan<float> block) =>
            stream.Feed(liveGain is null ? block : liveGain.Apply(block));

        public override void Read(long centre, double gain, Span<double> values)
        {
            long frame = Math.Clamp(centre / FrameLength, 0, newestFrame);
            values.Fill(recentAsper[frame % recentAsper.Length]);
        }

        private void Keep(long frame, double asper)
        {
            recentAsper[frame % recentAsper.Length] = asper;
            newestFrame = frame;
        }
    }
}
