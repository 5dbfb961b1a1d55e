namespace AuditoryModel.Native;

/// <summary>The models of a call, with their settings.</summary>
internal sealed class ModelOptions
{
    public static readonly string[] Names = ["model", "averaging", "kameoka", "cross-tone", .. EarOptions.Names];

    private readonly HashSet<Model> named = [];

    public ModelOptions(Request request, bool allowsNone = false)
    {
        string[] words = (request.Text("model") ?? "sc").Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        if (allowsNone && words is ["none"])
            return;
        if (words.Length == 0)
            throw new BadInputException("model is empty; 'models' lists the models");
        foreach (string word in words)
        {
            var group = Group(word);
            var models = (group ?? [Models.Find(word)]).Select(model => Configure(model, request)).ToList();
            Chosen.AddRange([.. models.Except(Chosen)]);
            if (group is null)
                named.Add(models[0]);
        }
    }

    public List<Model> Chosen { get; } = [];

    public static string FamilyName(ModelFamily family) => family switch
    {
        ModelFamily.PartialSum => "partial-sum",
        ModelFamily.SoundQuality => "sound-quality",
        _ => family.ToString().ToLowerInvariant(),
    };

    /// <summary>
    /// The results of the models that took the sound. A refusal is bad input if the model was asked for by name; those that
    /// came with <c>all</c> or a family share one warning.
    /// </summary>
    /// <param name="results">One for each of <see cref="Chosen"/>.</param>
    /// <param name="refusal">Why a model has no value; null if it has.</param>
    public List<(Model Model, T Result)> Answered<T>(IEnumerable<T> results, Func<Model, T, string?> refusal)
    {
        var answered = new List<(Model, T)>();
        var leftOut = new List<(string Id, string Reason)>();
        foreach (var (model, result) in Chosen.Zip(results))
        {
            if (refusal(model, result) is not { } reason)
                answered.Add((model, result));
            else if (!named.Contains(model))
                leftOut.Add((model.Info.Id, reason));
            else if (reason.StartsWith("needs", StringComparison.Ordinal))
                throw new BadInputException($"{model} {reason}");
            else
                throw new BadInputException($"for {model} it {reason}");
        }

        var notes = leftOut.GroupBy(one => one.Reason, one => one.Id).Select(ids => $"{string.Join(", ", ids)} ({ids.Key})");
        if (leftOut.Count > 0)
            Warnings.Give("left out: " + string.Join("; ", notes));
        return answered;
    }

    /// <summary>The models of <c>all</c> or of a family; null for any other word.</summary>
    private static IReadOnlyList<Model>? Group(string word)
    {
        if (word.Equals("all", StringComparison.OrdinalIgnoreCase))
            return Models.All;

        // The harmonicity family's one model has its name.
        return Models.All.Select(model => model.Info.Family)
            .Where(family => family != ModelFamily.Harmonicity)
            .Where(family => word.Equals(FamilyName(family), StringComparison.OrdinalIgnoreCase))
            .Select(Models.OfFamily)
            .FirstOrDefault();
    }

    private static Model Configure(Model model, Request request) => model switch
    {
        SensoryConsonance sc =>
            sc with { Cochlea = EarOptions.Read(request), Averaging = request.Choice<ChannelAveraging>("averaging") },
        Periodicity periodicity => periodicity with { Cochlea = EarOptions.Read(request) },
        Bernini bernini => bernini with { Kameoka = request.Switch("kameoka"), CrossToneOnly = request.Switch("cross-tone") },
        PairModel pairs => pairs with { CrossToneOnly = request.Switch("cross-tone") },
        _ => model,
    };
}
