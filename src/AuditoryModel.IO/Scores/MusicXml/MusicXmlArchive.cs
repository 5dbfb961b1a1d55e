using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Xml;

namespace AuditoryModel.IO;

/// <summary>Takes the score out of an .mxl file, which is a zip archive.</summary>
internal static class MusicXmlArchive
{
    private const string Container = "META-INF/container.xml";
    private const int MaxContainerBytes = 1 << 20;
    private const int NameLengthOffset = 26;
    private const int NameOffset = 30;

    /// <summary>The container may come after a long score, so the first entry's name counts too.</summary>
    public static bool Begins(ReadOnlySpan<byte> head)
    {
        if (head.Length < NameOffset || !head.StartsWith("PK\x03\x04"u8))
            return false;
        head = head[..Math.Min(head.Length, ScoreFile.HeadBytes)];
        int length = Math.Min(BinaryPrimitives.ReadUInt16LittleEndian(head[NameLengthOffset..]), head.Length - NameOffset);
        return IsScoreName(Encoding.UTF8.GetString(head.Slice(NameOffset, length)))
            || head.IndexOf("META-INF/container.xml"u8) >= 0
            || head.IndexOf("vnd.recordare.musicxml"u8) >= 0;
    }

    public static byte[] Unpack(byte[] bytes)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            string? path = archive.GetEntry(Container) is { } container
                ? BadInputException.About(Container, () => RootPath(container))
                : null;

            // A name beyond ASCII is often stored in another encoding than the container's.
            var score = (path is null ? null : archive.GetEntry(path))
                ?? archive.Entries.FirstOrDefault(entry => IsScoreName(entry.FullName))
                ?? throw new BadInputException("is a zip archive with no MusicXML score in it");
            return Inflate(score, Limits.MaxScoreBytes);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new BadInputException("is a damaged .mxl archive; export the score again", error);
        }
    }

    private static bool IsScoreName(string name) =>
        name.EndsWith(".musicxml", StringComparison.OrdinalIgnoreCase)
        || (name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) && !name.Contains('/') && name != "[Content_Types].xml");

    /// <summary>The first root file is the score.</summary>
    private static string? RootPath(ZipArchiveEntry container)
    {
        try
        {
            using var xml = new XmlCursor(Inflate(container, MaxContainerBytes));
            return xml.Children("rootfiles").SelectMany(_ => xml.Children("rootfile")).Any() ? xml.Attribute("full-path") : null;
        }
        catch (XmlException error)
        {
            throw XmlCursor.Refusal(error);
        }
    }

    /// <summary>Reads no more than the stated length, whatever the data would unpack to.</summary>
    private static byte[] Inflate(ZipArchiveEntry entry, int maxBytes)
    {
        if (entry.Length < 0 || entry.Length > maxBytes)
            throw new BadInputException(Invariant($"unpacks to more than the limit of {maxBytes >> 20} MB"));
        byte[] bytes = new byte[entry.Length];
        using var stream = entry.Open();
        stream.ReadExactly(bytes);
        return Crc32(bytes) == entry.Crc32 ? bytes : throw new InvalidDataException();
    }

    /// <summary>ZipArchive does not check it, and a changed digit is still good XML.</summary>
    private static uint Crc32(byte[] bytes)
    {
        const uint Polynomial = 0xEDB88320;
        Span<uint> table = stackalloc uint[256];
        for (int index = 0; index < table.Length; index++)
        {
            table[index] = (uint)index;
            for (int bit = 0; bit < 8; bit++)
                table[index] = (table[index] >> 1) ^ ((table[index] & 1) * Polynomial);
        }

        uint crc = uint.MaxValue;
        foreach (byte value in bytes)
            crc = (crc >> 8) ^ table[(byte)(crc ^ value)];
        return ~crc;
    }
}
