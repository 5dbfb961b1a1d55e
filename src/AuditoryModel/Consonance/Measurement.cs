namespace AuditoryModel;

/// <summary>Runs several models on one sound, sharing the cochlea and the search for partials among them.</summary>
internal static class Measurement
{
    public static double[] Run(Sound sound, IReadOnlyList<Model> models)
    {
        var values = new double[models.Count];
        var heard = new Dictionary<CochleaSettings, CochleaSpectra>();
        List<int> onKnownPartials = [], onFoundPartials = [];
        for (int m = 0; m < values.Length; m++)
        {
            var model = models[m];
            if (model.MeasureAlone(sound) is { } value)
            {
                values[m] = value;
            }
            else if (model.Readouts != Readouts.None)
            {
                if (!heard.TryGetValue(model.Ear, out var hearing))
                    heard[model.Ear] = hearing = SteadyAnalysis.Of(sound, model.Ear, ReadoutsFor(model.Ear, models));
                values[m] = model.Read(hearing);
            }
            else
            {
                (sound.Tones is null ? onFoundPartials : onKnownPartials).Add(m);
            }
        }

        foreach (var hearing in heard.Values)
            SteadyAnalysis.Recycle(hearing);
        if (onKnownPartials.Count > 0)
        {
            var partials = PartialSet.Of(sound.Tones!, sound.Level);
            foreach (int m in onKnownPartials)
                values[m] = models[m].Read(partials);
        }

        if (onFoundPartials.Count > 0)
            AverageOverFrames(sound, models, onFoundPartials, values);
        return values;
    }

    public static Readouts ReadoutsFor(CochleaSettings ear, IReadOnlyList<Model> models)
    {
        var readouts = Readouts.None;
        foreach (var model in models)
            readouts |= model.Ear == ear ? model.Readouts : Readouts.None;
        return readouts;
    }

    /// <summary>Frames count by their energy, as they do in SC, so pauses and decays do not dilute the value.</summary>
    private static void AverageOverFrames(Sound sound, IReadOnlyList<Model> models, List<int> chosen, double[] values)
    {
        double total = 0;
        PartialFrames.Scan(sound, (partials, energy) =>
        {
            total += energy;
            foreach (int m in chosen)
                values[m] += energy * models[m].Read(partials);
        });
        foreach (int m in chosen)
            values[m] /= total;
    }
}
