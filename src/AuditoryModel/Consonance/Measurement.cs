namespace AuditoryModel;

/// <summary>Runs several models on one sound, making each of their inputs once.</summary>
internal static class Measurement
{
    public static double[] Run(Sound sound, IReadOnlyList<Model> models)
    {
        var values = new double[models.Count];
        var groups = ModelInput.Gather(models);
        var job = Job.Begin();
        foreach (var (input, places) in groups)
        {
            Job.ThrowIfCancelled();
            using var part = job?.Part(1.0 / groups.Count);
            double[] found = input.Measure(sound, [.. places.ConvertAll(place => models[place])]);
            for (int m = 0; m < found.Length; m++)
                values[places[m]] = found[m];
        }

        return values;
    }
}
