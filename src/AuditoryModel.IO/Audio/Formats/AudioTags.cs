using System.Buffers.Binary;

namespace AuditoryModel.IO;

/// <summary>The tags and padding that programs put before, between and after the parts of a coded file.</summary>
internal static class AudioTags
{
    /// <summary>The next offset that holds something else; at most the stream's length.</summary>
    public static long Skip(Stream stream, long offset)
    {
        var buffer = new byte[4096];
        while (offset < stream.Length)
        {
            stream.Position = offset;
            long length = LengthOf(buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)));
            if (length == 0)
                return offset;
            offset += length;
        }

        return stream.Length;
    }

    /// <summary>An ID3v2 tag states its size in four bytes of seven bits, and may have a footer.</summary>
    public static int Id3Length(ReadOnlySpan<byte> head) =>
        head.StartsWith("ID3"u8) && head.Length >= 10
            ? 10 + (head[6] << 21 | head[7] << 14 | head[8] << 7 | head[9]) + ((head[5] & 0x10) != 0 ? 10 : 0)
            : 0;

    private static long LengthOf(ReadOnlySpan<byte> head)
    {
        if (head.StartsWith("TAG"u8))
            return 128;

        // The size of an APE tag leaves out its header, which a flag tells from its footer.
        if (head.StartsWith("APETAGEX"u8) && head.Length >= 32)
            return 32L + ((head[23] & 0x20) != 0 ? BinaryPrimitives.ReadUInt32LittleEndian(head[12..]) : 0);
        if (head.StartsWith("LYRICSBEGIN"u8) && head.IndexOf("LYRICS200"u8) is > 0 and var end)
            return end + 9;
        int zeros = head.ContainsAnyExcept((byte)0) ? head.IndexOfAnyExcept((byte)0) : head.Length;
        return zeros + Id3Length(head);
    }
}
