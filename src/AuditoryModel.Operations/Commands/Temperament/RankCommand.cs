using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class RankCommand()
    : Operation("Tunings by their triad index, best first", "auditory temperament rank equal vallotti meantone 19edo")
{
    private readonly ListOption names =
        new("tuning", "", $"Each is {TuningArgument.Forms}, or a folder of them (default: the catalogue)") { IsArgument = true };
    private readonly IndexOptions settings = new();
    private readonly PlotOption plot = new("consonance against modulation, with the best attainable front");
    private (List<Ranked> Tunings, TriadIndex Index)? found;

    protected override Option[] Declared => [names, .. settings.All, plot];

    /// <summary>Prints tunings best first, and those without a score last.</summary>
    public static void Print(IEnumerable<Ranked> tunings, TriadIndex index, Call call)
    {
        using (var rows = call.Rows(
            new("name"), new("mean", "F4"), new("spread", "F5"), new("distinct_intervals", "0"), new("key_colour", "F2")))
        {
            foreach (var (tuning, score, distinct, colour) in tunings.OrderByDescending(
                one => one.Score is { } known ? index.Model.Info.AsConsonance(known.Mean) : double.MinValue))
            {
                rows.Add(tuning.Name, score?.Mean, score?.Spread, distinct, colour);
            }
        }

        call.Explain(
            IndexOptions.Describe(index),
            "spread: how much chords differ between keys. key_colour: distinct intervals over the equal temperament's.");
    }

    public static Figure TradeOff(IEnumerable<Ranked> tunings, TuningDesigner designer, TriadIndex index)
    {
        var scored = tunings.Where(one => one.Score is not null).Select(one => (one.Tuning, one.Score!.Value));
        return TuningFigures.TradeOff([.. scored], designer.Front(), index.Model);
    }

    public override Figure? Draw() => found is var (tunings, index) ? TradeOff(tunings, new(index), index) : null;

    protected override void Run(Call call)
    {
        var index = settings.Read();
        string[] given = names.IsGiven
            ? [.. names.Given.SelectMany(Expand)]
            : [.. Temperaments.All.Select(tuning => tuning.Name)];
        plot.Request(call, [.. given, .. settings.Files()]);
        var results = call.Each(given, name => name, name => Ranked.Of(ScalaFile.Resolve(name), index))
            .ConvertAll(result => result.Result);
        foreach (var result in results.Where(result => result.Score is null))
            call.Say($"{result.Tuning.Name}: {result.WhyNoScore}");
        if (results.Count == 0)
            return;
        Print(results, index, call);
        found = (results, index);
    }

    private static string[] Expand(string name)
    {
        string folder = SystemPath.Of(name);
        if (Temperaments.All.Any(tuning => tuning.Name == name) || !Directory.Exists(folder))
            return [name];
        string[] files = [.. Directory.EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true })
            .Where(file => Path.GetExtension(file).ToLowerInvariant() is ".scl" or ".tun" or ".syx")
            .Where(file => !Path.GetRelativePath(folder, file).Split(Path.DirectorySeparatorChar).Any(part => part[0] == '.'))
            .OrderBy(SystemPath.WithSlashes, StringComparer.Ordinal)];
        return files.Length > 0 ? files : [name];
    }

    internal sealed record Ranked(Tuning Tuning, TuningScore? Score, int DistinctIntervals, double KeyColour)
    {
        public string? WhyNoScore { get; private init; }

        public static Ranked Of(Tuning tuning, TriadIndex index)
        {
            var measured = new Ranked(tuning, null, Purity.DistinctIntervals(tuning), Purity.KeyColour(tuning));
            try
            {
                return measured with { Score = index.Score(tuning) };
            }
            catch (BadInputException meaningless)
            {
                return measured with { WhyNoScore = meaningless.Message };
            }
        }
    }
}
