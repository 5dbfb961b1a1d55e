namespace AuditoryModel.Tests;

public class NyquistTests
{
    [Theory]
    [InlineData("sine", 6000, 12_000)]
    [InlineData("saw", 4000, 8000)]
    [InlineData("comb-noise", 5000, 10_000)]
    [InlineData("am:3000", 5000, 10_000)]
    [InlineData("harmonics:8,from=5", 1000, 10_000)]
    public void A_tone_that_the_rate_cannot_carry_is_refused_with_the_rate_that_can(string timbre, double hz, int needed)
    {
        Sound At(int rate) => Sound.Of(Chord.FromHz(220, hz), Timbre.Parse(timbre), 0.1, rate);
        string message = Assert.Throws<BadInputException>(() => At(8000)).Message;

        Assert.Contains(Invariant($"above {needed} Hz"), message, StringComparison.Ordinal);
        Assert.NotEmpty(At(needed + 1).Signal.ToArray());
    }

    [Fact]
    public void Upper_harmonics_are_left_out() => Assert.Equal(
        Sound.Of(Chord.FromHz(3000), Timbre.Sine, 0.1, 8000).Signal.ToArray(),
        Sound.Of(Chord.FromHz(3000), Timbre.Saw, 0.1, 8000).Signal.ToArray());

    [Fact]
    public void At_the_usual_rate_pair_sums_need_no_waveform()
    {
        Sound[] sounds =
        [
            Sound.Of([new Partial(30_000, 1), new Partial(30_500, 1)]),
            Sound.Of(Chord.FromHz(440, 6000, 6100), Timbre.Harmonics(6, from: 5)),
        ];
        foreach (var sound in sounds)
        {
            Assert.True(Models.Sethares.Measure(sound) > 0);
            var refusal = Assert.Throws<BadInputException>(() => Models.SensoryConsonance.Measure(sound));
            Assert.Contains("needs a sample rate above 6", refusal.Message, StringComparison.Ordinal);
        }
    }
}
