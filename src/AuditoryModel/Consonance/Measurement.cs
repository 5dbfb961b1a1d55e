namespace AuditoryModel;

/// <summary>What one model makes of a sound.</summary>
/// <param name="Value">Its value; NaN if it cannot take the sound.</param>
/// <param name="Refusal">Why it cannot, such as "needs written notes"; otherwise null.</param>
public readonly record struct ModelValue(double Value, string? Refusal);

/// <summary>Runs several models on one sound, making each of their inputs once.</summary>
internal static class Measurement
{
    /// <exception cref="BadInputException">The sound is bad, or none of the models can take it.</exception>
    public static ModelValue[] Run(Sound sound, IReadOnlyList<Model> models)
    {
        var plan = new ModelPlan(models);
        var read = new double[plan.Readers.Count];
        var tooShort = new string?[read.Length];
        var job = Job.Begin();
        foreach (var (input, places) in plan.Groups)
        {
            Job.ThrowIfCancelled();
            using var part = job?.Part(1.0 / plan.Groups.Count);
            try
            {
                double[] found = input.Measure(sound, plan.ReadersAt(places));
                for (int m = 0; m < found.Length; m++)
                    read[places[m]] = found[m];
            }
            catch (BadInputException error) when (error.IsTooShort)
            {
                foreach (int place in places)
                {
                    read[place] = double.NaN;
                    tooShort[place] = error.Message;
                }
            }
        }

        var values = new ModelValue[models.Count];
        for (int m = 0; m < values.Length; m++)
        {
            double value = plan.Value(m, read);
            values[m] = new(value, double.IsNaN(value) ? Refusal(m) : null);
        }

        if (values.Length > 0 && Array.TrueForAll(values, value => value.Refusal is not null))
        {
            bool isShort = Array.Exists(plan.PlacesOf(0), place => tooShort[place] is not null);
            throw new BadInputException(isShort ? values[0].Refusal! : $"{models[0]} {values[0].Refusal}") { IsTooShort = isShort };
        }

        if (sound.IsLossy)
            CodingNoise.Warn(models.Where((_, m) => values[m].Refusal is null));
        return values;

        string? Refusal(int model)
        {
            string? shortness = plan.PlacesOf(model).Select(place => tooShort[place]).Max();
            return shortness ?? (models[model].Needs.Length > 0 ? $"needs {models[model].Needs}" : null);
        }
    }
}
