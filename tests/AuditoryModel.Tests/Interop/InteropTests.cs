using AuditoryModel.Interop;
using NAudio.Wave;
using NAudio.Wave.SampleProviders;
using NWaves.Filters.Base;

namespace AuditoryModel.Tests;

public class InteropTests : Scratch
{
    private static readonly float[] Fifth = Sound.Of(Chord.Parse("A4 3/2"), Timbre.Saw).Signal.Normalise(0.5).ToArray();

    [Fact]
    public void A_provider_is_read_once_as_the_mean_of_its_channels_however_it_parts_its_frames()
    {
        float[] mean = [.. Enumerable.Range(0, 600_000).Select(n => (float)(n % 1000))];
        var sound = new Trickle([.. mean.SelectMany(sample => new[] { sample - 2, sample, sample + 2 })], 3).ToSound();

        Assert.Equal(44_100, sound.Signal.SampleRate);
        Assert.Equal(mean, sound.Signal.ToArray());
        Assert.Equal(mean, sound.Signal.ToArray());
    }

    [Fact]
    public void A_provider_without_end_is_refused() =>
        Assert.Contains(
            "use Take", Assert.Throws<BadInputException>(() => new Endless().ToSound()).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData(16)]
    [InlineData(24)]
    [InlineData(32)]
    public void Passes_over_a_stream_that_take_turns_each_give_the_samples_of_its_file(int bits)
    {
        string path = Save("fifth.wav", Fifth, 48_000, bits);
        float[] expected = AudioFile.Read(path).Signal.ToArray();
        using var stream = new WaveFileReader(path);
        var signal = stream.ToSound().Signal;
        using var slow = signal.Open();
        var samples = new float[expected.Length];

        slow.Fill(samples.AsSpan(0, 1001));
        Assert.Equal(expected, signal.ToArray());
        slow.Fill(samples.AsSpan(1001));
        Assert.Equal(expected, samples);
        Assert.Equal(48_000, signal.SampleRate);
    }

    [Fact]
    public void A_stream_that_is_not_pcm_is_refused()
    {
        using var stream = new RawSourceWaveStream(new byte[8000], 0, 8000, WaveFormat.CreateMuLawFormat(8000, 1));
        Assert.Contains("MuLaw", Assert.Throws<BadInputException>(() => stream.ToSound()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_signal_comes_back_unchanged_from_either_library()
    {
        var signal = Signal.FromSamples(Fifth, 32_000);
        using var provider = signal.ToSampleProvider();
        foreach (var sound in new[] { new MonoToStereoSampleProvider(provider).ToSound(), signal.ToDiscreteSignal().ToSound() })
        {
            Assert.Equal(32_000, sound.Signal.SampleRate);
            Assert.Equal(Fifth, sound.Signal.ToArray());
        }
    }

    [Fact]
    public void What_is_played_passes_unchanged_and_gives_the_frames_of_a_live_track()
    {
        var settings = new TrackSettings { HopSeconds = 0.1 };
        float[] stereo = [.. Fifth.SelectMany(sample => new[] { 2 * sample, 0 })];
        var source = new Trickle(stereo, 2);
        var frames = new List<(double Seconds, double? PitchHz, double? Value)>();
        var tracked = new TrackingSampleProvider(
            source, settings, Level.Default, frame => frames.Add((frame.Seconds, frame.PitchHz, frame.Values[0])));
        var live = Track.OfLive(Signal.FromSamples(Fifth, 44_100).Open(), 44_100, settings, Level.Default);

        Assert.Equal(stereo, Play(tracked));
        Assert.Equal(live.Select(frame => (frame.Seconds, frame.PitchHz, frame.Values[0])), frames);
        source.Position = 0;
        Play(tracked);
        Assert.Equal(20, frames.Count);
        Assert.Equal(1, frames[10].Seconds);
    }

    [Fact]
    public void Each_stream_of_a_filter_ear_has_its_own_past()
    {
        var ear = new OnlineFilterEar("leaky", () => new IirFilter([1f], [1f, -0.5f]));
        float[] first = [1, 0];
        float[] other = [0, 0];
        float[] next = [0, 0];
        var stream = ear.Start();
        stream(first);
        ear.Start()(other);
        stream(next);

        Assert.Equal<float>([1, 0.5f, 0, 0, 0.25f, 0.125f], [.. first, .. other, .. next]);
        Assert.Equal("leaky,linear,lag=0.01", (ear with { IsLinear = true, LagSeconds = 0.01 }).ToString());
    }

    [Fact]
    public void A_filter_shared_between_streams_is_refused()
    {
        var filter = new IirFilter([1f], [1f, -0.5f]);
        var ear = new OnlineFilterEar("shared", () => filter);
        ear.Start();
        Assert.Contains("a new filter", Assert.Throws<BadInputException>(ear.Start).Message, StringComparison.Ordinal);
    }

    private static List<float> Play(TrackingSampleProvider provider)
    {
        var played = new List<float>();
        var buffer = new float[10_000];
        for (int read = provider.Read(buffer); read > 0; read = provider.Read(buffer))
            played.AddRange(buffer.AsSpan(0, read));
        return played;
    }

    /// <summary>Gives a prime number of samples at a time.</summary>
    private sealed class Trickle(float[] samples, int channels) : ISampleProvider
    {
        public int Position { get; set; }

        public WaveFormat WaveFormat { get; } = WaveFormat.CreateIeeeFloatWaveFormat(44_100, channels);

        public int Read(Span<float> buffer)
        {
            int count = Math.Min(Math.Min(4999, buffer.Length), samples.Length - Position);
            samples.AsSpan(Position, count).CopyTo(buffer);
            Position += count;
            return count;
        }
    }

    private sealed class Endless : ISampleProvider
    {
        public WaveFormat WaveFormat { get; } = WaveFormat.CreateIeeeFloatWaveFormat(44_100, 1);

        public int Read(Span<float> buffer) => buffer.Length;
    }
}
