#:project ../src/AuditoryModel.Plots/AuditoryModel.Plots.csproj
#:property PublishAot=false

using AuditoryModel;
using AuditoryModel.Plots;
using Notebooks;

var page = new Page("bernini", args);
page.Text($"""
    # Dissonance weighted by loudness

    Bernini and Talamucci, "Consonance of complex tones with harmonics of different intensity", 2014.

    ## Figures 3 and 5: with and without loudness

    With six equal harmonics the minima fall in Plomp and Levelt's order: octave, fifth, major sixth, fourth, minor third,
    major third. With the piano's loudness levels the fourth comes before the sixth.
    """);
var plain = Curve.Of(new(250) { Timbre = Timbre.Harmonics(6), StepCents = 1 }, Models.PlompLevelt);
var weighted = Curve.Of(new(261.6) { Timbre = Timbre.Piano, StepCents = 1 }, Models.Bernini);
page.Picture("plain", "Plomp and Levelt's curve", CurveFigures.Curves(plain, extrema: [plain[0].Extrema(0.005)]));
page.Picture("weighted", "The curve weighted by loudness", CurveFigures.Curves(weighted, extrema: [weighted[0].Extrema(0.005)]));
page.Table("Curve | Our minima, least dissonant first", new[] { plain[0], weighted[0] }.Select(FormattableString (curve) =>
    $"`{curve.Model}` | {string.Join(", ", curve.Extrema(0.005).Skip(1).OrderBy(point => point.Value).Select(point => point.Near))}"));

page.Text($"""
    ## Tables 2 to 6: chords in four tunings

    Each cell is the paper's value, then ours. The scales are the paper's own, in its rounded cents.
    """);
double[][] scales = [.. page.Printed("bernini-scales").Select(row => Page.Numbers(row[1]))];
var chords = page.Printed("bernini").ConvertAll(row =>
{
    int[] steps = Array.ConvertAll(Page.Numbers(row[1]), step => (int)step);
    var ours = scales.Select(scale => Models.Bernini.Measure(Sound.Of(
        Chord.FromHz([.. steps.Select(step => 261.6 * Cents.ToRatio(1200 * Math.Floor(step / 12.0) + scale[(step + 12) % 12]))]),
        Timbre.Piano)));
    return (Table: row[0], Notes: string.Join(' ', steps.Select(step => Note.FromMidi(60 + step))), Cells: Page.Numbers(row[2..])
        .Zip(ours).ToList());
});
page.Table("Table | Chord | Just | Meantone | Werckmeister III | Equal", chords.Select(FormattableString (chord) =>
    $"{chord.Table} | {chord.Notes} | {string.Join(" | ", chord.Cells.Select(cell => Invariant($"{cell.First:F2}, {cell.Second:F2}")))}"));
page.Text($"""
    The largest difference is {chords.SelectMany(chord => chord.Cells).Max(cell => 100 * Math.Abs(cell.Second / cell.First - 1)):F1} %.

    - The paper does not say how it carries Table 1's loudness levels beyond C4 to C5, nor to what precision it holds the
      polynomials. We extrapolate linearly in Hz and use the printed coefficients.
    - Table 6 prints `e-g-d'` and `ab-g-c'`. Its values are those of `e-g-c'` and `eb-g-c'`, which are used here.
    """);
return page.Finish();
