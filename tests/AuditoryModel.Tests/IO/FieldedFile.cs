using System.Text;

namespace AuditoryModel.Tests;

/// <summary>A small valid file, built so that the place of each size, count and code in it is known.</summary>
internal sealed class FieldedFile(bool bigEndian)
{
    private const int DataBytes = 96;
    private const string GuidTail = "F3ACD3118CD100C04F8EDB8A";
    private static readonly long[] OddValues =
    [
        0, 1, 2, 3, 4, 7, 8, 23, 24, 25, 32, 64, 127, 128, 255, 256, 1024, 0x7FFF, 0x8000, 0xFFFE, 0xFFFF, 999_999,
        0x0FFF_FFFF, int.MaxValue, 1L << 31, 0xFFFF_FF7F, uint.MaxValue, 1L << 32, 1L << 62, long.MaxValue,
        long.MinValue, -1, -12,
    ];

    private readonly List<(long? Value, Func<long, byte[]> Write)> parts = [];

    public byte[] Bytes => [.. parts.SelectMany(part => part.Write(part.Value ?? 0))];

    public static FieldedFile Of(string kind) => kind switch
    {
        "wav" => Little().Text("RIFF").Int(4, 144).Text("WAVEJUNK").Int(4, 3).Text("abc\0").Wave(1, 4, 16, DataBytes),
        "rf64" => Rf64().Wave(3, 8, 32, uint.MaxValue),
        "ima" => Rf64().Wave(0x11, 32, 4, uint.MaxValue),
        "ms" => Little().Text("RIFF").Int(4, 132).Text("WAVE").Wave(2, 32, 4, DataBytes),
        "aiff" => Big().Text("FORM").Int(4, 146).Text("AIFCCOMM").Int(4, 22).Int(2, 2).Int(4, 24).Int(2, 16)
            .Int(2, 0x400B).Int(8, 0xFA00L << 48).Text("NONESSND").Int(4, DataBytes + 8, 0, 0).Samples(),
        "sphere" => Little().Text("NIST_1A\n").Digits(7, 160).Text("\nsample_rate -i ").Digits(4, 8000)
            .Text("\nchannel_count -i ").Digits(1, 2).Text("\nsample_n_bytes -i ").Digits(1, 2)
            .Text("\nsample_count -i ").Digits(2, 24).Text("\nsample_byte_format -s2 10\nend_head\n".PadRight(67)).Samples(),
        "w64" => Little().Text("riff").Hex("2E91CF11A5D628DB04C10000").Int(8, 200).Text("wave").Hex(GuidTail)
            .Text("fmt ").Hex(GuidTail).Int(8, 40).Format(1, 4, 16).Text("data").Hex(GuidTail).Int(8, DataBytes + 24).Samples(),
        "caf" => Big().Text("caff").Int(2, 1, 0).Text("desc").Int(8, 32, BitConverter.DoubleToInt64Bits(8000)).Text("lpcm")
            .Int(4, 0, 4, 1, 2, 16).Text("free").Int(8, 2).Text("  data").Int(8, DataBytes + 4).Int(4, 0).Samples(),
        "au" => Big().Text(".snd").Int(4, 28, DataBytes, 3, 8000, 2).Text("note").Samples(),
        "au, little-endian" => Little().Text("dns.").Int(4, 28, DataBytes, 3, 8000, 2).Text("note").Samples(),
        _ => Big().Text("MThd").Int(4, 6).Int(2, 1, 2, 96).Text("MTrk").Int(4, 32)
            .Hex("00FF51").Int(1, 3).Int(3, 500_000).Hex("00FF01").Int(1, 4).Text("name")
            .Hex("00F0").Int(1, 10).Hex("4110421240").Int(1, 0x1A).Hex("15020FF7 00FF2F00").Text("MTrk").Int(4, 40)
            .Hex("00FF21").Int(1, 1, 1).Hex("00B0407F 00427F 00C000 0090").Int(1, 60, 64).Hex("004040")
            .Int(1, 0x60).Hex("3C00 60B04000 007B00 60804000 00FF2F00"),
    };

    /// <summary>The file with up to two fields set to a boundary, or to a value near the right one.</summary>
    public byte[] WithOddFields(Random random)
    {
        long[] values = [.. parts.Select(part => part.Value ?? 0)];
        int[] fields = [.. Enumerable.Range(0, parts.Count).Where(index => parts[index].Value is not null)];
        for (int edits = random.Next(3); edits > 0; edits--)
        {
            int field = fields[random.Next(fields.Length)];
            values[field] = random.Next(3) == 0 ? values[field] + random.Next(-9, 10) : OddValues[random.Next(OddValues.Length)];
        }

        return [.. parts.SelectMany((part, index) => part.Write(values[index]))];
    }

    private static FieldedFile Little() => new(bigEndian: false);

    private static FieldedFile Big() => new(bigEndian: true);

    private static FieldedFile Rf64() =>
        Little().Text("RF64").Int(4, -1).Text("WAVEds64").Int(4, 28).Int(8, 168, DataBytes, 12).Int(4, 0);

    private FieldedFile Wave(int tag, int blockBytes, int bits, long size) =>
        Text("fmt ").Int(4, 16).Format(tag, blockBytes, bits).Text("data").Int(4, size).Samples();

    private FieldedFile Format(int tag, int blockBytes, int bits) =>
        Int(2, tag, 2).Int(4, 8000, 8000 * blockBytes).Int(2, blockBytes, bits);

    /// <summary>The 16-bit words 0, 500, 1000 and so on.</summary>
    private FieldedFile Samples() => Fixed([.. Enumerable.Range(0, DataBytes / 2).SelectMany(n => Encode(500 * n, 2))]);

    private FieldedFile Text(string text) => Fixed(Encoding.ASCII.GetBytes(text));

    private FieldedFile Hex(string digits) => Fixed(Convert.FromHexString(digits.Replace(" ", "")));

    private FieldedFile Fixed(byte[] bytes)
    {
        parts.Add((null, _ => bytes));
        return this;
    }

    private FieldedFile Int(int width, params long[] values)
    {
        foreach (long value in values)
            parts.Add((value, number => Encode(number, width)));
        return this;
    }

    private FieldedFile Digits(int width, long value)
    {
        parts.Add((value, number => Encoding.ASCII.GetBytes(Invariant($"{number}").PadLeft(width))));
        return this;
    }

    private byte[] Encode(long value, int width) =>
        [.. Enumerable.Range(0, width).Select(n => (byte)(value >> 8 * (bigEndian ? width - 1 - n : n)))];
}
