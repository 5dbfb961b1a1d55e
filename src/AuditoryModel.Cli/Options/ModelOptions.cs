using System.CommandLine;

namespace AuditoryModel.Cli;

/// <summary>Which models are run, and their settings.</summary>
internal sealed class ModelOptions(string defaults, bool allowsNone = false)
{
    public const int MostColumns = 12;

    private readonly Option<string[]> ids = new("--model")
    {
        Description =
            $"Models or families, parted by commas, or all{(allowsNone ? " or none" : "")} (default {defaults}); "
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
        $"{model.Info.Id}{(model.Revision > 1 ? Invariant($" (revision {model.Revision})") : "")}: "
        + $"higher is more {ModelsVerb.Name(model.Info.HigherIs)}; {model.Info.Scale}.");

    /// <summary>Models as the columns of one table, or of one for each family if they are too many.</summary>
    public static List<List<T>> Blocks<T>(List<T> items, Func<T, Model> model) => items.Count <= MostColumns
        ? [items]
        : [.. items.GroupBy(item => model(item).Info.Family).Select(family => family.ToList())];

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
        string[] words = Words(parsed, otherwise);
        if (allowsNone && words is ["none"])
            return models;
        foreach (string id in words)
        {
            foreach (var standard in Group(id) ?? [Models.Find(id)])
            {
                var model = Configure(standard, parsed);
                if (!models.Contains(model))
                    models.Add(model);
            }
        }

        return models.Count > 0 ? models : throw new BadInputException("--model is empty; 'auditory models' lists the models");
    }

    /// <summary>Takes note of the models that cannot take a sound.</summary>
    public Refusals Refusals(ParseResult parsed, Terminal terminal) => new(terminal, model =>
        Array.Exists(Words(parsed, defaults), id => Group(id) is null && Models.Find(id).Info.Id == model.Info.Id));

    /// <summary>The models of <c>all</c> or of a family; null for any other word.</summary>
    private static IReadOnlyList<Model>? Group(string word)
    {
        if (word.Equals("all", StringComparison.OrdinalIgnoreCase))
            return Models.All;
        for (var family = ModelFamily.Auditory; family <= ModelFamily.Chord; family++)
        {
            // That family's one model has its name.
            if (family != ModelFamily.Harmonicity && word.Equals(ModelsVerb.Name(family), StringComparison.OrdinalIgnoreCase))
                return Models.OfFamily(family);
        }

        return null;
    }

    private string[] Words(ParseResult parsed, string otherwise) =>
        (IsGiven(parsed) ? string.Join(',', parsed.GetValue(ids)!) : otherwise)
            .Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);

    private Model Configure(Model model, ParseResult parsed) => model switch
    {
        SensoryConsonance sc => sc with { Cochlea = Cochlea(parsed), Averaging = parsed.GetValue(averaging) },
        Periodicity periodicity => periodicity with { Cochlea = Cochlea(parsed) },
        Bernini bernini => bernini with { Kameoka = parsed.GetValue(kameoka), CrossToneOnly = parsed.GetValue(crossTone) },
        PairModel pairs => pairs with { CrossToneOnly = parsed.GetValue(crossTone) },
        _ => model,
    };
}
