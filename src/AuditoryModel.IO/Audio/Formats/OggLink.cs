using System.Buffers.Binary;

namespace AuditoryModel.IO;

/// <summary>One link of a chain of Ogg streams (RFC 3533): where its pages end, and any fault in them.</summary>
internal readonly record struct OggLink(long End, string? Fault)
{
    private const int HeaderBytes = 27;
    private const int FirstPage = 2;
    private const int LastPage = 4;
    private static readonly uint[] CrcTable = [.. Enumerable.Range(0, 256).Select(CrcOfByte)];

    /// <summary>The sample at which its first stream says that it ends; null unless a packet ends on its last page.</summary>
    public long? LastSample { get; private init; }

    public static OggLink Scan(Stream stream, long start)
    {
        var buffer = new byte[HeaderBytes + 255 + 255 * 255];
        string? fault = null;
        bool hasBegun = false;
        int openStreams = 0;
        int? firstSerial = null;
        long? lastSample = null;
        long at = start;
        while (at < stream.Length)
        {
            stream.Position = at;
            var page = ReadPage(stream, buffer);
            if (page.IsEmpty)
            {
                fault = "is damaged: an Ogg page cannot be read, and the sound after it may be lost";
                at = NextCapture(stream, at + 1, buffer);
                continue;
            }

            bool isFirst = (page[5] & FirstPage) != 0;
            if (isFirst && hasBegun)
                break;
            hasBegun |= !isFirst;
            openStreams += isFirst ? 1 : 0;
            openStreams -= (page[5] & LastPage) != 0 ? 1 : 0;
            int serial = BinaryPrimitives.ReadInt32LittleEndian(page[14..]);
            firstSerial ??= serial;
            bool endsPacket = page.Slice(HeaderBytes, page[26]).ContainsAnyExcept((byte)255);
            if ((page[5] & LastPage) != 0 && serial == firstSerial && endsPacket)
                lastSample ??= BinaryPrimitives.ReadInt64LittleEndian(page[6..]);
            at += page.Length;
            if (openStreams <= 0)
                return new(at, fault) { LastSample = lastSample };
        }

        return new(at, "is cut short: its last Ogg page is missing") { LastSample = lastSample };
    }

    /// <summary>The first fault in any link of a file.</summary>
    public static string? FaultOfChain(Stream stream)
    {
        var link = new OggLink(0, null);
        while (link.Fault is null && AudioTags.Skip(stream, link.End) is var start && start < stream.Length)
            link = Scan(stream, start);
        return link.Fault;
    }

    /// <summary>The pages' contents from the second page to the end of its first packet, which holds a codec's comments.</summary>
    public static byte[] ReadComments(Stream stream, long start)
    {
        var buffer = new byte[HeaderBytes + 255 + 255 * 255];
        using var packet = new MemoryStream();
        stream.Position = start;
        ReadPage(stream, buffer);
        while (ReadPage(stream, buffer) is { IsEmpty: false } page)
        {
            packet.Write(page[(HeaderBytes + page[26])..]);
            if (page.Slice(HeaderBytes, page[26]).ContainsAnyExcept((byte)255))
                break;
        }

        return packet.ToArray();
    }

    /// <summary>The checksum of a page whose own field for it is zero.</summary>
    public static uint Crc(ReadOnlySpan<byte> page)
    {
        uint crc = 0;
        foreach (byte value in page)
            crc = crc << 8 ^ CrcTable[crc >> 24 ^ value];
        return crc;
    }

    /// <summary>Empty unless a whole page with the right checksum starts here.</summary>
    private static Span<byte> ReadPage(Stream stream, Span<byte> buffer)
    {
        if (!Fill(stream, buffer[..HeaderBytes]) || !buffer.StartsWith("OggS"u8))
            return [];
        var sizes = buffer.Slice(HeaderBytes, buffer[26]);
        if (!Fill(stream, sizes))
            return [];
        int length = HeaderBytes + sizes.Length;
        foreach (byte size in sizes)
            length += size;
        if (!Fill(stream, buffer[(HeaderBytes + sizes.Length)..length]))
            return [];
        uint stated = BinaryPrimitives.ReadUInt32LittleEndian(buffer[22..]);
        buffer.Slice(22, 4).Clear();
        return Crc(buffer[..length]) == stated ? buffer[..length] : [];
    }

    private static long NextCapture(Stream stream, long from, Span<byte> buffer)
    {
        const int Step = 4096;
        for (long at = from; at < stream.Length; at += Step)
        {
            stream.Position = at;
            int read = stream.ReadAtLeast(buffer[..(Step + 3)], Step + 3, throwOnEndOfStream: false);
            if (buffer[..read].IndexOf("OggS"u8) is >= 0 and var offset)
                return at + offset;
        }

        return stream.Length;
    }

    private static bool Fill(Stream stream, Span<byte> bytes) =>
        stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length;

    private static uint CrcOfByte(int value)
    {
        uint remainder = (uint)value << 24;
        for (int bit = 0; bit < 8; bit++)
            remainder = remainder << 1 ^ (remainder >> 31) * 0x04C1_1DB7;
        return remainder;
    }
}
