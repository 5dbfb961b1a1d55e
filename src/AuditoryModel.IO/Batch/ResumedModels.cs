using Catalogue = AuditoryModel.Models;

namespace AuditoryModel.IO;

/// <summary>Lets a batch finish with the models that it began with, although the catalogue has moved on.</summary>
/// <param name="Models">The models to run. Whether they fit the record is still to be checked.</param>
/// <param name="Note">How they differ from those asked for; null if they do not.</param>
internal sealed record ResumedModels(IReadOnlyList<Model> Models, string? Note)
{
    /// <summary>The size of each release whose families have grown since. Later models are added at the end.</summary>
    private static readonly Dictionary<string, int> CatalogueSizes = new() { ["1.1.0"] = 27 };

    public static ResumedModels For(BatchHeader record, BatchOptions options)
    {
        var recorded = record.ListModels();
        Model[] models = [.. options.Models];
        var changes = new List<string>();
        if (record.HoldsWholeCatalogue() && ModelIdentity.AreWholeCatalogue(models))
        {
            var byName = models.ToDictionary(ModelIdentity.Name);
            models = [.. recorded.Select(model => byName.GetValueOrDefault(model.Name)).OfType<Model>()];
        }
        else if (record.Versions is [var first, ..] && CatalogueSizes.TryGetValue(first, out int size))
        {
            models = WithoutLaterFamilyMembers(models, later: Catalogue.All.Skip(size));
        }

        if (models.Length < options.Models.Count)
            changes.Add(Invariant($"{models.Length} of today's {options.Models.Count} models"));
        for (int m = 0; m < Math.Min(models.Length, recorded.Length); m++)
        {
            var model = models[m];
            int revision = recorded[m].Revision;
            bool hasPlainName = model.Revision == model.NewestRevision && !options.Pinned.Contains(model.Info.Id);
            if (hasPlainName && revision < model.Revision && ModelIdentity.Name(model) == recorded[m].Name)
            {
                models[m] = model with { Revision = revision };
                changes.Add(Invariant($"revision {revision} of {recorded[m].Name}"));
            }
        }

        return new(models, changes.Count > 0 ? $"continues as it was started, with {string.Join(", ", changes)}" : null);
    }

    /// <summary>The name of a family stood for fewer models then. A later model that is asked for by itself stays.</summary>
    private static Model[] WithoutLaterFamilyMembers(Model[] models, IEnumerable<Model> later)
    {
        var asked = models.Select(ModelIdentity.Name).ToHashSet();
        var implied = later
            .Where(model => asked.IsSupersetOf(Catalogue.OfFamily(model.Info.Family).Select(ModelIdentity.Name)))
            .Select(ModelIdentity.Name).ToHashSet();
        return Array.FindAll(models, model => !implied.Contains(ModelIdentity.Name(model)));
    }
}
