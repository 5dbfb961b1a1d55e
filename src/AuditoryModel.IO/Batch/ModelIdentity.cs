namespace AuditoryModel.IO;

/// <summary>What a batch records of a model, so that it knows the model again in another process or release.</summary>
internal static class ModelIdentity
{
    public static string Name(Model model) => new BatchModel(model.Info.Id, model.Revision).Name;

    public static bool AreWholeCatalogue(IReadOnlyList<Model> models) =>
        models.Select(Name).SequenceEqual(Models.All.Select(Name));

    public static bool IsUsersOwn(Model model) => InCatalogue(model) is null;

    /// <summary>
    /// The settings that differ from the catalogue's, so that a release may add a setting with a default.
    /// A user's own model is known only by its entry.
    /// </summary>
    public static IReadOnlyDictionary<string, string> Settings(Model model)
    {
        if (InCatalogue(model) is not { } newest)
            return Entry(model.Info);
        var defaults = (newest with { Revision = model.Revision }).PrintSettings();
        return model.PrintSettings()
            .Where(setting => defaults.GetValueOrDefault(setting.Key) != setting.Value)
            .ToDictionary();
    }

    private static Model? InCatalogue(Model model)
    {
        Model[] ofItsType = [.. Models.All.Where(known => known.GetType() == model.GetType())];
        return Array.Find(ofItsType, known => Name(known) == Name(model)) ?? ofItsType.FirstOrDefault();
    }

    private static Dictionary<string, string> Entry(ModelInfo info) => new()
    {
        ["Info.Family"] = $"{info.Family}",
        ["Info.HigherIs"] = $"{info.HigherIs}",
        ["Info.Unit"] = info.Unit,
        ["Info.Scale"] = info.Scale,
        ["Info.Citation"] = info.Citation,
    };
}
