namespace AuditoryModel.Tests;

public class SynthesisTests
{
    [Fact]
    public void A_saw_chord_is_its_sum_of_sines_to_minus_125_dB()
    {
        float[] ours = Sound.Of(Chord.FromHz(440, 660), Timbre.Saw).Signal.ToArray();
        Assert.Equal(44_100, ours.Length);
        Assert.InRange(Signals.ErrorDb(Signals.JustFifth.Select(x => 10.0 * x), ours.Select(x => (double)x)), -200, -125);
    }

    [Theory]
    [InlineData(70)]
    [InlineData(250)]
    public void An_AM_tone_is_its_formula_even_when_modulated_faster_than_its_carrier(double rateHz)
    {
        float[] expected = Signals.Of(time => (1 + 0.5 * Math.Cos(2 * Math.PI * rateHz * time)) * Signals.Sine(125, time));
        float[] ours = Sound.Of(Chord.FromHz(125), Timbre.AmplitudeModulated(rateHz, 0.5)).Signal.ToArray();
        Assert.InRange(Signals.ErrorDb(expected.Select(x => (double)x), ours.Select(x => (double)x)), -200, -125);
    }

    [Theory]
    [InlineData("harmonics:3", "100 200 300", "1 0.5 0.333")]
    [InlineData("harmonics:4,rolloff=3,from=4", "400", "0.501")]
    [InlineData("Harmonics:3, ratio=0.88", "100 200 300", "1 0.88 0.774")]
    [InlineData("harmonics:2,rolloff=0,octave=2.1", "100 210", "1 1")]
    public void Timbres_have_the_partials_that_their_names_say(string name, string hz, string amplitudes)
    {
        var partials = Sound.Of(Chord.FromHz(100), Timbre.Parse(name)).Tones![0].Partials;
        Assert.Equal(Repository.Numbers(hz), partials.Select(partial => Math.Round(partial.FrequencyHz, 3)));
        Assert.Equal(Repository.Numbers(amplitudes), partials.Select(partial => Math.Round(partial.Amplitude, 3)));
    }

    [Theory]
    [InlineData("oboe", "is not a timbre")]
    [InlineData("harmonics", "needs a number")]
    [InlineData("harmonics:2.5", "whole number")]
    [InlineData("harmonics:6,ratio=0,88", "'88' is not one of its settings")]
    [InlineData("harmonics:6,roloff=3", "'roloff=3' is not one of its settings")]
    [InlineData("harmonics:1000000000", "from 1 to 20000")]
    public void A_mistyped_timbre_is_refused(string name, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => Timbre.Parse(name)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData(8000, 3500)]
    [InlineData(22_050, 10_000)]
    [InlineData(47_999, 15_000)]
    [InlineData(48_000, 17_000)]
    [InlineData(192_000, 1000)]
    public void A_resampled_sine_is_the_sine_at_the_new_rate_to_minus_100_dB(int rate, double hz)
    {
        float[] ours = Signal.FromSamples(Signals.Of(time => Signals.Sine(hz, time), 1, rate), rate).Resample(44_100).ToArray();
        Assert.Equal(44_100, ours.Length);
        var expected = Enumerable.Range(11_025, 22_050).Select(n => Signals.Sine(hz, n / 44_100.0));
        Assert.InRange(Signals.ErrorDb(expected, ours.Skip(11_025).Select(x => (double)x)), -200, -100);
    }

    [Fact]
    public void What_lies_above_the_new_Nyquist_frequency_does_not_alias()
    {
        float[] ours = Signal.FromSamples(Signals.Of(time => Signals.Sine(23_000, time), 1, 96_000), 96_000)
            .Resample(44_100).ToArray();
        Assert.InRange(ours[1000..^1000].Max(Math.Abs), 0, 1e-5);
    }
}
