using System.Text.Json.Nodes;

namespace AuditoryModel.Plots;

/// <summary>The numbers behind the lab's curve.</summary>
internal static class CurveData
{
    /// <summary>The extrema are put among the steps, since a cusp lies between two of them.</summary>
    public static JsonObject Of(Curve curve, IReadOnlyList<Extremum> extrema, string? scala)
    {
        var points = extrema.Select(point => (point.Cents, point.Value))
            .Concat(curve.Cents.Zip(curve.Values, (cents, value) => (Cents: cents, Value: value)))
            .DistinctBy(point => Math.Round(point.Cents, 1) + 0.0)
            .OrderBy(point => point.Cents);
        return new()
        {
            ["baseHz"] = curve.Sweep.BaseHz,
            ["partials"] = PieceData.Partials(curve.Sweep.BaseHz, curve.Sweep.Timbre),
            ["scala"] = scala,
            ["points"] = ReportJson.Array(points.Select(point => new JsonObject
            {
                ["cents"] = point.Cents,
                ["value"] = point.Value,
                ["upperHz"] = curve.Sweep.BaseHz * Cents.ToRatio(point.Cents),
                ["name"] = IntervalNames.Of(point.Cents).Name,
            })),
        };
    }
}
