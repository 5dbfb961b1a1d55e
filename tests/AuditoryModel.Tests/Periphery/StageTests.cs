namespace AuditoryModel.Tests;

/// <summary>Stages of a user's own, and CARFAC, under every readout.</summary>
public class StageTests
{
    private static readonly Sound Fifth = Sound.Of(Chord.Parse("A4 E5"), Timbre.Saw);
    private static readonly CochleaSettings Carfac = new() { Filterbank = Filterbank.Carfac };

    [Theory]
    [InlineData(21)]
    [InlineData(64)]
    public void The_built_in_stages_behind_seams_give_what_the_fused_kernel_gives(int channels)
    {
        var fused = new CochleaSettings { Channels = channels };
        var staged = fused with { OuterEar = new Delayed(0), Filterbank = new Amplified(1), HairCells = new Plain() };
        Assert.Equal(Sc(Fifth, fused), Sc(Fifth, staged), 0.001);
        Assert.All(Correlogram.Of(Fifth, fused).Summary.Zip(Correlogram.Of(Fifth, staged).Summary), pair =>
            Assert.Equal(pair.First, pair.Second, 1e-4));
    }

    [Fact]
    public void A_filterbank_with_twice_the_gain_is_a_sound_6_dB_louder() => Assert.Equal(
        Fifth.At(Level.Rms(60 + 20 * Math.Log10(2))).Sc(), Sc(Fifth, new() { Filterbank = new Amplified(2) }), 0.001);

    [Fact]
    public void An_outer_ears_delay_is_made_up_for()
    {
        var late = new CochleaSettings { OuterEar = new Delayed(8192) };
        var leap = ((float[])[.. Signals.Saws([220], 0.5), .. Signals.Saws([330], 0.5)]).AsSound();
        Assert.Equal(Fifth.Sc(), Sc(Fifth, late), 0.001);
        Assert.All(Cochleagram.Of(leap, 0.01).ToArray().Cast<float>().Zip(Cochleagram.Of(leap, 0.01, late).ToArray().Cast<float>()),
            pair => Assert.Equal(pair.First, pair.Second, 0.05));

        var settings = new TrackSettings { Cochlea = late, Models = [Models.SensoryConsonance with { Cochlea = late }] };
        Assert.All(Track.Of(leap).Zip(Track.Of(leap, settings)), pair =>
        {
            Assert.Equal(pair.First.PitchHz ?? 0, pair.Second.PitchHz ?? 0, 0.5);
            Assert.Equal(pair.First.Values[0]!.Value, pair.Second.Values[0]!.Value, 0.01);
        });
    }

    [Fact]
    public void Segments_of_a_long_sound_give_what_one_unbroken_run_gives_on_CARFAC()
    {
        var noise = Signals.Noise(1, 14).AsSound();
        var unbroken = Carfac with { OuterEar = new Delayed(0) };
        Assert.Equal(Sc(noise, unbroken), Sc(noise, Carfac), 0.001);
    }

    [Fact]
    public void CARFAC_gives_sc_pitch_cochleagrams_and_tracks_and_compresses()
    {
        var note = Sound.Of(Chord.Parse("A3"), Timbre.Saw);
        Assert.True(Sc(Sound.Of(Chord.Parse("A4 3/2"), Timbre.Saw), Carfac) > Sc(Fifth, Carfac) + 10);
        Assert.InRange(Pitch.Of(Correlogram.Of(note, Carfac), PitchRule.Strongest).FrequencyHz.CentsFrom(220), 0, 1);
        Assert.InRange(Track.Of(note, new() { Cochlea = Carfac }).ElementAt(50).PitchHz.CentsFrom(220), 0, 2);
        Assert.Equal(60, Peak(60), 0.1);
        Assert.InRange(Peak(80) - Peak(60), 1, 10);

        static double Peak(double db)
        {
            var tone = Sound.Of(Chord.FromHz(1000), Timbre.Sine).At(Level.Rms(db));
            return Cochleagram.Of(tone, 0.01, Carfac).ToArray().Cast<float>().Skip(83 * 90).Take(83).Max();
        }
    }

    [Fact]
    public void A_live_stream_is_brought_to_its_level_before_an_ear_that_hears_level()
    {
        var sound = Sound.Of(Chord.Parse("A4 D#5"), Timbre.Saw, seconds: 3);
        float[] faint = [.. new float[10_000], .. sound.Signal.ToArray().Select(x => 1e-4f * x)];
        var settings = new TrackSettings { Models = [Models.SensoryConsonance with { Cochlea = Carfac }], HopSeconds = 0.5 };
        var live = Track.OfLive(Signal.FromSamples(faint, 44_100).Open(), 44_100, settings, Level.Default);
        Assert.Equal(Sc(sound, Carfac), live.ElementAt(5).Values[0]!.Value, 2.0);
    }

    [Fact]
    public void An_unstable_stage_is_named() => Assert.Contains(
        "filterbank", Assert.Throws<BadInputException>(() => Sc(Fifth, new() { Filterbank = new Amplified(float.NaN) })).Message);

    [Theory]
    [InlineData("consonance --chord A4 --model roughness,hutchinson --channels 8", "--channels has no effect")]
    [InlineData("consonance --chord A4 --model sc,roughness --outer-ear none", "no effect on roughness")]
    [InlineData("pitch --chord A4 --filterbank carfac --channels 8", "no effect on carfac")]
    [InlineData("consonance --chord 5000 --timbre sine --model periodicity", "outside its range")]
    [InlineData("consonance --chord 15 --timbre sine --model periodicity", "outside its range")]
    [InlineData("consonance --chord A3 --timbre comb-noise --model sethares", "no steady partials")]
    public void What_cannot_apply_is_warned_of(string command, string warning) =>
        Assert.Contains(warning, Run.Ok(Run.Words(command)).Error, StringComparison.Ordinal);

    private static double Sc(Sound sound, CochleaSettings ear) => (Models.SensoryConsonance with { Cochlea = ear }).Measure(sound);

    /// <summary>The built-in ear behind a delay line. It does not say when it settles.</summary>
    private sealed record Delayed(int Samples) : OuterEar
    {
        public override double DelaySeconds => Threshold.DelaySeconds + (double)Samples / SampleRate;

        public override double Gain(double hz) => Threshold.Gain(hz);

        public override StageProcessor Start()
        {
            var ear = Threshold.Start();
            var line = new Queue<float>(new float[Samples]);
            return samples =>
            {
                ear(samples);
                foreach (ref float sample in samples)
                {
                    line.Enqueue(sample);
                    sample = line.Dequeue();
                }
            };
        }
    }

    private sealed record Amplified(float Factor) : Filterbank
    {
        public override FilterbankProcessor Start(IReadOnlyList<double> centresHz)
        {
            var bank = Gammatone.Start(centresHz);
            return (input, channels) =>
            {
                bank(input, channels);
                foreach (ref float sample in channels)
                    sample *= Factor;
            };
        }
    }

    private sealed record Plain : HairCells
    {
        public override StageProcessor Start(IReadOnlyList<double> centresHz) => Rectifier.Start(centresHz);
    }
}
