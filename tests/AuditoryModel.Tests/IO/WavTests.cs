using NAudio.Wave;

namespace AuditoryModel.Tests;

public class WavTests : Scratch
{
    [Theory]
    [InlineData(16)]
    [InlineData(24)]
    [InlineData(32)]
    public void What_we_write_is_read_alike_by_NAudio_and_by_us(int bits)
    {
        float[] samples = Signals.Noise(1)[..1001];
        string path = Save("noise.wav", samples, 48_000, bits);
        using var peer = new WaveFileReader(path);
        var theirs = new float[samples.Length];
        peer.ToSampleProvider().Read(theirs);

        Assert.Equal(48_000, AudioFile.Read(path).Signal.SampleRate);
        Assert.Equal(theirs, AudioFile.Read(path).Signal.ToArray());
        Assert.All(samples.Zip(theirs), pair => Assert.Equal(pair.First, pair.Second, Math.Pow(2, -bits)));
    }

    [Fact]
    public void Float_output_has_the_size_field_and_the_frame_count_that_RIFF_asks_of_formats_other_than_PCM()
    {
        byte[] expected =
        [
            .. "RIFF"u8, 54, 0, 0, 0, .. "WAVEfmt "u8, 18, 0, 0, 0, 3, 0, 1, 0, 0x40, 0x1F, 0, 0, 0, 0x7D, 0, 0, 4, 0, 32, 0,
            0, 0, .. "fact"u8, 4, 0, 0, 0, 1, 0, 0, 0, .. "data"u8, 4, 0, 0, 0, 0, 0, 0, 0x3F,
        ];
        Assert.Equal(expected, AudioFile.ToWav(Signal.FromSamples(new[] { 0.5f }, 8000), bits: 32));
    }

    [Fact]
    public void Channels_are_averaged_or_picked_and_a_part_is_cut_to_the_sample()
    {
        string path = Interleaved(3, [.. Enumerable.Range(0, 8000).SelectMany(n => new float[] { n, 2 * n, 6 * n })]);
        Assert.Equal([0, 3, 6], AudioFile.Read(path).Signal.ToArray()[..3]);
        var part = AudioFile.Read(path, new() { Channel = 2, StartSeconds = 0.5, EndSeconds = 0.50025 }).Signal;
        Assert.Equal([8000, 8002], part.ToArray());
        Assert.Equal(0.5, part.StartSeconds);
        Run.Refuses("has no channel 4", "consonance", path, "--channel", "4");
        Run.Refuses("ends at 1 s, before the start", "consonance", path, "--start", "2");
    }

    [Fact]
    public void Opposite_channels_are_not_mistaken_for_silence()
    {
        string path = Interleaved(2, [.. Signals.Noise(1).SelectMany(x => new[] { x, -x })]);
        Run.Refuses("--channel", "consonance", path);
        Run.Ok("consonance", path, "--channel", "2");
    }

    [Theory]
    [InlineData(0u)]
    [InlineData(uint.MaxValue)]
    [InlineData(0x7FFF_F000u)]
    public void A_placeholder_size_means_all_the_samples_that_are_there(uint size)
    {
        byte[] bytes = File.ReadAllBytes(Save("a.wav", Signals.JustFifth));
        BitConverter.GetBytes(size).CopyTo(bytes, bytes.AsSpan().IndexOf("data"u8) + 4);
        var sound = AudioFile.Read(Save("b.wav", bytes), new() { OnWarning = Assert.Fail });
        Assert.Equal(Signals.JustFifth, sound.Signal.ToArray());
    }

    [Fact]
    public void Odd_sized_chunks_before_and_after_the_samples_are_passed_over()
    {
        byte[] bytes = File.ReadAllBytes(Save("a.wav", Signals.JustFifth)), odd = [.. "note"u8, 3, 0, 0, 0, 1, 2, 3, 0];
        Assert.Equal(
            Signals.JustFifth, AudioFile.Read(Save("b.wav", [.. bytes[..12], .. odd, .. bytes[12..], .. odd])).Signal.ToArray());
    }

    [Fact]
    public void A_file_cut_short_gives_its_samples_and_one_warning()
    {
        string path = Save("cut.wav", File.ReadAllBytes(Save("a.wav", Signals.JustFifth))[..100_001]);
        var run = Run.Ok("consonance", path, "--format", "json");
        Assert.Equal(87, run.Rows[0].Number("value"), 0.5);
        Assert.Contains("cut short", Assert.Single(run.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(float.NaN, "0.500 s is NaN")]
    [InlineData(float.NegativeInfinity, "0.500 s is infinite")]
    public void The_first_sample_that_is_no_number_is_named_by_its_time(float bad, string cause)
    {
        float[] samples = [.. Signals.JustFifth];
        samples[22_050] = samples[30_000] = bad;
        Run.Refuses(cause, "consonance", Save("bad.wav", samples), "--start", "0.1");
    }

    private string Interleaved(int channels, float[] samples)
    {
        using (var writer = new WaveFileWriter(At("many.wav"), WaveFormat.CreateIeeeFloatWaveFormat(8000, channels)))
            writer.WriteSamples(samples, 0, samples.Length);
        return At("many.wav");
    }
}
