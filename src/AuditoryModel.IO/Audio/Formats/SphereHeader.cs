using System.Globalization;
using System.Text;

namespace AuditoryModel.IO;

/// <summary>Reads the header of a NIST SPHERE file: its own size, then lines of a name, a type and a value.</summary>
internal static class SphereHeader
{
    private const int OpeningBytes = 16;
    private const int MaxHeaderBytes = 1 << 20;

    /// <summary>Returns null for a codec that is not ours, such as Shorten.</summary>
    public static PcmDecoder? Open(Stream stream)
    {
        var fields = ReadFields(stream);
        PcmKind? coding = fields.GetValueOrDefault("sample_coding", "pcm").ToLowerInvariant() switch
        {
            "pcm" => PcmKind.Signed,
            "ulaw" or "mu-law" => PcmKind.MuLaw,
            "alaw" => PcmKind.ALaw,
            _ => null,
        };
        string order = fields.GetValueOrDefault("sample_byte_format", "01");
        if (order == "mu-law")
            coding = PcmKind.MuLaw;
        bool bigEndian = order is "10" or "210" or "3210";
        bool littleEndian = order is "0" or "1" or "01" or "012" or "0123";
        if (coding is not { } kind || (kind == PcmKind.Signed && !bigEndian && !littleEndian))
            return null;

        double rate = Number(fields, "sample_rate") ?? throw ChunkReader.Damaged("its header has no sample_rate");
        int channels = int.CreateSaturating(Number(fields, "channel_count") ?? 1);
        int bytes = int.CreateSaturating(Number(fields, "sample_n_bytes") ?? (kind == PcmKind.Signed ? 2 : 1));
        long claimedBytes = long.CreateSaturating((Number(fields, "sample_count") ?? 0) * channels * bytes);

        // Nothing follows the samples, so the stated count matters only where the file falls short of it.
        bool isShort = claimedBytes > stream.Length - stream.Position;
        return new(stream, new(kind, bytes, bigEndian), rate, channels, isShort ? claimedBytes : null);
    }

    private static Dictionary<string, string> ReadFields(Stream stream)
    {
        var reader = new ChunkReader(stream, bigEndian: false);
        var size = reader.Bytes(OpeningBytes).AsSpan("NIST_1A\n".Length);
        if (!int.TryParse(size, CultureInfo.InvariantCulture, out int headerBytes) || headerBytes < OpeningBytes)
            throw ChunkReader.Damaged("its header does not state its own size");
        if (headerBytes > MaxHeaderBytes)
            throw ChunkReader.Damaged(Invariant($"its header claims more than the limit of {MaxHeaderBytes >> 20} MB"));

        var fields = new Dictionary<string, string>();
        string text = Encoding.Latin1.GetString(reader.Bytes(headerBytes - OpeningBytes));
        foreach (string line in text.Split('\n').TakeWhile(line => !line.StartsWith("end_head", StringComparison.Ordinal)))
        {
            if (line.Split([' ', '\t', '\r'], StringSplitOptions.RemoveEmptyEntries) is [var name, _, var value, ..])
                fields[name] = value;
        }

        return fields;
    }

    private static double? Number(Dictionary<string, string> fields, string name)
    {
        if (!fields.TryGetValue(name, out string? text))
            return null;
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : throw ChunkReader.Damaged($"its {name} is not a number");
    }
}
