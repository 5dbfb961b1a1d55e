using System.Runtime.InteropServices;
using System.Text;

namespace AuditoryModel.Tests;

public class PlainContainerTests : Scratch
{
    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("au", "s8 s16be s24be s32be f32be f64be mulaw alaw")]
    [InlineData("caf", "s8 s16be s16le s24be s24le s32le f32be f32le f64be mulaw alaw")]
    [InlineData("w64", "u8 s16le s24le s32le f32le f64le mulaw alaw")]
    public void Every_coding_equals_ffmpegs_decoding(string container, string codings)
    {
        // One run writes them all, and one more as to a pipe, where the length cannot be filled in.
        string[] paths = [.. codings.Split(' ').Select(name => At($"{name}.{container}"))];
        string outputs = string.Concat(codings.Split(' ').Zip(paths, (name, path) => $"-ac 2 -c:a pcm_{name} \"{path}\" "));
        string piped = Shell.Ffmpeg(Source(), outputs + "-ac 2 -seekable 0", At($"piped.{container}"));
        EqualFfmpegs(paths);

        // ffmpeg cannot read its own piped Wave64, so these are held to the second coding, of 16 bits.
        var (samples, warning) = Decode(File.ReadAllBytes(piped));
        Assert.Equal(Decode(File.ReadAllBytes(paths[1])).Samples, samples);
        Assert.Null(warning);
    }

    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("pcm", 2, "01")]
    [InlineData("pcm", 2, "10")]
    [InlineData("pcm", 3, "01")]
    [InlineData("pcm", 1, "1")]
    [InlineData("ulaw", 1, "1")]
    [InlineData("alaw", 1, "1")]
    public void Sphere_equals_ffmpegs_decoding(string coding, int bytes, string order) =>
        EqualFfmpegs([Save("a.wav", Sphere(coding, bytes, order))]);

    [Theory]
    [InlineData("sphere", false)]
    [InlineData("w64", true)]
    [InlineData("caf", true)]
    [InlineData("au", true)]
    [InlineData("au, little-endian", true)]
    public void A_file_cut_short_gives_what_is_there_and_a_warning(string kind, bool inOwnOrder)
    {
        byte[] file = FieldedFile.Of(kind).Bytes;
        float[] expected = [.. Enumerable.Range(0, 48).Select(n => (short)(500 * n))
            .Select(word => (inOwnOrder ? word : System.Buffers.Binary.BinaryPrimitives.ReverseEndianness(word)) / 32768f)];
        Assert.Equal(expected, Decode(file).Samples);
        Assert.Null(Decode(file).Warning);
        Assert.Equal(expected[..16], Decode(file[..^63]).Samples);
        Assert.Equal("is cut short: its header claims 0.002 s more than it holds", Decode(file[..^63]).Warning);
    }

    /// <summary>The layout and the sizes are those that sox 14.4.2 writes to a pipe.</summary>
    [Theory]
    [InlineData("w64", "1700000000000000", 0)]
    [InlineData("caf", "0000000000000004", 4)]
    public void Copies_of_the_header_are_not_samples(string kind, string size, int bytesAfterSize)
    {
        byte[] file = FieldedFile.Of(kind).Bytes;
        byte[] header = file[..^96];
        Convert.FromHexString(size).CopyTo(header, header.Length - bytesAfterSize - 8);
        Assert.Equal(Decode(file).Samples, Decode([.. header, .. header, .. file[^96..], .. header]).Samples);
        Assert.Equal(Decode(file).Samples, Decode([.. header, .. header, .. file[^96..]]).Samples);
        Assert.Empty(Decode([.. header, .. header]).Samples);
    }

    [Fact]
    public void A_crashed_recorders_CAF_gives_its_samples_but_tags_are_none()
    {
        byte[] whole = FieldedFile.Of("caf").Bytes;
        byte[] crashed = [.. whole];
        crashed[^(96 + 5)] = 4;
        Assert.Equal(Decode(whole).Samples, Decode(crashed).Samples);
        Assert.Empty(Decode([.. crashed[..^96], .. "info"u8, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0]).Samples);
    }

    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("caf", "alac")]
    [InlineData("w64", "adpcm_ms")]
    public void Other_codecs_are_not_ours(string container, string codec)
    {
        using var stream = File.OpenRead(Shell.Ffmpeg(Source(), $"-c:a {codec}", At($"a.{container}")));
        Assert.Null(PlainContainers.Open(stream));
    }

    [Fact]
    public void Shortened_sphere_is_not_ours() =>
        Assert.Null(PlainContainers.Open(new MemoryStream(Sphere("pcm,embedded-shorten-v2.00", 2, "01"))));

    private static byte[] Sphere(string coding, int bytes, string order)
    {
        var samples = new byte[2 * 600 * bytes];
        new Random(1).NextBytes(samples);
        string header = "NIST_1A\n   1024\nchannel_count -i 2\nsample_count -i 600\nsample_rate -i 16000\n"
            + Invariant($"sample_n_bytes -i {bytes}\nsample_byte_format -s{order.Length} {order}\n")
            + Invariant($"sample_coding -s{coding.Length} {coding}\nend_head\n");
        return [.. Encoding.ASCII.GetBytes(header.PadRight(1024)), .. samples];
    }

    private static (List<float> Samples, string? Warning) Decode(byte[] file)
    {
        Assert.True(PlainContainers.Recognises(file.AsSpan(0, 12)));
        using var decoder = PlainContainers.Open(new MemoryStream(file))!;
        var samples = new List<float>();
        var block = new float[512];
        for (int read = decoder.Read(block); read > 0; read = decoder.Read(block))
            samples.AddRange(block.AsSpan(0, read * decoder.Channels));
        return (samples, decoder.Warning);
    }

    private static void EqualFfmpegs(string[] paths)
    {
        string[] inputs = [.. paths.SelectMany(path => new[] { "-i", path })];
        string[] outputs = [.. paths.SelectMany((path, n) => new[] { "-map", Invariant($"{n}"), "-f", "f32le", path + ".raw" })];
        var run = Shell.Finish(Shell.Start("ffmpeg", ["-nostdin", "-loglevel", "error", .. inputs, .. outputs]));
        Assert.True(run.Status == 0, run.Error);
        Assert.All(paths, path =>
        {
            var (samples, warning) = Decode(File.ReadAllBytes(path));
            Assert.NotEmpty(samples);
            Assert.Equal(MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(path + ".raw")).ToArray(), samples);
            Assert.Null(warning);
        });
    }

    private string Source() => Save("source.wav", Signals.JustFifth[..2000]);
}
