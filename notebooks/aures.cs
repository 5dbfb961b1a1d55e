#:project ../src/AuditoryModel.Plots/AuditoryModel.Plots.csproj
#:property PublishAot=false

using AuditoryModel;
using AuditoryModel.IO;
using AuditoryModel.Plots;
using Notebooks;

var page = new Page("aures", args);
if (page.ListenerData is not { } listeners)
    return Page.Skip("needs the listeners' ratings; see docs/validation.md");
Model[] pair = [Models.SensoryConsonance, Models.Aures];

page.Text($"""
    # SC against Aures

    Skovenborg and Nielsen (2002) set their sensory consonance beside Aures's model, a product of roughness, sharpness,
    tonalness and loudness, but did not compare the two. Here they are compared at 60 dB. Our `aures` has
    [constants that are not confirmed](../docs/sound-quality.md#aures), and the standards' roughness and sharpness in
    place of his own.

    ## The paper's intervals
    """);
var sweep = new Sweep(440) { StepCents = 10 };
page.Picture("curves", "SC and Aures over an octave of sawtooth tones", CurveFigures.Curves(Curve.Of(sweep, pair)));
(string Name, string Chord)[] intervals =
[
    ("unison", "A4 A4"), ("semitone", "A4 +100c"), ("tritone", "A4 +600c"), ("tempered fifth", "A4 E5"),
    ("just fifth", "A4 3/2"), ("octave", "A4 2/1"),
];
page.Table("Interval | `sc` | `aures` | Roughness | Sharpness | Tonalness | Loudness", intervals.Select(FormattableString (interval) =>
{
    var sound = Sound.Of(Chord.Parse(interval.Chord), Timbre.Saw);
    double[] values = Models.Measure(sound, pair);
    var factors = Models.Aures.Factors(sound).Select(term => Invariant($"{term.Factor:F2}"));
    return $"{interval.Name} | {values[0]:F1} | {values[1]:F2} | {string.Join(" | ", factors)}";
}));
page.Text($"The last four columns are Aures's factors. Over the thirteen tempered intervals the two models correlate by:");
page.Table("Tones | Pearson | Spearman", new[] { Timbre.Saw, Timbre.Sine }.Select(FormattableString (timbre) =>
{
    var steps = sweep with { Timbre = timbre, StepCents = 100 };
    var agreement = Comparison.Of([.. steps.Steps().Select(cents => (Invariant($"{cents}"), steps.SoundAt(cents)))], pair).Agreements()[0];
    return $"{timbre} | {agreement.Pearson:F2} | {agreement.Spearman:F2}";
}));

page.Text($"## Listeners' ratings");
(string Name, string File)[] sets =
[
    ("Bowling, Purves and Gill 2018, piano audio", "bowling2018"), ("Johnson-Laird, Kang and Leong 2012", "johnsonlaird2012_triads"),
    ("Lahdelma and Eerola 2016", "lahdelma2016"), ("Lahdelma and Eerola 2020", "lahdelma2020_exp1"),
    ("Arthurs, Beeston and Timmers 2018", "arthurs2018"), ("Eerola and Lahdelma 2022, seven registers", "eerola2022_register"),
];
var validations = sets.Select(set => Validate(set.File)).ToList();
page.Table("Ratings | Chords | `sc` | `aures`", sets.Zip(validations, FormattableString (set, found) =>
    $"{set.Name} | {found[0].Points.Count} | {found[0].Pearson:F2} | {found[1].Pearson:F2}"));
page.Picture("listeners", "Both models against Bowling's ratings", ComparisonFigures.Listeners(validations[0]));
page.Text($"""
    SC follows listeners within a register, and Aures's product does not. Its roughness falls once a chord's beats are too
    many and too irregular to stand out, and it cannot tell a just fifth from a tempered one. Across registers it is the
    other way round: low chords are rough and high ones sharp, which Aures's model knows and SC does not.
    """);
return page.Finish();

Validation[] Validate(string file)
{
    var rows = SoundTable.Read(Path.Combine(listeners, file + ".csv"), new() { Timbre = Timbre.Harmonics(11) });
    double[][] values = Cores.Map(rows, row => Models.Measure(row.ToSound(), pair));
    return [.. pair.Select((model, m) =>
        Validation.Of(model, rows.Zip(values, (row, value) => new RatedValue(value[m], row.Consonance!.Value, row.Tones))))];
}
