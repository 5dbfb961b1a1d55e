using System.Text.Json.Nodes;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class ModelsCommand() : Operation("The catalogue of models", "auditory models")
{
    public static string Name(ModelFamily family) => family switch
    {
        ModelFamily.Auditory => "auditory",
        ModelFamily.PartialSum => "partial-sum",
        ModelFamily.Harmonicity => "harmonicity",
        ModelFamily.Composite => "composite",
        ModelFamily.SoundQuality => "sound-quality",
        _ => "chord",
    };

    public static string Name(Direction direction) => direction == Direction.Consonant ? "consonant" : "dissonant";

    public override JsonNode Show() => ReportJson.Array(Models.All.Select(ReportJson.Model));

    protected override void Run(Call call)
    {
        if (call.IsForReading)
        {
            PrintByFamily(call);
            return;
        }

        using var rows = call.Rows(
            new("model"), new("family"), new("higher_is"), new("citation"), new("unit"), new("needs"), new("revision", "0"));
        foreach (var model in Models.All)
        {
            var info = model.Info;
            string? needs = model.Needs.Length > 0 ? model.Needs : null;
            rows.Add(info.Id, Name(info.Family), Name(info.HigherIs), info.Citation, info.Unit, needs, model.Revision);
        }
    }

    private static void PrintByFamily(Call call)
    {
        foreach (var family in Models.All.GroupBy(model => model.Info.Family))
        {
            Column[] columns = [new(Name(family.Key)), new("higher_is"), new("unit"), new("citation"), new("needs")];
            int shown = family.Any(model => model.Needs.Length > 0) ? columns.Length : columns.Length - 1;
            if (family.Key != Models.All[0].Info.Family)
                call.Explain();
            using var rows = call.Rows(columns[..shown]);
            foreach (var model in family)
            {
                var info = model.Info;
                object?[] cells = ["  " + info.Id, Name(info.HigherIs), info.Unit, info.Citation, model.Needs];
                rows.Add(cells.AsSpan(0, shown));
            }
        }

        call.Explain("--model takes a model, a family, all, or an earlier revision such as pleasantness@1.");
    }
}
