using System.CommandLine;

namespace AuditoryModel.Cli;

/// <summary>Which models are run, and their settings.</summary>
internal sealed class ModelOptions(string defaults, bool allowsNone = false)
{
    private readonly Option<string[]> ids = new("--model")
    {
        Description =
            $"Models, parted by commas, or all{(allowsNone ? " or none" : "")} (default {defaults}); "
            + "'auditory models' lists them",
        HelpName = "A,B|all",
    };

    private readonly Option<ChannelAveraging> averaging = new("--averaging")
    {
        Description = "How sc averages channels: Power (default), or Decibels as in the paper's equation 1",
    };

    private readonly Option<bool> kameoka =
        new("--kameoka") { Description = "For bernini, let the roughest distance follow the level" };
    private readonly Option<bool> crossTone =
        new("--cross-tone") { Description = "In pair sums, leave out the pairs within one tone" };
    private readonly CochleaOptions cochlea = new();

    public Symbol[] Symbols => [ids, .. cochlea.Symbols, averaging, kameoka, crossTone];

    /// <summary>How to read each model's values, for the foot of a table.</summary>
    public static IEnumerable<string> Describe(List<Model> models) => models.ConvertAll(model =>
        $"{model.Info.Id}: higher is more {ModelsVerb.Name(model.Info.HigherIs)}; {model.Info.Scale}.");

    public CochleaSettings Cochlea(ParseResult parsed) => cochlea.Read(parsed);

    /// <summary>What decides the models' values, besides their ids.</summary>
    public Dictionary<string, string> Settings(ParseResult parsed) => new()
    {
        ["channels"] = Invariant($"{Cochlea(parsed).Channels}"),
        ["low"] = Invariant($"{Cochlea(parsed).LowHz}"),
        ["high"] = Invariant($"{Cochlea(parsed).HighHz}"),
        ["spacing"] = $"{Cochlea(parsed).Spacing}",
        ["averaging"] = $"{parsed.GetValue(averaging)}",
        ["kameoka"] = $"{parsed.GetValue(kameoka)}",
        ["cross-tone"] = $"{parsed.GetValue(crossTone)}",
    };

    public SensoryConsonance SensoryConsonance(ParseResult parsed) =>
        new() { Cochlea = cochlea.Read(parsed), Averaging = parsed.GetValue(averaging) };

    public List<Model> Read(ParseResult parsed) => Read(parsed, defaults);

    /// <summary>The models, with a warning for each setting that none of them has.</summary>
    public List<Model> Read(ParseResult parsed, Terminal terminal)
    {
        var models = Read(parsed);
        if (!models.Exists(model => model is Bernini))
            terminal.Unused(parsed, "without --model bernini", kameoka);
        if (!models.Exists(model => model is PairModel))
            terminal.Unused(parsed, "without a pair sum, such as --model hutchinson", crossTone);
        if (!models.Exists(model => model is SensoryConsonance))
            terminal.Unused(parsed, "without --model sc", averaging);
        return models;
    }

    /// <summary>The models named, or else those of <paramref name="otherwise"/>.</summary>
    public List<Model> Read(ParseResult parsed, string otherwise)
    {
        Model[] configured =
            [
                SensoryConsonance(parsed),
                new Periodicity { Cochlea = Cochlea(parsed) },
                new Bernini { Kameoka = parsed.GetValue(kameoka) },
            ];
        var models = new List<Model>();
        string list = parsed.GetValue(ids) is { Length: > 0 } given ? string.Join(',', given) : otherwise;
        if (allowsNone && list == "none")
            return models;
        foreach (string id in list.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))
        {
            foreach (var standard in id.Equals("all", StringComparison.OrdinalIgnoreCase) ? Models.All : [Models.Find(id)])
            {
                var model = Array.Find(configured, candidate => candidate.GetType() == standard.GetType()) ?? standard;
                if (model is PairModel pairs && parsed.GetValue(crossTone))
                    model = pairs with { CrossToneOnly = true };
                if (!models.Contains(model))
                    models.Add(model);
            }
        }

        return models.Count > 0 ? models : throw new BadInputException("--model is empty; 'auditory models' lists the models");
    }
}
