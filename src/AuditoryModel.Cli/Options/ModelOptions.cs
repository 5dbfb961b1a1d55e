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

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(ids) is { Length: > 0 };

    public CochleaSettings Cochlea(ParseResult parsed) => cochlea.Read(parsed);

    /// <summary>What decides the models' values, besides their ids.</summary>
    public Dictionary<string, string> Settings(ParseResult parsed)
    {
        var ear = Cochlea(parsed);
        var settings = new Dictionary<string, string>
        {
            ["channels"] = Invariant($"{ear.Channels}"),
            ["low"] = Invariant($"{ear.LowHz}"),
            ["high"] = Invariant($"{ear.HighHz}"),
            ["spacing"] = $"{ear.Spacing}",
            ["averaging"] = $"{parsed.GetValue(averaging)}",
            ["kameoka"] = $"{parsed.GetValue(kameoka)}",
            ["cross-tone"] = $"{parsed.GetValue(crossTone)}",
        };

        // A record of format 1 may lack these, which means their defaults.
        if (ear.OuterEar != OuterEar.Threshold)
            settings["outer-ear"] = $"{ear.OuterEar}";
        if (ear.Filterbank != Filterbank.Gammatone)
            settings["filterbank"] = $"{ear.Filterbank}";
        return settings;
    }

    public SensoryConsonance Sc(ParseResult parsed) =>
        new() { Cochlea = cochlea.Read(parsed), Averaging = parsed.GetValue(averaging) };

    /// <summary>The models, with a warning for each setting that none of them has.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="terminal">Takes the warnings.</param>
    /// <param name="showsEar">Whether the ear also gives a pitch or a picture, and so has an effect without any model.</param>
    public List<Model> Read(ParseResult parsed, Terminal terminal, bool showsEar = false)
    {
        var models = Read(parsed, defaults);
        cochlea.Read(parsed, terminal);
        if (!showsEar && !models.Exists(model => model is SensoryConsonance or Periodicity))
            terminal.Unused(parsed, "without --model sc or periodicity", cochlea.Symbols);
        else if (models.Exists(model => model is Roughness))
            terminal.Unused(parsed, "on roughness, which was fitted to the default ear", cochlea.Symbols);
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
        var models = new List<Model>();
        string list = parsed.GetValue(ids) is { Length: > 0 } given ? string.Join(',', given) : otherwise;
        if (allowsNone && list == "none")
            return models;
        foreach (string id in list.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))
        {
            foreach (var standard in id.Equals("all", StringComparison.OrdinalIgnoreCase) ? Models.All : [Models.Find(id)])
            {
                var model = Configure(standard, parsed);
                if (!models.Contains(model))
                    models.Add(model);
            }
        }

        return models.Count > 0 ? models : throw new BadInputException("--model is empty; 'auditory models' lists the models");
    }

    private Model Configure(Model model, ParseResult parsed) => model switch
    {
        SensoryConsonance sc => sc with { Cochlea = Cochlea(parsed), Averaging = parsed.GetValue(averaging) },
        Periodicity periodicity => periodicity with { Cochlea = Cochlea(parsed) },
        Bernini bernini => bernini with { Kameoka = parsed.GetValue(kameoka), CrossToneOnly = parsed.GetValue(crossTone) },
        PairModel pairs => pairs with { CrossToneOnly = parsed.GetValue(crossTone) },
        _ => model,
    };
}
