using System.Buffers.Binary;
using System.IO.Compression;

namespace AuditoryModel.Plots;

/// <summary>
/// A heat map as a PNG with a palette (ISO 15948). Python and R write reports too, and their engine has no Skia.
/// </summary>
internal static class HeatPng
{
    private const int Shades = 256;

    public static byte[] Of(double[,] values, double low, double high)
    {
        byte[] header = [0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, values.GetLength(1));
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4), values.GetLength(0));
        var colours = Style.HeatColours;
        byte[] palette = [.. Enumerable.Range(0, Shades)
            .Select(shade => colours.GetColor(shade / (Shades - 1.0)))
            .SelectMany(colour => new[] { colour.R, colour.G, colour.B })];
        return
        [
            0x89, .. "PNG\r\n\u001A\n"u8, .. Chunk("IHDR"u8, header), .. Chunk("PLTE"u8, palette),
            .. Chunk("IDAT"u8, Pixels(values, low, high)), .. Chunk("IEND"u8, []),
        ];
    }

    private static byte[] Pixels(double[,] values, double low, double high)
    {
        using var bytes = new MemoryStream();
        using (var zlib = new ZLibStream(bytes, CompressionLevel.Optimal))
        {
            // A line starts with its filter, which is 0 for none.
            var line = new byte[1 + values.GetLength(1)];
            for (int row = 0; row < values.GetLength(0); row++)
            {
                for (int column = 0; column < values.GetLength(1); column++)
                    line[1 + column] = (byte)((Shades - 1) * Math.Clamp((values[row, column] - low) / (high - low), 0, 1));
                zlib.Write(line);
            }
        }

        return bytes.ToArray();
    }

    private static byte[] Chunk(ReadOnlySpan<byte> type, byte[] data)
    {
        byte[] chunk = [0, 0, 0, 0, .. type, .. data, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(chunk, data.Length);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(^4), Crc32(chunk.AsSpan(4..^4)));
        return chunk;
    }

    private static uint Crc32(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte next in bytes)
        {
            crc ^= next;
            for (int bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
        }

        return ~crc;
    }
}
