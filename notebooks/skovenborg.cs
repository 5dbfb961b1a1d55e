#:project ../src/AuditoryModel.Plots/AuditoryModel.Plots.csproj
#:property PublishAot=false

using AuditoryModel;
using AuditoryModel.Plots;
using Notebooks;

var page = new Page("skovenborg", args);
var saw = new Sweep(440) { StepCents = 2 };
var sine = saw with { Timbre = Timbre.Sine };
double justFifth = Cents.FromRatio(1.5);
double Sc(Sweep sweep, double cents) => Models.SensoryConsonance.Measure(sweep.SoundAt(cents));

page.Text($"""
    # Sensory consonance from a model of the ear

    Skovenborg and Nielsen, "Measuring sensory consonance by auditory modelling", 2002.

    ## Figures 1 and 2: what the cochlea shows

    The just fifth is steady. In the tritone, partials that share a channel beat, most clearly near 1.5 and 3 kHz.
    """);
foreach (var (id, chord) in new[] { ("fifth", "440 3/2"), ("tritone", "440 +600c") })
{
    var sound = Sound.Of(Chord.Parse(chord), Timbre.Saw, seconds: 0.25);
    page.Picture(id, $"Cochleagram of the {id}", EarFigures.Cochleagram(Cochleagram.Of(sound, 0.0005), $"The {id} on 440 Hz"));
}

page.Text($"## Section 2.1: pitch");
(string Name, Timbre Timbre)[] stimuli =
    [
        ("pure", Timbre.Sine),
        ("harmonic", Timbre.Saw),
        ("virtual", Timbre.Parse("saw:from=4")),
        ("comb-filtered noise", Timbre.CombNoise),
    ];
page.Table("Stimulus | Paper (Hz) | Ours | Strength | By the first maximum", stimuli.Select(FormattableString (stimulus) =>
{
    var correlogram = Correlogram.Of(Sound.Of(Chord.FromHz(330), stimulus.Timbre));
    Pitch ours = Pitch.Of(correlogram, PitchRule.Strongest), literal = Pitch.Of(correlogram, PitchRule.FirstMaximum);
    return $"{stimulus.Name} | 330 | {ours.FrequencyHz:F1} | {ours.Strength:F2} | {literal.FrequencyHz:F1}";
}));
page.Text($"""
    The paper finds all four by "the first maximum after lag 0". In our model that rule stops early, at an upper harmonic
    or at the ear's resonance near 3 kHz, so the default takes the first maximum that is nearly the highest.

    ## Figures 5 and 6: intervals
    """);

var pure = Curve.Of(sine, Models.SensoryConsonance);
var harmonic = Curve.Of(saw, Models.SensoryConsonance);
page.Picture("pure", "SC of two pure tones, raw and smoothed", CurveFigures.Curves(pure, smoothingCents: 20));
page.Picture("harmonic", "SC of two harmonic tones", CurveFigures.Curves(harmonic, extrema: [harmonic[0].Extrema(0.4)]));

double roughest = pure[0].Cents.Zip(pure[0].Values).MinBy(point => point.Second).First;
double Range(Curve curve) => curve.Values.Max() - curve.Values.Min();
page.Table("Claim | Paper | Ours",
[
    $"Just fifth | 87 | {Sc(saw, justFifth):F1}",
    $"Tempered fifth | 61 | {Sc(saw, 700):F1}",
    $"Tempered intervals below 30, of 11 | most | {Enumerable.Range(1, 11).Count(step => Sc(saw, 100 * step) < 30)}",
    $"Roughest pure tones, in critical bands of 115 Hz | about 0.25 | {440 * (Cents.ToRatio(roughest) - 1) / 115:F2}",
    $"Range of harmonic over pure tones | about 2 | {Range(harmonic[0]) / Range(pure[0]):F1}",
    $"Pure octave minus unison | above 0 | {Sc(sine, 1200) - Sc(sine, 0):F1}",
]);
page.Text($"""
    - The paper gives no window, floor or decibel reference. Ours were fitted to its figures, so the two fifths are
      calibration, not evidence.
    - The octave does not reproduce. A single tone leaves almost nothing in the beat band, so it sits at the ceiling that
      the floor sets, and nothing can score above it.
    """);
return page.Finish();
