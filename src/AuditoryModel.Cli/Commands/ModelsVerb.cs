using System.CommandLine;

namespace AuditoryModel.Cli;

internal sealed class ModelsVerb() : Verb("models", "The catalogue of models", "auditory models")
{
    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        using var rows = terminal.Rows(new("model"), new("family"), new("higher_is"), new("citation"), new("unit"));
        foreach (var info in Models.All.Select(model => model.Info))
        {
            string family = info.Family == ModelFamily.PartialSum ? "partial-sum" : info.Family.ToString().ToLowerInvariant();
            rows.Add(info.Id, family, info.HigherIs.ToString().ToLowerInvariant(), info.Citation, info.Unit);
        }
    }
}
