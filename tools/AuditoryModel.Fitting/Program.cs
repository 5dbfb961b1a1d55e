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
                case ["pleasantness"]:
                    PleasantnessReport.PrintFit(RatingSet.Load(folder));
                    PleasantnessReport.PrintChecks();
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
        Console.Error.WriteLine(
            "usage: dotnet run -c Release --project tools/AuditoryModel.Fitting -- [pleasantness] LISTENER_DATA_FOLDER");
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

        PleasantnessReport.Print(folder);
    }

    private static string List(IEnumerable<double> values) => string.Join(", ", values.Select(value => Invariant($"{value:G4}")));
}
