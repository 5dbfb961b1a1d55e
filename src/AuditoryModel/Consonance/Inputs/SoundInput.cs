namespace AuditoryModel;

/// <summary>The sound itself, for a model with a method of its own. In a track that is each window in turn.</summary>
internal sealed record SoundInput : ModelInput
{
    public static SoundInput Default { get; } = new();

    public override double[] Measure(Sound sound, Model[] models)
    {
        var job = Job.Begin();
        return Array.ConvertAll(models, model =>
        {
            using var part = job?.Part(1.0 / models.Length);
            return model.Read(sound);
        });
    }

    public override ModelFollower Follow(TrackSource source, Model[] models) => new Windowed(source, models);

    private sealed class Windowed(TrackSource source, Model[] models) : ModelFollower
    {
        public override void Read(long centre, double gain, Span<double> values)
        {
            var window = Excerpt(centre, gain);
            using var unreported = Job.Begin()?.Part(0);
            for (int m = 0; m < models.Length; m++)
            {
                try
                {
                    values[m] = models[m].Read(window);
                }
                catch (BadInputException error)
                {
                    // A window may be too short or too quiet for a model that takes the rest.
                    Warnings.Give($"{models[m]} leaves some frames empty: the window {WithoutFigures(error.Message)}");
                    values[m] = double.NaN;
                }
            }
        }

        /// <summary>A message up to its first colon, after which the figures differ from frame to frame.</summary>
        private static string WithoutFigures(string message) => message.Split(':')[0];

        /// <summary>The window on the scale of the sound's own samples, at the level that it has within the sound.</summary>
        private Sound Excerpt(long centre, double gain)
        {
            float[] samples = source.Pressure.Around(centre, Window, 1 / source.InputGain).ToArray();
            double db = 20 * Math.Log10(SampleStatistics.Of(samples).Rms * source.InputGain * gain);
            var level = source.Level.IsFullScale ? source.Level : Level.Rms(Math.Clamp(db, -20, 180));
            return Sound.Excerpt(Signal.FromSamples(samples, ModelRate.Hz), source.Tones, level);
        }
    }
}
