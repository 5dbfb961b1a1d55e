using CsCheck;

namespace AuditoryModel.Tests;

/// <summary>Holds every model to its entry.</summary>
public class CatalogueTests
{
    private static readonly Timbre Six = Timbre.Harmonics(6);

    public static TheoryData<string> Ids => [.. Models.All.Select(model => model.Info.Id)];

    /// <summary>Loudness, sharpness and the equivalent levels follow the level and the register, not the interval.</summary>
    public static TheoryData<string> IntervalIds =>
        [.. Models.All.Where(model => model is not (Loudness or Sharpness or EquivalentLevel)).Select(model => model.Info.Id)];

    /// <summary>The models that take partials and recordings too.</summary>
    public static TheoryData<string> AudioIds =>
        [.. Models.All.Where(model => model.Needs.Length == 0).Select(model => model.Info.Id)];

    /// <summary>Beats do not change the mean power.</summary>
    public static TheoryData<string> BeatIds =>
        [.. Models.All.Where(model => model.Needs.Length == 0 && model is not EquivalentLevel).Select(model => model.Info.Id)];

    [Theory]
    [MemberData(nameof(IntervalIds))]
    public void Its_direction_puts_the_octave_and_the_fifth_above_the_semitone_from_notes_and_from_audio(string id)
    {
        var model = Models.Find(id);
        Func<Sound, Sound>[] forms = [sound => sound, sound => sound.AsRecording()];
        foreach (var form in forms.Take(model.Needs.Length == 0 ? 2 : 1))
        {
            double Consonance(string chord) => model.Info.AsConsonance(model.Measure(form(Sound.Of(Chord.Parse(chord), Six))));
            Assert.True(Consonance("C4 C5") > Consonance("C4 C#4") && Consonance("C4 3/2") > Consonance("C4 C#4"));
        }
    }

    [Theory]
    [MemberData(nameof(AudioIds))]
    public void The_order_of_partials_and_those_of_amplitude_0_do_not_matter(string id) =>
        Property.Holds(
            Gen.Select(Gen.Double[100, 3000], Gen.Double[0.05, 1], (hz, a) => new Partial(hz, a)).Array[2, 12], 4, partials =>
            {
                double value = Models.Find(id).Measure(Sound.Of(partials));
                Assert.True(double.IsFinite(value));
                Assert.Equal(value, Models.Find(id).Measure(Sound.Of([new(777, 0), .. partials.Reverse()])));
            });

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_order_of_notes_does_not_matter(string id) => Assert.Equal(
        Models.Find(id).Measure(Sound.Of(Chord.Parse("C4 E4 G4 C5"), Six)),
        Models.Find(id).Measure(Sound.Of(Chord.Parse("G4 C5 C4 E4"), Six)),
        1e-3);

    [Theory]
    [MemberData(nameof(AudioIds))]
    public void A_repeated_partial_adds_its_power(string id) => Assert.Equal(
        Models.Find(id).Measure(Sound.Of([new(440, 5), new(470, 2)])),
        Models.Find(id).Measure(Sound.Of([new(440, 3), new(470, 2), new(440, 4)])));

    [Theory]
    [MemberData(nameof(AudioIds))]
    public void Silence_is_refused(string id)
    {
        Assert.Contains(
            "silent", Assert.Throws<BadInputException>(() => Models.Find(id).Measure(new float[44_100].AsSound())).Message);
        Assert.Contains(
            "silent", Assert.Throws<BadInputException>(() => Models.Find(id).Measure(Sound.Of([new(440, 0)]))).Message);
    }

    [Theory]
    [MemberData(nameof(BeatIds))]
    public void A_single_partial_is_more_consonant_than_two_that_beat(string id)
    {
        var model = Models.Find(id);
        var single = Sound.Of([new(440, 1)]);
        Assert.True(model.Info.AsConsonance(model.Measure(single)) > model.Info.AsConsonance(model.Measure(Sound.Of([
            new(440, 1),
            new(470, 1),
        ]))));
        if (model.Info.Family == ModelFamily.PartialSum)
            Assert.Equal([0, 0], [model.Measure(single), model.Measure(single.AsRecording())]);
    }

    [Theory]
    [MemberData(nameof(AudioIds))]
    public void Neither_gain_nor_silence_around_a_recording_changes_the_value(string id)
    {
        float[] plain = Sound.Of(Chord.Parse("C4 E4 G4"), Six).Signal.ToArray();
        float[] padded = [.. new float[20_000], .. plain.Select(x => 0.001f * x), .. new float[33_333]];
        Assert.Equal(1, Models.Find(id).Measure(padded.AsSound()) / Models.Find(id).Measure(plain.AsSound()), 0.002);
    }

    [Fact]
    public void Models_measured_together_give_what_each_gives_alone()
    {
        var sound = Signals.JustFifth.AsSound();
        Assert.Equal(Models.All.Select(model => model.Measure(sound)), Models.Measure(sound, Models.All));
    }
}
