namespace AuditoryModel.Fitting;

/// <summary>Prints the constants of <c>pleasantness</c>, and its figures in docs/validation.md.</summary>
internal static class PleasantnessReport
{
    private static readonly Model[] Revisions = [Models.Pleasantness, Models.Pleasantness with { Revision = 1 }];

    /// <summary>The fit, and every model's row of the table.</summary>
    public static void Print(string folder)
    {
        var sets = RatingSet.Load(folder);
        PrintFit(sets);
        Model[] models = [.. Models.All.Where(model => model is not EquivalentLevel), Revisions[1]];
        double[][] scores = [.. sets.Select(set => set.Correlations(models))];
        var rows = models.Select((model, m) => (Model: model, Correlations: scores.Select(score => score[m]).ToArray()));
        foreach (var (model, correlations) in rows.OrderByDescending(row => Mean(sets, row.Correlations, fine: false)))
        {
            string fitted = model switch { Pleasantness => ", fitted", HarrisonPearce => ", fitted to Bowling", _ => "" };
            Row(sets, $"`{model}`{fitted}", correlations);
        }
    }

    public static void PrintFit(List<RatingSet> sets)
    {
        var fit = new PleasantnessFit(sets);
        var (terms, scale) = fit.Fit();
        var weights = PleasantnessTerms.Names.Zip(scale.Weights, (name, weight) => Invariant($"{name} {weight:F3}"));
        Console.WriteLine(Invariant($"pleasantness: {terms}"));
        Console.WriteLine(Invariant($"baseline {scale.Baseline:F3}, {string.Join(", ", weights)}"));
        Console.WriteLine(Invariant($"Bowling, 10-fold cross-validation: r = {fit.CrossValidate():F3}\n"));

        Console.WriteLine($"| Model | {string.Join(" | ", sets.Select(set => set.Name))} | Mean of ten | Mean of fine |");
        Console.WriteLine($"|---|{string.Concat(Enumerable.Repeat("--:|", sets.Count + 2))}");
        Row(sets, "`pleasantness`, **out of sample**", fit.LeaveEachSetOut());
    }

    /// <summary>The orderings, steps and phases of both revisions.</summary>
    public static void PrintChecks()
    {
        Console.WriteLine($"\n| Check | {string.Join(" | ", Revisions.Select(model => $"`{model}`"))} |");
        foreach (string name in new[] { "saw", "piano", "harmonics:6", "harmonics:11" })
        {
            var timbre = Timbre.Parse(name);
            Check($"Least margin, {name}", model => PleasantnessChecks.LeastMargin(model, timbre));
            Check($"Largest step, {name}", model => PleasantnessChecks.LargestStep(model, timbre, root: 60, 0, 1250));
            foreach (string chord in new[] { "Cmaj", "C4 C5", "C4 3/2", "C4 5/4 3/2", "C4 3/2 2/1", "C4 C4" })
                Check($"Phase, {name}, {chord}", model => PleasantnessChecks.PhaseRange(model, timbre, chord));
        }

        double[][][] margins = Cores.Map(GeneralMidi.Programs, program => GeneralMidi.Margins(program, Revisions));
        Check($"Share of orderings that hold on {margins.Length} General MIDI instruments", model =>
            margins.SelectMany(instrument => instrument[Array.IndexOf(Revisions, model)]).Average(margin => margin > 0 ? 1 : 0));
    }

    private static void Check(string name, Func<Model, double> figure) =>
        Console.WriteLine($"| {name} | {string.Join(" | ", Revisions.Select(model => Invariant($"{figure(model):F3}")))} |");

    /// <summary>The mean over the fine profiles, or else over the other sets but Bowling's.</summary>
    public static double Mean(List<RatingSet> sets, double[] correlations, bool fine) =>
        correlations.Where((_, s) => s > 0 && sets[s].IsFine == fine).Average();

    private static void Row(List<RatingSet> sets, string name, double[] correlations)
    {
        string cells = string.Join(" | ", correlations.Select(r => double.IsNaN(r) ? "–" : Invariant($"{r:F2}")));
        Console.WriteLine(Invariant(
            $"| {name} | {cells} | {Mean(sets, correlations, fine: false):F3} | {Mean(sets, correlations, fine: true):F3} |"));
    }
}
