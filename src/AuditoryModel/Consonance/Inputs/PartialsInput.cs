namespace AuditoryModel;

/// <summary>The partials of the notes, or else those found in each frame of the waveform.</summary>
internal sealed record PartialsInput : ModelInput
{
    public static PartialsInput Default { get; } = new();

    /// <summary>Each peak of a spectrum as one partial, which is what revision 1 of the models reads.</summary>
    public static PartialsInput Peaks { get; } = new() { Resolves = false };

    /// <summary>Whether steady sinusoids that share a peak are parted.</summary>
    public bool Resolves { get; init; } = true;

    /// <summary>Whether known partials are taken as they are. If not, notes are synthesised first.</summary>
    public bool TakesNotes { get; init; } = true;

    /// <summary>The longest frame of a whole sound, in samples.</summary>
    public int LongestFrame { get; init; } = PartialFrames.Longest;

    /// <summary>Frames count by their energy, as they do in SC, so pauses and decays do not dilute the value.</summary>
    public override double[] Measure(Sound sound, Model[] models)
    {
        if (Known(sound.Tones, sound.Level, models) is { } known)
            return known;

        var sums = new double[models.Length];
        var weights = new double[models.Length];
        double total = 0;
        double withoutPartials = 0;
        PartialFrames.Scan(sound, (partials, energy) =>
        {
            total += energy;
            withoutPartials += partials.Count == 0 ? energy : 0;
            for (int m = 0; m < models.Length; m++)
            {
                double value = models[m].Read(partials);
                if (double.IsNaN(value))
                    continue;
                sums[m] += energy * value;
                weights[m] += energy;
            }
        }, LongestFrame, Resolves);
        if (withoutPartials > total / 2)
            Warnings.Give("has no steady partials, as noise has none, so the models that read partials say nothing of it");

        // A model that cannot take most of a sound has no value for it.
        for (int m = 0; m < models.Length; m++)
            sums[m] = weights[m] >= total / 2 ? sums[m] / weights[m] : double.NaN;
        return sums;
    }

    public override ModelFollower Follow(TrackSource source, Model[] models) =>
        Known(source.Tones, source.Level, models) is { } known
            ? new SteadyFollower(known)
            : new Framed(source, models, Resolves);

    private double[]? Known(Tone[]? tones, Level level, Model[] models)
    {
        if (tones is null || !TakesNotes)
            return null;
        var partials = PartialSet.Of(tones, level);
        return Array.ConvertAll(models, model => model.Read(partials));
    }

    private sealed class Framed(TrackSource source, Model[] models, bool resolves) : ModelFollower
    {
        private readonly PartialFinder finder = new(Window);

        public override void Read(long centre, double gain, Span<double> values)
        {
            var pressure = source.Pressure.Around(centre, Window, gain);
            var partials = finder.Find(pressure, source.Level, source.InputGain * gain, resolves);
            for (int m = 0; m < models.Length; m++)
                values[m] = models[m].Read(partials);
        }
    }
}
