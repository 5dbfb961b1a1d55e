using CsCheck;

namespace AuditoryModel.Tests;

public class PartialFinderTests : Scratch
{
    [Fact]
    public void Hutchinson_from_16_bit_audio_is_within_3_percent_of_the_notes()
    {
        var timbres = Property.OneOf(
            "harmonics:11", "harmonics:6,ratio=0.88", "saw", "piano", "harmonics:10,rolloff=3,octave=2.1");
        var sounds = Gen.Select(
            Gen.Double[80, 900].Array[2, 5], timbres, (hz, name) => Sound.Of(Chord.FromHz(hz), Timbre.Parse(name), 2))
            .Where(sound => Spectrum.Partials(sound) is var all
                && all.Zip(all.Skip(1)).All(pair => pair.Second.FrequencyHz - pair.First.FrequencyHz >= 5));
        Property.Holds(sounds, 60, sound =>
        {
            AudioFile.WriteWav(At("chord.wav"), sound.Signal.Normalise(0.7), bits: 16);
            double expected = Models.Hutchinson.Measure(sound);
            Assert.Equal(expected, Models.Hutchinson.Measure(AudioFile.Read(At("chord.wav"))), 0.03 * expected);
        });
    }

    [Fact]
    public void Close_partials_that_beat_are_not_taken_for_vibrato() =>
        Property.Holds(Gen.Double[0, 6.3].Array[3, 5], 40, phases =>
        {
            // Evenly spaced partials in some phases are vibrato, so those are tried in sine phase only.
            var even = Signals.Of(time => phases.Index().Sum(p => Signals.Sine(440 + 6 * p.Index, time)), 1.4);
            Assert.Equal(phases.Length, Spectrum.Partials(even.AsSound()).Count);
            var cluster = Signals.Of(
                time => phases.Index().Sum(p => Math.Sin(2 * Math.PI * (440 + (4 + p.Index) * p.Index) * time + p.Item)), 1.4);
            Assert.Equal(phases.Length, Spectrum.Partials(cluster.AsSound()).Count);
        });

    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    [InlineData(0.5)]
    public void A_peak_anywhere_between_two_bins_is_one_partial_at_the_right_frequency(double offset)
    {
        double hz = (700 + offset) * 44_100 / 65_536;
        var found = Spectrum.Partials(Signals.Of(time => Signals.Sine(hz, time) + 0.01 * Signals.Sine(2000, time), 2).AsSound());
        Assert.Equal(2, found.Count);
        Assert.Equal(hz, found[0].FrequencyHz, 0.005);
        Assert.Equal(0.01, found[1].Amplitude, 1e-4);
    }

    [Fact]
    public void Noise_has_no_partials_and_adds_none_to_a_tone() =>
        Property.Holds(Gen.Select(Gen.Int, Gen.Double[0.3, 2]), 10, example =>
        {
            float[] noise = Signals.Noise(example.Item1, example.Item2);
            Assert.Empty(Spectrum.Partials(noise.AsSound()));
            Assert.Single(
                Spectrum.Partials(noise.Select((x, n) => x + (float)Signals.Sine(440, n / 44_100.0)).ToArray().AsSound()));
        });

    [Theory]
    [InlineData(1 << 14)]
    [InlineData(30_000)]
    [InlineData(1 << 16)]
    public void The_value_does_not_follow_the_frame_size(int frame)
    {
        var chord = Sound.Of(Chord.Parse("C4 F4 B4"), Timbre.Harmonics(3), seconds: 3);
        PartialFrames.Scan(
            chord, (partials, _) =>
                Assert.Equal(1, Models.Hutchinson.Read(partials) / Models.Hutchinson.Measure(chord), 0.01), frame);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(2)]
    public void A_note_with_vibrato_has_one_partial_per_harmonic(double seconds)
    {
        var sung = Signals.Of(
            time => Enumerable.Range(1, 5)
                .Sum(n => Math.Sin(n * (2 * Math.PI * 330 * time + 1.5 * Signals.Sine(5.5, time))) / n), seconds);
        Assert.InRange(Models.Hutchinson.Measure(sung.AsSound()), 0, 0.005);
    }

    [Theory]
    [InlineData(0.6)]
    [InlineData(1)]
    [InlineData(2.5)]
    public void Semitones_in_succession_are_not_heard_together(double secondsEach)
    {
        float[] melody = [.. "C4 C#4 D4 C#4".Split(' ')
            .SelectMany(note => Sound.Of(Chord.Parse(note), Timbre.Harmonics(6), secondsEach).Signal.ToArray())];
        double together = Models.Hutchinson.Measure(Sound.Of(Chord.Parse("C4 C#4"), Timbre.Harmonics(6)));
        Assert.InRange(Models.Hutchinson.Measure(melody.AsSound()), 0, together * 0.1 / secondsEach);
    }

    [Fact]
    public void A_recorded_note_and_a_table_serve_as_timbres()
    {
        string note = Save(
            "note.wav",
            Signals.Of(time => Signals.Sine(200, time) + 0.5 * Signals.Sine(402, time) + 0.2 * Signals.Sine(606, time)));
        string table = Save("timbre.csv", "ratio,amplitude\n1,1\n2.01,0.5\n3.03,0.2\n");
        double expected = Models.Sethares.Measure(
            Sound.Of([new(300, 1), new(603, 0.5), new(909, 0.2), new(400, 1), new(804, 0.5), new(1212, 0.2)]));
        foreach (string timbre in new[] { note, table })
        {
            Assert.Equal(
                expected,
                Run.Json("consonance", "--chord", "300 400", "--model", "sethares", "--timbre", timbre)[0].Number("value"), 1e-4);
        }
    }
}
