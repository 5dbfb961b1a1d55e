#:project ../src/AuditoryModel.Plots/AuditoryModel.Plots.csproj
#:property PublishAot=false

using AuditoryModel;
using AuditoryModel.Plots;
using Notebooks;

var page = new Page("families", args);
var timbre = Timbre.Harmonics(11);

// The sounds are scaled to one level, so the equivalent levels have nothing to rank.
Model[] models = [.. Models.All.Where(model => model is not EquivalentLevel)];
Comparison Compare(IEnumerable<(string Name, string Chord)> set) =>
    Comparison.Of([.. set.Select(one => (one.Name, Sound.Of(Chord.Parse(one.Chord), timbre)))], models);

page.Text($"""
    # The families of models

    Auditory and sound-quality models listen to the waveform, pair sums add up the beats between partials, harmonicity
    asks how well the tones fit one series, and chord models read the notes. All tones here have 11 harmonics at 1/n, on middle C.

    ## Over an octave
    """);
Model[] four = [Models.SensoryConsonance, Models.Pleasantness, Models.Hutchinson, Models.Harmonicity];
var sweep = new Sweep(261.63) { Timbre = timbre, StepCents = 2 };
page.Picture("curves", "Four models over an octave", CurveFigures.Curves(Curve.Of(sweep, four)));
page.Text($"SC makes most of tempering, because any beat at all fills part of its band:");
(string Name, double Ratio, double Tempered)[] pairs = [("fifth", 1.5, 700), ("major third", 1.25, 400)];
page.Table($"Interval | {string.Join(" | ", four.Select(model => $"`{model}`"))}",
    from pair in pairs
    from kind in new[] { (Name: "just", Cents: Cents.FromRatio(pair.Ratio)), (Name: "tempered", Cents: pair.Tempered) }
    let values = Models.Measure(sweep.SoundAt(kind.Cents), four).Select(value => Invariant($"{value:F2}"))
    select (FormattableString)$"{kind.Name} {pair.Name} | {string.Join(" | ", values)}");

page.Text($"## Blatnik's intervals and chords");
Comparison intervals = Compare(Comparison.Intervals), chords = Compare(Comparison.Chords);
page.Picture("intervals", "Rankings of twelve intervals", ComparisonFigures.Comparison(intervals));
page.Picture("chords", "Rankings of seventeen chords", ComparisonFigures.Comparison(chords));

// The keyboard of Blatnik's Tables 9 and 10, in the order of the two sets.
double[] hisIntervals = [1.019, 0.762, 0.477, 0.338, 0.176, 0.245, 0.064, 0.155, 0.147, 0.262, 0.461, 0.003];
double[] hisChords =
    [0.715, 0.766, 1.511, 1.548, 1.547, 1.337, 1.818, 1.636, 1.701, 0.950, 0.845, 1.796, 1.828, 1.233, 1.792, 0.672, 1.423];
double WithHis(Comparison set, int m, double[] his) =>
    Validation.Of(set.Models[m], his.Select((value, s) => new RatedValue(set.Value(m, s), -value))).Pearson;
page.Text($"How each model correlates with the dissonance that Blatnik measured on his keyboard:");
page.Table("Model | Intervals | Chords", models.Select(FormattableString (model, m) =>
    $"`{model}` | {WithHis(intervals, m, hisIntervals):F2} | {WithHis(chords, m, hisChords):F2}"));
page.Text($"""
    His values are a pair sum, so the pair sums follow them best. They grow with every added note, which puts all his
    triads before his sevenths; listeners do not. [Validation](../docs/validation.md) has the comparison with listeners.
    """);
return page.Finish();
