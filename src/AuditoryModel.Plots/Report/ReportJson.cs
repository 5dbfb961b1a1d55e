using System.Text.Json.Nodes;

namespace AuditoryModel.Plots;

/// <summary>The pieces of a report's data that all kinds have.</summary>
internal static class ReportJson
{
    public static JsonArray Array(IEnumerable<JsonNode?> items) => new([.. items]);

    /// <summary>Rounded numbers, with null for those that are not finite.</summary>
    public static JsonArray Numbers(IEnumerable<double> values, int decimals = 5) =>
        Array(values.Select(value => double.IsFinite(value) ? JsonValue.Create(Math.Round(value, decimals)) : null));

    public static JsonObject Model(Model model) => new()
    {
        ["id"] = model.Info.Id,
        ["family"] = Style.Family(model.Info.Family),
        ["needs"] = model.Needs,
        ["higherIs"] = model.Info.HigherIs == Direction.Consonant ? "consonant" : "dissonant",
        ["scale"] = model.Info.Scale,
        ["citation"] = model.Info.Citation,
    };
}
