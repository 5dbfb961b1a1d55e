namespace AuditoryModel.Tests;

public class CochleagramTests
{
    private static readonly CochleaSettings From1kHz = new() { Channels = 5, LowHz = 1000, HighHz = 4000 };

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.1)]
    public void A_1_kHz_tone_reads_its_level_at_any_hop(double hop)
    {
        var cochleagram = Cochleagram.Of(Sound.Of(Chord.FromHz(1000), Timbre.Sine).At(Level.Rms(73)), hop, From1kHz);
        Assert.Equal(Math.Round(1 / hop), cochleagram.FrameCount);
        Assert.Equal(73, cochleagram.ToArray()[cochleagram.FrameCount / 2, 0], 0.1);
    }

    [Fact]
    public void A_click_appears_at_its_own_time_after_leading_silence()
    {
        var click = new float[44_100];
        (click[22_050], click[22_051], click[22_052], click[22_053]) = (1, -1, 1, -1);
        float[,] levels = Cochleagram.Of(click.AsSound(), 0.001, From1kHz).ToArray();

        // The envelope of a 4 kHz gammatone peaks 1 ms after the click.
        Assert.InRange(Enumerable.Range(0, 1000).MaxBy(frame => levels[frame, 4]), 500, 502);
    }

    [Fact]
    public void The_beat_spectrum_of_an_AM_tone_holds_the_power_of_its_envelope()
    {
        // A carrier of RMS 1000 modulated to 10 % is rectified to a sine of amplitude 0.1 · 1000·√2/π.
        var beats = BeatSpectrum.Of(Sound.Of(Chord.FromHz(1000), Timbre.AmplitudeModulated(20, depth: 0.1)), From1kHz);
        double power = beats.RatesHz.Index().Sum(bin => beats.Density(0, bin.Index)) * beats.RatesHz[1];
        double sideBandGain = Math.Pow(1 + Math.Pow(20 / (1.019 * 132.6), 2), -2);
        Assert.Equal(1, power / (Math.Pow(100 * Math.Sqrt(2) / Math.PI * sideBandGain, 2) / 2), 0.03);
    }
}
