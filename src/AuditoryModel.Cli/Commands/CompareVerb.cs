using System.CommandLine;
using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Cli;

internal sealed class CompareVerb() : Verb(
    "compare", "How far the models agree on a set of sounds", "auditory compare intervals --timbre harmonics:11")
{
    private const int ShownDisagreements = 5;
    private const int MostRankedInTable = 60;
    private readonly Argument<string> set = new("table") { Description = "A sound table, or the built-in intervals or chords" };
    private readonly TableOptions table = new();
    private readonly ModelOptions models = new("all");
    private readonly PlotOption plot = new("the rankings and the agreement");
    private readonly Option<Part?> show =
        new("--show") { Description = "One part alone; CSV and JSON give the agreement unless told" };

    private enum Part
    {
        Agreement,
        Ranking,
        Disagreement,
    }

    protected override IEnumerable<Symbol> Symbols => [set, show, .. table.Symbols, .. models.Symbols, plot];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        var chosen = models.Read(parsed, terminal);
        var part = parsed.GetValue(show);
        if (chosen.Count < 2 && part != Part.Ranking)
            throw new BadInputException("a comparison needs at least two models, as in --model sc,hutchinson");
        string name = parsed.GetRequiredValue(set);
        var rows = name switch
        {
            "intervals" => SoundTable.Of(Comparison.Intervals, table.Read(parsed)),
            "chords" => SoundTable.Of(Comparison.Chords, table.Read(parsed)),
            _ => table.Rows(parsed, terminal, name),
        };
        string? picture = plot.Read(parsed, [name, .. rows.Select(row => row.File).OfType<string>()]);
        var (kept, measured) = table.Measure(parsed, terminal, rows, chosen, models.Refusals(parsed, terminal));
        var comparison = new Comparison(kept, measured.ConvertAll(row => (row.Row.Id, row.Values)));

        if (part is null && terminal.Format == OutputFormat.Table)
            Overview(comparison, terminal);
        else if (part == Part.Ranking)
            Ranking(comparison, terminal);
        else if (part == Part.Disagreement)
            Disagreements(comparison.Disagreements(), terminal);
        else
            Agreements(comparison, terminal);
        if (picture is not null)
            ComparisonFigures.Comparison(comparison).Save(picture);
    }

    private static void Overview(Comparison comparison, Terminal terminal)
    {
        if (comparison.Models.Count <= ModelOptions.MostColumns)
        {
            Agreements(comparison, terminal);
            terminal.Explain("Signs are aligned: 1 is full agreement.");
        }
        else
        {
            FamilyAgreements(comparison, terminal);
            terminal.Explain(
                "The mean Spearman correlation between the models of two families; 1 is full agreement.",
                "--show agreement lists every pair of models.");
        }

        if (comparison.Sounds.Count <= MostRankedInTable)
        {
            terminal.Explain("Each model's ranking, with 1 the most consonant:");
            foreach (var block in ModelOptions.Blocks([.. comparison.Models.Index()], one => one.Item))
            {
                terminal.Explain();
                using var rows = terminal.Rows([new("sound"), .. block.Select(one => new Column(one.Item.Info.Id, "0.#"))]);
                foreach (var (s, sound) in comparison.Sounds.Index())
                    rows.Add([sound, .. block.Select(one => (object)comparison.Rank(one.Index, s))]);
            }
        }

        if (comparison.Disagreements() is { Count: > 0 } disagreements)
        {
            terminal.Explain("Where the families disagree most, by their mean ranks:");
            Disagreements(disagreements.Take(ShownDisagreements), terminal);
        }
    }

    private static void FamilyAgreements(Comparison comparison, Terminal terminal)
    {
        ModelFamily[] families = [.. comparison.Models.Select(model => model.Info.Family).Distinct()];
        var pairs = comparison.Agreements().Where(pair => double.IsFinite(pair.Spearman)).ToList();
        using var rows = terminal.Rows([new("family"), .. families.Select(family => new Column(ModelsVerb.Name(family), "F2"))]);
        foreach (var family in families)
            rows.Add([ModelsVerb.Name(family), .. families.Select(other => (object?)Mean(family, other))]);

        double? Mean(ModelFamily a, ModelFamily b) => pairs
            .Where(pair => (pair.A.Info.Family, pair.B.Info.Family) is var both && (both == (a, b) || both == (b, a)))
            .Average(pair => (double?)pair.Spearman);
    }

    private static void Agreements(Comparison comparison, Terminal terminal)
    {
        using var rows = terminal.Rows(new("model_a"), new("model_b"), new("pearson", "F3"), new("spearman", "F3"));
        foreach (var pair in comparison.Agreements())
            rows.Add(pair.A.Info.Id, pair.B.Info.Id, pair.Pearson, pair.Spearman);
    }

    private static void Ranking(Comparison comparison, Terminal terminal)
    {
        using var rows = terminal.Rows(new("model"), new("rank", "0.#"), new("sound"), new("value", "G4"));
        foreach (var (m, model) in comparison.Models.Index())
        {
            foreach (var (s, sound) in comparison.Sounds.Index().OrderBy(sound => comparison.Rank(m, sound.Index)))
                rows.Add(model.Info.Id, comparison.Rank(m, s), sound, comparison.Value(m, s));
        }
    }

    private static void Disagreements(IEnumerable<Disagreement> sounds, Terminal terminal)
    {
        using var rows = terminal.Rows(
            new("sound"), new("kindest"), new("kindest_rank", "F1"), new("harshest"), new("harshest_rank", "F1"));
        foreach (var sound in sounds)
        {
            rows.Add(
                sound.Sound, ModelsVerb.Name(sound.Kindest), sound.KindestRank, ModelsVerb.Name(sound.Harshest),
                sound.HarshestRank);
        }
    }
}
