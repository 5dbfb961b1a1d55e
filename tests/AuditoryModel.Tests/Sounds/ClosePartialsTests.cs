namespace AuditoryModel.Tests;

public class ClosePartialsTests
{
    private const double FrameSeconds = 16_384 / 44_100.0;

    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(0.9, 0.67)]
    [InlineData(3, 0.1)]
    [InlineData(8, 0.5)]
    public void Two_sinusoids_in_one_peak_are_parted_at_any_phase(double apartHz, double amplitude)
    {
        for (double delay = 0; delay < 1; delay += 0.125)
        {
            var found = Find(time => Signals.Sine(784, time) + amplitude * Signals.Sine(1, (784 + apartHz) * time + delay));
            Assert.Equal(2, found.Count);
            Assert.Equal(apartHz, found[1].FrequencyHz - found[0].FrequencyHz, 0.02 * apartHz);
            Assert.Equal(amplitude, found[1].Amplitude / found[0].Amplitude, 0.02 * amplitude);
        }
    }

    [Fact]
    public void Three_even_sinusoids_too_far_apart_for_vibrato_are_parted_at_any_phase()
    {
        for (double delay = 0; delay < 1; delay += 0.0625)
        {
            var found = Find(time => Signals.Sine(262, time) + Signals.Sine(1, 277 * time + delay) + Signals.Sine(292, time));
            Assert.Equal(3, found.Count);
        }
    }

    [Fact]
    public void A_decay_a_glide_or_a_vibrato_is_not_parted()
    {
        foreach (double rate in (double[])[0.03, 0.1, 0.3, 1, 2, 4, 8])
        {
            IsLeftWhole(time => Math.Exp(-rate * time) * Signals.Sine(440, time));
            IsLeftWhole(time => (1 - rate * time / 4) * Signals.Sine(440, time));
            IsLeftWhole(time => Signals.Sine(440 + rate * time, time));
            IsLeftWhole(time => Math.Sin(2 * Math.PI * 440 * time + rate / 8 * Signals.Sine(5.5, time)));
        }

        static void IsLeftWhole(Func<double, double> waveform)
        {
            Partial[] peaks = [];
            PartialFrames.Scan(Signals.Of(waveform, FrameSeconds).AsSound(), (found, _) => peaks = Spectrum.List(found));
            Assert.NotEmpty(peaks);
            Assert.Equal(peaks, Find(waveform));
        }
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.0004, 1)]
    [InlineData(0, 4)]
    public void The_notes_are_found_in_stretched_series_and_without_their_fundamentals(double stiffness, int lowest)
    {
        double[] notesHz = [220, 277.18, 329.63];
        var partials =
            from hz in notesHz
            from n in Enumerable.Range(lowest, 16)
            select new Partial(n * hz * Math.Sqrt((1 + stiffness * n * n) / (1 + stiffness)), 1.0 / n);
        var found = new Fundamental[Fundamentals.Most];
        int count = Fundamentals.Find(PartialSet.Of(Sound.Of(partials).Tones!, Level.Default), found);
        Assert.Equal(notesHz, found[..count].Select(note => Math.Round(note.Hz, 2)));
    }

    private static IReadOnlyList<Partial> Find(Func<double, double> waveform) =>
        Spectrum.Partials(Signals.Of(waveform, FrameSeconds).AsSound());
}
