using System.Text;
using System.Text.Unicode;

namespace AuditoryModel.IO;

/// <summary>The one place where text files are decoded.</summary>
internal static class TextFile
{
    /// <summary>Whether a file begins as text does, in any encoding. Audio has control characters in its first bytes.</summary>
    public static bool Begins(ReadOnlySpan<byte> head) =>
        !Peek(head).Any(c => c < ' ' && !char.IsWhiteSpace(c) && c != '\u001A');

    /// <summary>The start of any file as text, unchecked and without a byte-order mark.</summary>
    public static string Peek(ReadOnlySpan<byte> head) =>
        EncodingOf(head).GetString(head is [0xEF, 0xBB, 0xBF, ..] ? head[3..] : head).TrimStart('\uFEFF');

    public static string Read(string path) => Decode(InputFile.ReadAll(path, Limits.MaxTextBytes));

    /// <param name="bytes">The file.</param>
    /// <param name="onGuess">Told where a file that does not mark its code page had to be guessed at.</param>
    public static string Decode(byte[] bytes, Action<string>? onGuess)
    {
        string text = Decode(bytes);
        if (onGuess is not null && EncodingOf(bytes).IsSingleByte)
        {
            int line = 1 + text.AsSpan(0, Math.Max(0, text.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F'))).Count('\n');
            onGuess(Invariant(
                $"is not UTF-8 and was read as Windows-1252; if line {line} or others look wrong, save it as UTF-8"));
        }

        return text;
    }

    /// <summary>
    /// Follows a byte-order mark; without one, recognises UTF-16 by its zero bytes and takes what is not valid UTF-8 for
    /// Windows-1252, which covers Latin-1. Line ends become <c>\n</c>.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        // DOS programs end a file with Ctrl-Z.
        string text = EncodingOf(bytes).GetString(bytes).TrimStart('\uFEFF').TrimEnd('\0', '\u001A');
        if (text.StartsWith("PK\u0003\u0004", StringComparison.Ordinal))
            throw new BadInputException("is a workbook or archive, not text");
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new BadInputException("is not a text file")
            : text.Replace("\r\r\n", "\n", StringComparison.Ordinal).Replace("\r\n", "\n", StringComparison.Ordinal)
                .Replace('\r', '\n');
    }

    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [> 0, 0, _, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, > 0, 0, _, ..] => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };
}
