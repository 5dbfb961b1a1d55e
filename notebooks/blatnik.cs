#:project ../src/AuditoryModel.Plots/AuditoryModel.Plots.csproj
#:property PublishAot=false

using AuditoryModel;
using AuditoryModel.Plots;
using Notebooks;

var page = new Page("blatnik", args);
page.Text($"""
    # Dissonance of piano intervals and chords

    Blatnik, "Quantifying harmony and dissonance in piano intervals and chords", 2011.

    ## Table 7: the roughest beat rate of two pure tones
    """);
(double Hz, double Printed)[] table7 = [(125, 19.8), (250, 22.2), (500, 26.9), (1000, 36.4), (2000, 55.4)];
page.Table("Lower tone (Hz) | Thesis | Constants of its code | Constants of its text", table7.Select(FormattableString (row) =>
    $"{row.Hz} | {row.Printed} | {Roughest(row.Hz, Models.Blatnik):F1} | {Roughest(row.Hz, Models.Sethares):F1}"));
page.Text($"""
    The table follows from the code's 3.51, 0.0207 and 18.96, not from the text's rounded constants.

    ## Table 8: consonant ratios of complex tones
    """);

var crossTone = Models.Sethares with { Curve = Models.Blatnik.Curve, CrossToneOnly = true };
Curve Overtones(int count) =>
    Curve.Of(new(261.626) { Timbre = Timbre.Harmonics(count + 1, ratio: 0.88), StepCents = 1 }, crossTone)[0];
string[] table8 = ["none", "1.48", "1.31 1.50 1.72", "1.23 1.33 1.50 1.69", "1.25 1.33 1.50 1.67", "1.20 1.25 1.33 1.50 1.67"];
page.Table("Overtones | Thesis, between unison and octave | Ours", table8.Select(FormattableString (printed, count) =>
{
    var inner = Overtones(count).Extrema(prominence: 0).Skip(1).SkipLast(1)
        .Select(point => Invariant($"{Cents.ToRatio(point.Cents):F2}"));
    return $"{count} | {printed} | {string.Join(' ', inner.DefaultIfEmpty("none"))}";
}));
page.Text($"""
    The thesis leaves out a shallow minimum near 7/4 in the last two rows. Its appendix compounds the factor 0.88 from
    overtone to overtone, but the table follows from the plain powers of 0.88 that its text describes.
    """);
page.Picture("overtones", "The curve for five overtones", CurveFigures.Curves([Overtones(5)], extrema: [Overtones(5).Extrema()]));

page.Text($"""
    ## Table 9: intervals on a keyboard

    His recordings are not available. Here the same sum is taken over the partials found in the waveform of our struck string.
    """);
var timbre = new StruckString().ToTimbre();
double[] keyboard = [1.019, 0.762, 0.477, 0.338, 0.176, 0.245, 0.064, 0.155, 0.147, 0.262, 0.461, 0.003];
double[] ours =
    [.. Comparison.Intervals.Select(one => Models.Blatnik.Measure(Sound.Of(Chord.Parse(one.Chord), timbre, 1.5).AsRecording()))];
page.Table("Interval | His keyboard, % of the semitone | Ours", Comparison.Intervals.Select(FormattableString (interval, i) =>
    $"{interval.Name} | {100 * keyboard[i] / keyboard[0]:F1} | {100 * ours[i] / ours[0]:F1}"));
var agreement = Validation.Of(Models.Blatnik, ours.Zip(keyboard, (value, his) => new RatedValue(value, -his)));
page.Text($"""
    The ranks correlate at {agreement.Spearman:F2}. The sizes differ because the timbre does, which is the thesis's own
    conclusion: no ranking holds for every instrument.

    ## Appendix B.6: the struck string
    """);
page.Picture("string", "Cochleagram of the simulated string",
    EarFigures.Cochleagram(
        Cochleagram.Of(Sound.Of(new StruckString().Simulate(1))), "A string struck at one eighth of its length"));
page.Table("Hammer (m/s) | Spectral centroid (Hz) | Harmonic 7 (dB) | Harmonic 9 (dB)",
    Enumerable.Range(0, 4).Select(FormattableString (step) =>
{
    var struck = new StruckString { HammerMetresPerSecond = Math.Pow(2, step - 1) };
    var partials = Spectrum.Partials(Sound.Of(Chord.FromHz(StruckString.NominalHz), struck.ToTimbre()));
    double Db(int n) =>
        20 * Math.Log10(partials.First(p => Math.Abs(p.FrequencyHz / StruckString.NominalHz - n) < 0.01).Amplitude);
    double centroid = partials.Sum(p => p.FrequencyHz * p.Amplitude) / partials.Sum(p => p.Amplitude);
    return $"{struck.HammerMetresPerSecond} | {centroid:F1} | {Db(7):F1} | {Db(9):F1}";
}));
page.Text($"A faster hammer gives a brighter tone. The eighth harmonic has a node where the hammer strikes, and is missing.");
return page.Finish();

static double Roughest(double hz, Model model)
{
    var curve = Curve.Of(new(hz) { Timbre = Timbre.Sine, ToCents = 300, StepCents = 0.1 }, model)[0];
    return hz * (Cents.ToRatio(curve.Cents.Zip(curve.Values).MaxBy(point => point.Second).First) - 1);
}
