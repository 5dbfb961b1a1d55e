namespace AuditoryModel;

/// <summary>The catalogue of models, each with its paper's settings.</summary>
public static class Models
{
    /// <summary>Skovenborg and Nielsen's sensory consonance, <c>sc</c>.</summary>
    public static SensoryConsonance SensoryConsonance { get; } = new();

    /// <summary>Every model.</summary>
    public static IReadOnlyList<Model> All { get; } = [SensoryConsonance];

    /// <summary>The model with an id such as <c>sc</c>, in any case.</summary>
    /// <exception cref="BadInputException">There is no such model.</exception>
    public static Model Find(string id)
    {
        foreach (var model in All)
        {
            if (model.Info.Id.Equals(id.Trim(), StringComparison.OrdinalIgnoreCase))
                return model;
        }

        throw new BadInputException($"'{id}' is not a model; use {string.Join(", ", All)}");
    }

    /// <summary>The values of several models for one sound, in their order. The cochlea runs once for all of them.</summary>
    /// <exception cref="BadInputException">The sound is silent or too short.</exception>
    public static double[] Measure(Sound sound, IReadOnlyList<Model> models)
    {
        var values = new double[models.Count];
        var heard = new Dictionary<CochleaSettings, Hearing>();
        for (int m = 0; m < values.Length; m++)
        {
            var ear = models[m].Ear;
            if (!heard.TryGetValue(ear, out var hearing))
                heard[ear] = hearing = SteadyAnalysis.Of(sound, ear, ReadoutsFor(ear, models));
            values[m] = models[m].Read(hearing);
        }

        foreach (var hearing in heard.Values)
            SteadyAnalysis.Recycle(hearing);
        return values;
    }

    internal static Readouts ReadoutsFor(CochleaSettings ear, IReadOnlyList<Model> models)
    {
        var readouts = Readouts.None;
        foreach (var model in models)
            readouts |= model.Ear == ear ? model.Readouts : Readouts.None;
        return readouts;
    }
}
