namespace AuditoryModel.IO;

/// <summary>The first line of a batch's record.</summary>
/// <param name="Format">The version of the record's layout.</param>
/// <param name="Versions">The versions of AuditoryModel that made the results.</param>
/// <param name="Models">The models' ids when the batch was started.</param>
/// <param name="Settings">All else that decides the values.</param>
/// <param name="Shard">Which shard this is, from 1.</param>
/// <param name="Shards">Of how many.</param>
/// <param name="Finished">Once every sound has a result: a digest of the whole corpus's names.</param>
/// <param name="Revisions">Each model's revision; all are 1 if this is absent.</param>
/// <param name="ModelSettings">How each model differs from the catalogue's; unknown if this is absent.</param>
/// <param name="WholeCatalogue">Whether the models were all that their release had.</param>
internal sealed record BatchHeader(
    int Format,
    string[] Versions,
    string[] Models,
    IReadOnlyDictionary<string, string> Settings,
    int Shard,
    int Shards,
    string? Finished,
    int[]? Revisions = null,
    IReadOnlyDictionary<string, string>[]? ModelSettings = null,
    bool? WholeCatalogue = null)
{
    public const int FirstFormat = 1;

    /// <summary>The same layout, marked so that release 1.0 cannot add values of revision 1 to those of another.</summary>
    public const int RevisedFormat = 2;

    private static readonly string[] FirstCatalogue =
    [
        "sc", "roughness", "periodicity", "pleasantness", "plomp-levelt", "sethares",
        "blatnik", "vassilakis", "bernini", "hutchinson", "marjieh", "harmonicity",
    ];

    /// <summary>The header of a run that is not finished.</summary>
    public static BatchHeader Of(BatchOptions options) => new(
        options.Models.Any(model => model.Revision > 1) ? RevisedFormat : FirstFormat,
        [typeof(Model).Assembly.GetName().Version!.ToString(3)],
        [.. options.Models.Select(model => model.Info.Id)],
        options.Settings,
        options.Shard.Index,
        options.Shard.Count,
        Finished: null,
        [.. options.Models.Select(model => model.Revision)],
        [.. options.Models.Select(ModelIdentity.Settings)],
        ModelIdentity.AreWholeCatalogue(options.Models));

    public BatchModel[] ListModels() => [.. Models.Select((id, index) => new BatchModel(id, Revisions?[index] ?? 1))];

    public bool HoldsWholeCatalogue() => WholeCatalogue ?? Models.SequenceEqual(FirstCatalogue);

    public bool IsConsistent() =>
        Models.All(id => id is not null)
        && (Revisions is null || (Revisions.Length == Models.Length && Revisions.All(revision => revision >= 1)))
        && (ModelSettings is null || (ModelSettings.Length == Models.Length && ModelSettings.All(one => one is not null)));

    /// <summary>The first setting in which another run differs, in words; null if their results can be mixed.</summary>
    public string? DifferenceFrom(BatchHeader other) =>
        ModelDifference(other) ?? Difference(Settings, other.Settings, "unset") ?? ModelSettingDifference(other);

    private static string? Difference(
        IReadOnlyDictionary<string, string> mine, IReadOnlyDictionary<string, string> theirs, string absent)
    {
        foreach (string name in mine.Keys.Union(theirs.Keys))
        {
            string? myValue = mine.GetValueOrDefault(name);
            string? theirValue = theirs.GetValueOrDefault(name);
            if (myValue != theirValue)
                return $"{name} {myValue ?? absent}, not {theirValue ?? absent}";
        }

        return null;
    }

    private string? ModelDifference(BatchHeader other)
    {
        var mine = ListModels();
        var theirs = other.ListModels();
        if (!mine.Select(model => model.Name).SequenceEqual(theirs.Select(model => model.Name)))
            return $"model {string.Join(',', Models)}, not {string.Join(',', other.Models)}";
        return mine.Zip(theirs)
            .Where(pair => pair.First.Revision != pair.Second.Revision)
            .Select(pair => Invariant($"{pair.First.Name} revision {pair.First.Revision}, not {pair.Second.Revision}"))
            .FirstOrDefault();
    }

    private string? ModelSettingDifference(BatchHeader other)
    {
        if (ModelSettings is null || other.ModelSettings is null)
            return null;
        for (int m = 0; m < Models.Length; m++)
        {
            if (Difference(ModelSettings[m], other.ModelSettings[m], "the default") is { } setting)
                return $"{Models[m]}: {setting}";
        }

        return null;
    }
}
