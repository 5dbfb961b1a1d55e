namespace AuditoryModel.Tests;

public class WatchTests : Scratch
{
    private static readonly Dictionary<string, Action<Sound>> Works = new()
    {
        ["sc"] = sound => sound.Sc(),
        ["all models"] = sound => Models.Measure(sound, Models.All),
        ["pitch"] = sound => Pitch.Of(sound),
        ["track"] = sound => Track.Summarise(Track.Of(sound)),
        ["cochleagram"] = sound => Cochleagram.Of(sound).Read((_, _) => { }),
        ["signals"] = sound => ChannelSignals.Of(sound, Tap.Filterbank).Read(_ => { }),
        ["curve"] = _ => Curve.Of(new(440) { StepCents = 50 }, Models.SensoryConsonance),
        ["surface"] = _ => TriadSurface.Of(new(440) { StepCents = 100, Timbre = Timbre.Sine }, Models.Sethares),
    };

    public static TheoryData<string> Names => [.. Works.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Progress_rises_in_steps_to_1(string name)
    {
        var seen = new List<double>();
        using (Cores.Watch(CancellationToken.None, new Told(seen.Add)))
            Works[name](Tone());
        Assert.Equal(seen.Order(), seen);
        Assert.InRange(seen.Count, 10, 1001);
        Assert.InRange(seen[^1], 0.99, 1);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Work_stops_soon_after_it_is_cancelled(string name)
    {
        using var stop = new CancellationTokenSource();
        double reached = 0;
        using var watch = Cores.Watch(stop.Token, new Told(fraction =>
        {
            reached = fraction;
            stop.Cancel();
        }));
        Assert.Throws<OperationCanceledException>(() => Works[name](Tone()));
        Assert.InRange(reached, 0, 0.2);
    }

    [Fact]
    public void A_cancelled_sound_can_be_measured_again_and_a_cancelled_write_keeps_the_old_file()
    {
        var sound = Sound.Of(Chord.Parse("A4 3/2"), Timbre.Saw);
        string path = Save("old.wav", "old");
        using (Cores.Watch(new CancellationToken(canceled: true), null))
        {
            Assert.Throws<OperationCanceledException>(() => sound.Sc());
            Assert.Throws<OperationCanceledException>(() => AudioFile.WriteWav(path, sound.Signal));
            Assert.Throws<OperationCanceledException>(() => new TuningDesigner(new()).Design(new()));
        }

        Assert.Equal(87, sound.Sc(), 0.5);
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_source_that_does_not_repeat_is_refused(bool isFresh)
    {
        using var once = Signal.FromSamples(Signals.Noise(1, 14), 44_100).Open();
        int seed = 0;
        SampleReader Open() => isFresh ? Signal.FromSamples(Signals.Noise(seed++, 14), 44_100).Open() : once;
        var sound = Sound.Of(Signal.FromReader(Open, 44_100));
        Assert.Contains("cannot rewind", Assert.Throws<BadInputException>(() => sound.Sc()).Message);
    }

    private static Sound Tone() => Sound.Of(Chord.Parse("A4 E5"), Timbre.Sine, seconds: 13).AsRecording();

    private sealed class Told(Action<double> onReport) : IProgress<double>
    {
        public void Report(double value) => onReport(value);
    }
}
