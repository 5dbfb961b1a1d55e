using System.CommandLine;
using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Cli;

internal sealed class RankVerb()
    : Verb("rank", "Tunings by their triad index, best first", "auditory temperament rank equal vallotti meantone 19edo")
{
    private readonly Argument<string[]> names = new("tuning")
    {
        Description = $"Each is {TuningArgument.Forms}, or a folder of .scl files (default: the catalogue)",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly IndexOptions settings = new();
    private readonly PlotOption plot = new("consonance against modulation, with the best attainable front");

    protected override IEnumerable<Symbol> Symbols => [names, .. settings.Symbols, plot];

    /// <summary>Prints tunings best first, and those without a score last.</summary>
    public static void Print(IEnumerable<Ranked> tunings, TriadIndex index, Terminal terminal)
    {
        using (var rows = terminal.Rows(
            new("name"), new("mean", "F4"), new("spread", "F5"), new("distinct_intervals", "0"), new("key_colour", "F2")))
        {
            foreach (var (tuning, score, distinct, colour) in tunings.OrderByDescending(
                one => one.Score is { } known ? index.Model.Info.AsConsonance(known.Mean) : double.MinValue))
            {
                rows.Add(tuning.Name, score?.Mean, score?.Spread, distinct, colour);
            }
        }

        terminal.Explain(
            IndexOptions.Describe(index),
            "spread: how much chords differ between keys. key_colour: distinct intervals over the equal temperament's.");
    }

    public static void Draw(IEnumerable<Ranked> tunings, TuningDesigner designer, TriadIndex index, string path) => TuningFigures
        .TradeOff(
            [.. tunings.Where(one => one.Score is not null).Select(one => (one.Tuning, one.Score!.Value))],
            designer.Front(), index.Model)
        .Save(path);

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        var index = settings.Read(parsed);
        string[] given = parsed.GetValue(names) is { Length: > 0 } some
            ? [.. some.SelectMany(Expand)]
            : [.. Temperaments.All.Select(tuning => tuning.Name)];
        string? picture = plot.Read(parsed, [.. given, .. settings.Files(parsed)]);
        var results = terminal.Each(given, name => name, name => Ranked.Of(ScalaFile.Resolve(name), index))
            .ConvertAll(result => result.Result);
        foreach (var result in results.Where(result => result.Score is null))
            terminal.Say($"{result.Tuning.Name}: {result.WhyNoScore}");
        if (results.Count == 0)
            return;
        Print(results, index, terminal);
        if (picture is not null)
            Draw(results, new(index), index, picture);
    }

    private static string[] Expand(string name) => Temperaments.All.All(tuning => tuning.Name != name) && Directory.Exists(name)
        && Directory.GetFiles(name, "*.scl",
            new EnumerationOptions
            {
                RecurseSubdirectories = true,
                MatchCasing = MatchCasing.CaseInsensitive
            }) is { Length: > 0 } files
        ? [.. files.Order(StringComparer.Ordinal)]
        : [name];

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
