namespace AuditoryModel.Fitting;

/// <summary>
/// Fits the constants of <c>pleasantness</c>, <c>roughness</c> and pitch tracking, and prints them with the tables of docs/validation.md.
/// </summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        if (args is not [.., var folder] || !Directory.Exists(folder))
            return Usage();

        try
        {
            switch (args[..^1])
            {
                case []:
                    Report(folder);
                    return 0;
                case ["pitch"]:
                    PitchReport.Print(new(folder));
                    return 0;
                case ["fit-pitch"]:
                    new PitchFit(new(folder)).Fit(PitchConstants.Fitted, Console.WriteLine);
                    return 0;
                default:
                    return Usage();
            }
        }
        catch (BadInputException error)
        {
            Console.Error.WriteLine(error.Message);
            return 1;
        }
    }

    private static int Usage()
    {
        Console.Error.WriteLine("usage: dotnet run -c Release --project tools/AuditoryModel.Fitting -- LISTENER_DATA_FOLDER");
        Console.Error.WriteLine("       dotnet run -c Release --project tools/AuditoryModel.Fitting -- pitch|fit-pitch RECORDINGS_FOLDER");
        return 2;
    }

    private static void Report(string folder)
    {
        var tones = new RoughnessFit(folder);
        var weights = tones.Fit();
        Console.WriteLine($"roughness constants: {List(weights.Constants)}");
        Console.WriteLine(Invariant(
            $"RMS error in asper, by carrier: {List(tones.Errors(weights).Values)}; reference tone {tones.Reference(weights):F3}\n"));

        var sets = RatingSet.Load(folder);
        var fit = new PleasantnessFit(sets);
        var all = fit.Fit((_, _) => true);
        Console.WriteLine($"pleasantness: {all.Terms}");
        Console.WriteLine(Invariant(
            $"baseline {all.Baseline:G4}; {string.Join(", ", PleasantnessTerms.Names)}: {List(all.Weights)}"));
        Console.WriteLine(Invariant($"Bowling, 10-fold cross-validation: r = {fit.CrossValidate():F3}\n"));

        Console.WriteLine($"| Model | {string.Join(" | ", sets.Select(set => set.Name))} | Mean without Bowling |");
        Console.WriteLine($"|---|{string.Concat(Enumerable.Repeat("--:|", sets.Count + 1))}");
        Row("`pleasantness`, **out of sample**", fit.LeaveEachSetOut());
        double[][] scores = [.. sets.Select(set => set.Correlations(Models.All))];
        foreach (var (m, model) in Models.All.Index()
            .OrderByDescending(model => scores.Skip(1).Average(score => score[model.Index])))
        {
            Row(model is Pleasantness ? "`pleasantness`, fitted" : $"`{model}`", [.. scores.Select(score => score[m])]);
        }
    }

    private static string List(IEnumerable<double> values) => string.Join(", ", values.Select(value => Invariant($"{value:G4}")));

    private static void Row(string name, double[] correlations) =>
        Console.WriteLine(Invariant(
            $"| {name} | {string.Join(" | ", correlations.Select(r => Invariant($"{r:F2}")))} | {correlations.Skip(1).Average():F3} |"));
}
