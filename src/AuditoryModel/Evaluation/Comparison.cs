using MathNet.Numerics.Statistics;

namespace AuditoryModel;

/// <summary>How far two models agree over a set of sounds, with their signs aligned. NaN where one does not vary.</summary>
/// <param name="A">One model.</param>
/// <param name="B">The other.</param>
/// <param name="Pearson">The correlation of their values.</param>
/// <param name="Spearman">The correlation of their ranks.</param>
public sealed record Agreement(Model A, Model B, double Pearson, double Spearman);

/// <summary>The two families of models that place a sound furthest apart, each by the mean rank that its models give.</summary>
/// <param name="Sound">The sound's name.</param>
/// <param name="Kindest">The family that finds it most consonant.</param>
/// <param name="KindestRank">Its mean rank.</param>
/// <param name="Harshest">The family that finds it least consonant.</param>
/// <param name="HarshestRank">Its mean rank.</param>
public sealed record Disagreement(
    string Sound, ModelFamily Kindest, double KindestRank, ModelFamily Harshest, double HarshestRank);

/// <summary>Several models' verdicts on one set of sounds.</summary>
public sealed class Comparison
{
    private readonly double[][] values;
    private readonly double[][] ranks;

    /// <summary>Compares values that have been measured: for each sound, one per model.</summary>
    /// <exception cref="BadInputException">There are fewer than three sounds.</exception>
    public Comparison(IReadOnlyList<Model> models, IReadOnlyList<(string Name, double[] Values)> sounds)
    {
        if (sounds.Count < 3)
            throw new BadInputException("a comparison needs at least three sounds");
        Models = models;
        Sounds = [.. sounds.Select(sound => sound.Name)];
        values = [.. models.Select((_, m) => sounds.Select(sound => sound.Values[m]).ToArray())];
        ranks = [.. models.Select((_, m) => Ranking.Of(Aligned(m).Select(value => -value)))];
    }

    /// <summary>Blatnik's twelve intervals above middle C.</summary>
    public static IReadOnlyList<(string Name, string Chord)> Intervals { get; } =
    [
        ("minor second", "C4 Db4"), ("major second", "C4 D4"), ("minor third", "C4 Eb4"), ("major third", "C4 E4"),
        ("fourth", "C4 F4"), ("diminished fifth", "C4 Gb4"), ("fifth", "C4 G4"), ("minor sixth", "C4 Ab4"),
        ("major sixth", "C4 A4"), ("minor seventh", "C4 Bb4"), ("major seventh", "C4 B4"), ("octave", "C4 C5"),
    ];

    /// <summary>
    /// Blatnik's seventeen chords on middle C. He lists "aug 7" beside 7#5, so it is read as having the major seventh.
    /// </summary>
    public static IReadOnlyList<(string Name, string Chord)> Chords { get; } =
    [
        .. "Cmaj Cm Cdom7 Cm7 Cmmaj7 Cmaj7 C7b5 C7#5 Cm7b5 Csus2 Csus4 Cmaj6 Cm6 Cdim Cdim7 Caug Caugmaj7"
            .Split(' ').Select(symbol => (symbol, symbol)),
    ];

    /// <summary>The models.</summary>
    public IReadOnlyList<Model> Models { get; }

    /// <summary>The sounds' names.</summary>
    public IReadOnlyList<string> Sounds { get; }

    /// <summary>Measures sounds on all cores and compares the models.</summary>
    public static Comparison Of(IReadOnlyList<(string Name, Sound Sound)> sounds, IReadOnlyList<Model> models) =>
        new(models, Cores.Map(sounds, named => (named.Name, AuditoryModel.Models.Measure(named.Sound, models))));

    /// <summary>A model's value for a sound, by their indices.</summary>
    public double Value(int model, int sound) => values[model][sound];

    /// <summary>A sound's rank under a model: 1 is the most consonant, and ties share their mean.</summary>
    public double Rank(int model, int sound) => ranks[model][sound];

    /// <summary>The agreement of every pair of models.</summary>
    public IReadOnlyList<Agreement> Agreements() =>
    [
        .. from a in Enumerable.Range(0, Models.Count)
           from b in Enumerable.Range(a + 1, Models.Count - a - 1)
           select new Agreement(
               Models[a], Models[b], Correlation.Pearson(Aligned(a), Aligned(b)), Correlation.Pearson(ranks[a], ranks[b])),
    ];

    /// <summary>
    /// The sounds, with the one on which the families disagree most first. Empty if the models are of one family.
    /// </summary>
    public IReadOnlyList<Disagreement> Disagreements()
    {
        var families = Enumerable.Range(0, Models.Count).GroupBy(m => Models[m].Info.Family).ToList();
        return families.Count < 2 ? [] :
        [
            .. Sounds.Select((name, s) =>
            {
                var means = families.Select(family => (family.Key, Rank: family.Average(m => ranks[m][s])))
                    .OrderBy(mean => mean.Rank).ToList();
                return new Disagreement(name, means[0].Key, means[0].Rank, means[^1].Key, means[^1].Rank);
            }).OrderByDescending(sound => sound.HarshestRank - sound.KindestRank),
        ];
    }

    private IEnumerable<double> Aligned(int model) => values[model].Select(Models[model].Info.AsConsonance);
}
