using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class CompareCommand() : Operation(
    "How far the models agree on a set of sounds", "auditory compare intervals --timbre harmonics:11")
{
    private const int ShownDisagreements = 5;
    private const int MostRankedInTable = 60;
    private readonly TableArgument set = new("table", "A sound table, or the built-in intervals or chords");
    private readonly TableOptions table = new();
    private readonly ModelOptions models = new("all");
    private readonly PlotOption plot = new("the rankings and the agreement");
    private readonly EnumOption<Part> show = new("show", "One part alone; CSV and JSON give the agreement unless told");
    private Comparison? found;

    private enum Part
    {
        Agreement,
        Ranking,
        Disagreement,
    }

    protected override Option[] Declared => [.. set.All, show, .. table.All, .. models.All, plot];

    public override Figure Draw() => ComparisonFigures.Comparison(found!);

    protected override void Run(Call call)
    {
        var chosen = models.Read(call);
        var part = show.Given;
        if (chosen.Count < 2 && part != Part.Ranking)
            throw new BadInputException("a comparison needs at least two models, as in --model sc,hutchinson");
        string name = set.Name;
        var rows = name switch
        {
            "intervals" => SoundTable.Of(Comparison.Intervals, table.Read()),
            "chords" => SoundTable.Of(Comparison.Chords, table.Read()),
            _ => table.Rows(call, set),
        };
        plot.Request(call, [name, .. rows.Select(row => row.File).OfType<string>()]);
        var (kept, measured) = table.Measure(call, rows, chosen, models.Refusals(call));
        var comparison = new Comparison(kept, measured.ConvertAll(row => (row.Row.Id, row.Values)));

        if (part is null && call.IsForReading)
            Overview(comparison, call);
        else if (part == Part.Ranking)
            Ranking(comparison, call);
        else if (part == Part.Disagreement)
            Disagreements(comparison.Disagreements(), call);
        else
            Agreements(comparison, call);
        if (table.Audio.Describe() is [var mixing])
            call.Explain(mixing);
        found = comparison;
    }

    private static void Overview(Comparison comparison, Call call)
    {
        if (comparison.Models.Count <= ModelOptions.MostColumns)
        {
            Agreements(comparison, call);
            call.Explain("Signs are aligned: 1 is full agreement.");
        }
        else
        {
            FamilyAgreements(comparison, call);
            call.Explain(
                "The mean Spearman correlation between the models of two families; 1 is full agreement.",
                "--show agreement lists every pair of models.");
        }

        if (comparison.Sounds.Count <= MostRankedInTable)
        {
            call.Explain("Each model's ranking, with 1 the most consonant:");
            foreach (var block in ModelOptions.Blocks([.. comparison.Models.Index()], one => one.Item))
            {
                call.Explain();
                using var rows = call.Rows([new("sound"), .. block.Select(one => new Column(one.Item.Info.Id, "0.#"))]);
                foreach (var (s, sound) in comparison.Sounds.Index())
                    rows.Add([sound, .. block.Select(one => (object)comparison.Rank(one.Index, s))]);
            }
        }

        if (comparison.Disagreements() is { Count: > 0 } disagreements)
        {
            call.Explain("Where the families disagree most, by their mean ranks:");
            Disagreements(disagreements.Take(ShownDisagreements), call);
        }
    }

    private static void FamilyAgreements(Comparison comparison, Call call)
    {
        ModelFamily[] families = [.. comparison.Models.Select(model => model.Info.Family).Distinct()];
        var pairs = comparison.Agreements().Where(pair => double.IsFinite(pair.Spearman)).ToList();
        using var rows = call.Rows([new("family"), .. families.Select(family => new Column(ModelsCommand.Name(family), "F2"))]);
        foreach (var family in families)
            rows.Add([ModelsCommand.Name(family), .. families.Select(other => (object?)Mean(family, other))]);

        double? Mean(ModelFamily a, ModelFamily b) => pairs
            .Where(pair => (pair.A.Info.Family, pair.B.Info.Family) is var both && (both == (a, b) || both == (b, a)))
            .Average(pair => (double?)pair.Spearman);
    }

    private static void Agreements(Comparison comparison, Call call)
    {
        using var rows = call.Rows(new("model_a"), new("model_b"), new("pearson", "F3"), new("spearman", "F3"));
        foreach (var pair in comparison.Agreements())
            rows.Add(pair.A.Info.Id, pair.B.Info.Id, pair.Pearson, pair.Spearman);
    }

    private static void Ranking(Comparison comparison, Call call)
    {
        using var rows = call.Rows(new("model"), new("rank", "0.#"), new("sound"), new("value", "G4"));
        foreach (var (m, model) in comparison.Models.Index())
        {
            foreach (var (s, sound) in comparison.Sounds.Index().OrderBy(sound => comparison.Rank(m, sound.Index)))
                rows.Add(model.Info.Id, comparison.Rank(m, s), sound, comparison.Value(m, s));
        }
    }

    private static void Disagreements(IEnumerable<Disagreement> sounds, Call call)
    {
        using var rows = call.Rows(
            new("sound"), new("kindest"), new("kindest_rank", "F1"), new("harshest"), new("harshest_rank", "F1"));
        foreach (var sound in sounds)
        {
            rows.Add(
                sound.Sound, ModelsCommand.Name(sound.Kindest), sound.KindestRank, ModelsCommand.Name(sound.Harshest),
                sound.HarshestRank);
        }
    }
}
