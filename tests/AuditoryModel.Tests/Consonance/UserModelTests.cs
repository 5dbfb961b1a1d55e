using AuditoryModel.Plots;

namespace AuditoryModel.Tests;

public class UserModelTests : Scratch
{
    private static readonly Model Count = Model.OfPartials(Info("count"), partials => partials.Count);
    private static readonly Model Borrowed = Model.OfSound(Info("borrowed"), Models.SensoryConsonance.Measure);

    [Fact]
    public void They_work_in_curves_comparisons_and_evaluations()
    {
        var sweep = new Sweep(220) { Timbre = Timbre.Harmonics(4), StepCents = 400 };
        var curves = Curve.Of(sweep, Count, Borrowed, Models.SensoryConsonance);
        Assert.Equal([4, 8, 8, 6], curves[0].Values);
        Assert.Equal(curves[2].Values, curves[1].Values);

        var comparison = Comparison.Of(
            [.. sweep.Steps().Select(cents => (Invariant($"{cents}"), sweep.SoundAt(cents)))],
            [Borrowed, Models.SensoryConsonance]);
        Assert.Equal(1, comparison.Agreements()[0].Pearson, 1e-12);
        Assert.Equal(1, Validation.Of(Count, curves[0].Values.Select(value => new RatedValue(value, value))).Pearson, 1e-12);
    }

    [Fact]
    public void In_a_track_they_get_each_window_at_its_own_level_and_on_the_sounds_scale()
    {
        float[] loud = Signals.Of(time => 0.5 * Signals.Sine(440, time) + 0.5 * Signals.Sine(470, time));
        var sound = ((float[])[.. loud, .. loud.Select(x => 0.1f * x)]).AsSound();
        var peak = Model.OfSound(Info("peak"), window => window.Signal.ToArray().Max());
        var frames = Track.Of(sound, new() { Models = [Count, peak, Borrowed, Models.SensoryConsonance], HopSeconds = 0.5 })
            .ToList();
        foreach (var (frame, expectedPeak) in new[] { (frames[1], 1), (frames[3], 0.1) })
        {
            Assert.Equal(2, frame.Values[0]);
            Assert.Equal(expectedPeak, frame.Values[1]!.Value, 0.01 * expectedPeak);
            Assert.Equal(frame.Values[3]!.Value, frame.Values[2]!.Value, 0.5);
        }
    }

    [Fact]
    public void A_window_that_a_model_refuses_is_empty_with_one_warning()
    {
        var fussy = Model.OfSound(Info("fussy"), _ => throw new BadInputException("is not to my taste"));
        var warnings = new List<string>();
        using (Warnings.Listen(warnings.Add))
            Assert.All(Track.Of(Signals.JustFifth.AsSound(), new() { Models = [fussy] }), frame => Assert.Null(frame.Values[0]));
        Assert.Contains("not to my taste", Assert.Single(warnings));
    }

    [Fact]
    public void Their_names_stay_text_in_plots_and_reports()
    {
        var model = Model.OfPartials(Info("<b>mine"), partials => partials.Count);
        var sweep = new Sweep(440) { Timbre = Timbre.Harmonics(3), StepCents = 300 };
        CurveFigures.Curves(Curve.Of(sweep, model)).Save(At("curve.svg"));
        HtmlReport.Intervals(sweep, [model]).Save(At("page.html"));
        Assert.All([File.ReadAllText(At("curve.svg")), File.ReadAllText(At("page.html"))], text =>
        {
            Assert.Contains("mine", text);
            Assert.DoesNotContain("<b>mine", text);
        });
    }

    private static ModelInfo Info(string id) => new(id, ModelFamily.PartialSum, Direction.Consonant, "none", "a test", "none");
}
