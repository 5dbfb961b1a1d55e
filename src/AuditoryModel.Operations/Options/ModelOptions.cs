using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>Which models are run, and their settings.</summary>
internal sealed class ModelOptions(string defaults, bool allowsNone = false)
{
    public const int MostColumns = 12;

    private readonly ListOption ids = new(
        "model", "A,B|all",
        $"Models or families, parted by commas, or all{(allowsNone ? " or none" : "")} (default {{0}}); "
            + "'auditory models' lists them",
        defaults);
    private readonly EnumOption<ChannelAveraging> averaging = new(
        "averaging", "How sc averages channels: {0} (default), or Decibels as in the paper's equation 1", ChannelAveraging.Power);

    private readonly EnumOption<SoundField> soundField = new(
        "field", "The sound field of the sound-quality models: {0} (default), or Diffuse as in a room", SoundField.Free);

    private readonly SwitchOption kameoka = new("kameoka", "For bernini, let the roughest distance follow the level");
    private readonly SwitchOption crossTone = new("cross-tone", "In pair sums, leave out the pairs within one tone");
    private readonly TextOption corpus = new(
        "corpus", "TABLE|DIR", "For familiarity and harrison-pearce, chord counts or a folder of scores in place of Billboard's");
    private readonly SwitchOption noNoteCount =
        new("no-note-count", "For harrison-pearce, leave out the term for the number of notes");
    private readonly CochleaOptions cochlea = new();
    private ChordCounts? counts;

    public Option[] All => [ids, .. cochlea.All, averaging, kameoka, crossTone, soundField, corpus, noNoteCount];

    /// <summary>How to read each model's values, for the foot of a table.</summary>
    public static IEnumerable<string> Describe(List<Model> models) => models.ConvertAll(model =>
        $"{model.Info.Id}{(model.Revision > 1 ? Invariant($" (revision {model.Revision})") : "")}: "
        + $"higher is more {ModelsCommand.Name(model.Info.HigherIs)}; {model.Info.Scale}.");

    /// <summary>Models as the columns of one table, or of one for each family if they are too many.</summary>
    public static List<List<T>> Blocks<T>(List<T> items, Func<T, Model> model) => items.Count <= MostColumns
        ? [items]
        : [.. items.GroupBy(item => model(item).Info.Family).Select(family => family.ToList())];

    public bool IsGiven => ids.IsGiven;

    /// <summary>The newest revision is the same model with or without its number, so only the words tell them apart.</summary>
    public string[] NamedWithRevision() =>
        [.. Words("").Where(id => id.Contains('@', StringComparison.Ordinal)).Select(id => Models.Find(id).Info.Id)];

    public CochleaSettings Cochlea() => cochlea.Read();

    public string[] Files() => [corpus.Given ?? ""];

    /// <summary>What decides the models' values, besides their ids.</summary>
    public Dictionary<string, string> Settings()
    {
        var ear = Cochlea();
        var settings = new Dictionary<string, string>
        {
            ["channels"] = Invariant($"{ear.Channels}"),
            ["low"] = Invariant($"{ear.LowHz}"),
            ["high"] = Invariant($"{ear.HighHz}"),
            ["spacing"] = $"{ear.Spacing}",
            ["averaging"] = $"{averaging.Value}",
            ["kameoka"] = $"{kameoka.IsOn}",
            ["cross-tone"] = $"{crossTone.IsOn}",
        };

        // A record of format 1 may lack these, which means their defaults.
        if (ear.OuterEar != OuterEar.Threshold)
            settings["outer-ear"] = $"{ear.OuterEar}";
        if (ear.Filterbank != Filterbank.Gammatone)
            settings["filterbank"] = $"{ear.Filterbank}";
        if (soundField.Value != SoundField.Free)
            settings["field"] = $"{soundField.Value}";
        if (corpus.IsGiven)
            settings["corpus"] = $"{Counts()}";
        if (noNoteCount.IsOn)
            settings["no-note-count"] = $"{noNoteCount.IsOn}";
        return settings;
    }

    public SensoryConsonance Sc() =>
        new() { Cochlea = cochlea.Read(), Averaging = averaging.Value };

    /// <summary>The models, with a warning for each setting that none of them has.</summary>
    /// <param name="call">Takes the warnings.</param>
    /// <param name="showsEar">Whether the ear also gives a pitch or a picture, and so has an effect without any model.</param>
    public List<Model> Read(Call call, bool showsEar = false)
    {
        var models = Read(defaults);
        cochlea.Read(call);
        if (!showsEar && !models.Exists(model => model is SensoryConsonance or Periodicity))
            call.Unused("without --model sc or periodicity", cochlea.All);
        else if (models.Exists(model => model is Roughness))
            call.Unused("on roughness, which was fitted to the default ear", cochlea.All);
        if (!models.Exists(model => model is Bernini))
            call.Unused("without --model bernini", kameoka);
        if (!models.Exists(model => model is PairModel))
            call.Unused("without a pair sum, such as --model hutchinson", crossTone);
        if (!models.Exists(model => model is SensoryConsonance))
            call.Unused("without --model sc", averaging);
        if (!models.Exists(model => model is Loudness or Sharpness or Tonalness or EcmaRoughness or Aures))
            call.Unused("without a model that hears it, such as --model loudness", soundField);
        if (!models.Exists(model => model is Familiarity or HarrisonPearce))
            call.Unused("without --model familiarity or harrison-pearce", corpus);
        if (!models.Exists(model => model is HarrisonPearce))
            call.Unused("without --model harrison-pearce", noNoteCount);
        return models;
    }

    /// <summary>The models to correlate. Sounds that are scaled all have one <c>leq</c>, so the default leaves it out.</summary>
    public List<Model> ReadVarying(Call call, Level level) =>
        Read(call).FindAll(model => IsGiven || level.IsFullScale || model != Models.Leq);

    /// <summary>The models named, or else those of <paramref name="otherwise"/>.</summary>
    public List<Model> Read(string otherwise)
    {
        var models = new List<Model>();
        string[] words = Words(otherwise);
        if (allowsNone && words is ["none"])
            return models;
        foreach (string id in words)
        {
            foreach (var standard in Group(id) ?? [Models.Find(id)])
            {
                var model = Configure(standard);
                if (!models.Contains(model))
                    models.Add(model);
            }
        }

        return models.Count > 0 ? models : throw new BadInputException("--model is empty; 'auditory models' lists the models");
    }

    /// <summary>Takes note of the models that cannot take a sound.</summary>
    public Refusals Refusals(Call call) => new(call, model =>
        Array.Exists(Words(defaults), id => Group(id) is null && Models.Find(id).Info.Id == model.Info.Id));

    /// <summary>The models of <c>all</c> or of a family; null for any other word.</summary>
    private static IReadOnlyList<Model>? Group(string word)
    {
        if (word.Equals("all", StringComparison.OrdinalIgnoreCase))
            return Models.All;
        for (var family = ModelFamily.Auditory; family <= ModelFamily.Chord; family++)
        {
            // That family's one model has its name.
            if (family != ModelFamily.Harmonicity && word.Equals(ModelsCommand.Name(family), StringComparison.OrdinalIgnoreCase))
                return Models.OfFamily(family);
        }

        return null;
    }

    private string[] Words(string otherwise) =>
        (IsGiven ? string.Join(',', ids.Given) : otherwise).Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);

    private ChordCounts Counts() => counts ??= corpus.Given is { } path
        ? BadInputException.About($"corpus {path}", () => ChordCountsFile.Read(path))
        : ChordCounts.Billboard;

    private Model Configure(Model model) => model switch
    {
        SensoryConsonance sc => sc with { Cochlea = Cochlea(), Averaging = averaging.Value },
        Periodicity periodicity => periodicity with { Cochlea = Cochlea() },
        Bernini bernini => bernini with { Kameoka = kameoka.IsOn, CrossToneOnly = crossTone.IsOn },
        PairModel pairs => pairs with { CrossToneOnly = crossTone.IsOn },
        Loudness loudness => loudness with { Field = soundField.Value },
        Sharpness sharpness => sharpness with { Field = soundField.Value },
        Tonalness tonalness => tonalness with { Field = soundField.Value },
        EcmaRoughness roughness => roughness with { Field = soundField.Value },
        Aures aures => aures with { Field = soundField.Value },
        Familiarity familiarity => familiarity with { Corpus = Counts() },
        HarrisonPearce composite => composite with { Corpus = Counts(), CountsNotes = !noNoteCount.IsOn },
        _ => model,
    };
}
