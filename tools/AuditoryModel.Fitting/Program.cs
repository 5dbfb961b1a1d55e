namespace AuditoryModel.Fitting;

/// <summary>
/// Fits the constants of <c>pleasantness</c>, <c>roughness</c>, pitch tracking and the note finder, and prints the manual's
/// figures for them.
/// </summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        try
        {
            if (args is ["fit-notes", var weights, _, ..])
            {
                NoteFit.Run(fonts: args[2..], weights);
                return 0;
            }

            if (args is not [.., var folder] || !Directory.Exists(folder))
                return Usage();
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
                case ["notes", var font]:
                    NoteReport.Print(folder, font);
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
        Console.Error.WriteLine("""
            usage: dotnet run -c Release --project tools/AuditoryModel.Fitting -- TASK, where TASK is one of
              [pleasantness] LISTENER_DATA_FOLDER
              pitch|fit-pitch RECORDINGS_FOLDER
              notes SOUND_FONT DATA_FOLDER
              fit-notes OUTPUT.weights SOUND_FONT...
            """);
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
