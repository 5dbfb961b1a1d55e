using System.CommandLine;

namespace AuditoryModel.Cli;

internal sealed class ModelsVerb() : Verb("models", "The catalogue of models", "auditory models")
{
    public static string Name(ModelFamily family) =>
        family == ModelFamily.PartialSum ? "partial-sum" : family.ToString().ToLowerInvariant();

    public static string Name(Direction direction) => direction == Direction.Consonant ? "consonant" : "dissonant";

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        using var rows = terminal.Rows(new("model"), new("family"), new("higher_is"), new("citation"), new("unit"));
        foreach (var info in Models.All.Select(model => model.Info))
            rows.Add(info.Id, Name(info.Family), Name(info.HigherIs), info.Citation, info.Unit);
    }
}
