namespace AuditoryModel.Tests;

/// <summary>Notes, their audio and its track give one value. The exceptions are those of docs/models.md.</summary>
public class AgreementTests
{
    private static readonly (string Chord, string Timbre)[] Sounds =
    [
        ("Cmaj", "saw"), ("Cmaj", "harmonics:11"), ("C4 G4", "saw"), ("Cdim", "piano"), ("A3 C#4", "harmonics:6"),
        ("C3 G4 E5", "harmonics:11"), ("C3 E3 G3", "harmonics:8"), ("G3 B3 D4 F4", "harmonics:6"), ("A5 C6 E6", "saw"),
        ("A4 Bb4", "sine"), ("D4 G4", "string"), ("A4 3/2", "saw"), ("E4 A4", "harmonics:12,from=3"),
    ];

    [Fact]
    public void Every_model_gives_one_value_for_notes_for_their_audio_and_for_its_track()
    {
        var settings = new TrackSettings { Models = Models.All, HopSeconds = 0.07 };
        var results = Array.ConvertAll(Sounds, one =>
        {
            var notes = Sound.Of(Chord.Parse(one.Chord), Timbre.Parse(one.Timbre), seconds: 2);
            var audio = SixteenBits(notes.Signal.ToArray()).AsSound();
            double[] tracked = [.. Track.Summarise(Track.Of(audio, settings)).Skip(2).Select(summary => summary.Median)];
            return (Sound: one, Notes: Models.Measure(notes, Models.All), Audio: Models.Measure(audio, Models.All), tracked);
        });

        var faults = new List<string>();
        foreach (var (m, model) in Models.All.Index().Where(one => one.Item.Needs.Length == 0))
        {
            double range = results.Max(result => result.Notes[m]) - results.Min(result => result.Notes[m]);
            foreach (var (sound, notes, audio, tracked) in results)
            {
                if (!IsHiddenInAudio(model, sound) && !(Math.Abs(audio[m] - notes[m]) <= 0.05 * Math.Abs(notes[m])))
                    faults.Add($"{model} {sound}: notes {notes[m]}, audio {audio[m]}");

                // An equivalent level is its track's mean power, not its median.
                if (model is not EquivalentLevel && !(Math.Abs(tracked[m] - audio[m]) <= TrackedShare(model, sound) * range))
                    faults.Add($"{model} {sound}: audio {audio[m]}, tracked {tracked[m]}, range {range}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    // The figures are those that release 1.0 prints.
    [Theory]
    [InlineData("pleasantness@1", 4.409250478, 4.442542076)]
    [InlineData("plomp-levelt@1", 5.241822226, 4.246779203)]
    [InlineData("sethares@1", 0.4223410193, 0.3834087104)]
    [InlineData("blatnik@1", 2.062531002, 2.608632565)]
    [InlineData("vassilakis@1", 0.3567168851, 0.2917634398)]
    [InlineData("bernini@1", 212.7188401, 176.5945129)]
    [InlineData("hutchinson@1", 0.08625158654, 0.07939202338)]
    [InlineData("marjieh@1", 0.08267246907, 0.06969003752)]
    [InlineData("harmonicity@1", 1.305758672, 1.287299573)]
    public void Revision_1_gives_the_values_of_release_1_0(string id, double steady, double trackedMedian)
    {
        double[] notesHz = [261.63, 329.63, 392];
        var triad = Signals.Of(
            time => 0.1 * notesHz.Sum(hz => Enumerable.Range(1, 6).Sum(n => Signals.Sine(n * hz, time) / n)), 2).AsSound();
        var model = Models.Find(id);
        var track = Track.Of(triad, new() { Models = [model], HopSeconds = 0.1 });
        Assert.Equal(1, model.Measure(triad) / steady, 1e-6);
        Assert.Equal(1, Track.Summarise(track)[2].Median / trackedMedian, 1e-6);
    }

    [Fact]
    public void A_shared_reference_holds_in_a_track()
    {
        float[] take = Signals.Of(time => 0.1 * Signals.Sine(400, time) + 0.05 * Signals.Sine(430, time), 2);
        var model = Models.Blatnik with { ReferenceAmplitude = 0.1 * Math.Sqrt(10) };
        var track = Track.Of(take.AsSound(), new() { Models = [model], HopSeconds = 0.1 });

        // 10 dB less counts as 20 dB, which is a quarter of the sones.
        Assert.Equal(0.25, Track.Summarise(track)[2].Median / Models.Blatnik.Measure(take.AsSound()), 0.005);
    }

    [Fact]
    public void A_model_may_measure_another_sound_while_it_reads_a_frame()
    {
        var other = Signals.Of(time => Signals.Sine(1000, time)).AsSound();
        var sound = Signals.Of(time => Signals.Sine(440, time) + Signals.Sine(470, time)).AsSound();
        var nosy = Model.OfPartials(Models.Sethares.Info with { Id = "nosy" }, _ => Models.Sethares.Measure(other));
        Assert.Equal([0, Models.Sethares.Measure(sound)], Models.Measure(sound, [nosy, Models.Sethares]));
    }

    private static bool IsHiddenInAudio(Model model, (string Chord, string Timbre) sound) => (model, sound) switch
    {
        (PairModel, ("A4 3/2", _)) => true, // Partials coincide.
        (Bernini, (_, "piano")) => true, // The timbre states its phons.
        (PlompLevelt or Vassilakis, (_, "string")) => true, // Partials lie more than 60 dB down.
        (Sethares or Vassilakis, (_, "harmonics:12,from=3")) => true, // The strongest partial is not 1.
        _ => false,
    };

    private static double TrackedShare(Model model, (string Chord, string Timbre) sound) => (model, sound.Chord) switch
    {
        (SensoryConsonance, "C4 G4") or (Roughness, "C3 E3 G3") or (Pleasantness, "E4 A4") => 0.025, // Slow beats.
        (Tonalness, "Cdim" or "C3 E3 G3") => 0.025,
        (Loudness or EcmaRoughness or Aures, _) => 0.075, // The standards define the whole sound's value otherwise.
        _ => 0.02,
    };

    private static float[] SixteenBits(float[] samples)
    {
        float scale = 16_384 / samples.Max(Math.Abs);
        return Array.ConvertAll(samples, sample => MathF.Round(scale * sample) / 32_768);
    }
}
