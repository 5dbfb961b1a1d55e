namespace AuditoryModel;

/// <summary>Which models read which input, for a whole sound or a track. A model made of others shares their work.</summary>
internal sealed class ModelPlan
{
    private readonly IReadOnlyList<Model> models;
    private readonly int[][] places;

    public ModelPlan(IReadOnlyList<Model> models)
    {
        this.models = models;
        places = new int[models.Count][];
        for (int m = 0; m < models.Count; m++)
            places[m] = Array.ConvertAll(models[m].Parts ?? [models[m]], Place);
    }

    /// <summary>The models that read an input themselves, each once.</summary>
    public List<Model> Readers { get; } = [];

    /// <summary>The places among the <see cref="Readers"/> of those that share each input.</summary>
    public List<(ModelInput Input, List<int> Places)> Groups { get; } = [];

    public Model[] ReadersAt(List<int> group) => [.. group.ConvertAll(place => Readers[place])];

    /// <summary>The places of the readers that one of the models depends on.</summary>
    public int[] PlacesOf(int model) => places[model];

    /// <summary>The value of one of the models, from those of all the readers.</summary>
    public double Value(int model, double[] read)
    {
        Span<double> parts = stackalloc double[places[model].Length];
        for (int p = 0; p < parts.Length; p++)
            parts[p] = read[places[model][p]];
        return models[model].Combine(parts);
    }

    private int Place(Model reader)
    {
        int place = Readers.IndexOf(reader);
        if (place >= 0)
            return place;

        var input = reader.Input;
        int group = Groups.FindIndex(known => known.Input == input);
        if (group < 0)
            Groups.Add((input, [Readers.Count]));
        else
            Groups[group].Places.Add(Readers.Count);
        Readers.Add(reader);
        return Readers.Count - 1;
    }
}
