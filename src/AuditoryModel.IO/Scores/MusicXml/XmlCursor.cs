using System.Globalization;
using System.Text;
using System.Xml;

namespace AuditoryModel.IO;

/// <summary>Walks through the elements of a score once, in bounded memory. It resolves no entity and reads no DTD.</summary>
internal sealed class XmlCursor : IDisposable
{
    private const int MaxDepth = 64;
    private const int MaxAttributes = 256;
    private const int MaxTagBytes = 1 << 20;
    private const int MaxTextLength = 1000;

    private readonly XmlReader reader;
    private int kept;

    /// <summary>Starts at the root element.</summary>
    public XmlCursor(byte[] bytes)
    {
        RefuseLongTags(bytes);
        var text = Decode(bytes);
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            CheckCharacters = false,
            CloseInput = true,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
            IgnoreWhitespace = true,
        };

        // XML forbids blank lines before its declaration, but pasted scores have them.
        while (text.Peek() is ' ' or '\t' or '\r' or '\n')
            settings.LineNumberOffset += text.Read() == '\n' ? 1 : 0;
        reader = XmlReader.Create(text, settings);
        reader.MoveToContent();
    }

    public string Name => reader.LocalName;

    /// <summary>
    /// Decodes by the first bytes, not by the declaration, which editors leave stale. All that is read from a score is
    /// ASCII, so every code page can pass for UTF-8.
    /// </summary>
    public static StreamReader Decode(byte[] bytes)
    {
        var unmarked = bytes switch
        {
            [_, 0, 0, 0, ..] => Encoding.UTF32,
            [_, 0, ..] => Encoding.Unicode,
            [0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        return new(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 14);
    }

    public static BadInputException Refusal(XmlException error)
    {
        string cause = error.Message.Replace(Invariant($" Line {error.LineNumber}, position {error.LinePosition}."), "");
        return new(Invariant($"line {Math.Max(1, error.LineNumber)}: damaged XML: {Brief(cause, 160).TrimEnd('.')}"), error);
    }

    public BadInputException Refusal(string cause) => new(Invariant($"line {((IXmlLineInfo)reader).LineNumber}: {cause}"));

    /// <summary>Counts one more thing that stays in memory.</summary>
    public void Keep()
    {
        if (++kept > Limits.MaxScoreNotes)
            throw Refusal(Invariant($"more than the limit of {Limits.MaxScoreNotes} notes, measures and tempos"));
    }

    /// <summary>Stops at each child of this element, and gives its name. What the caller leaves unread is passed over.</summary>
    public IEnumerable<string> Children()
    {
        if (reader.IsEmptyElement)
            yield break;
        int depth = reader.Depth;
        while (Advance() && reader.Depth > depth)
        {
            if (reader.NodeType == XmlNodeType.Element && reader.Depth == depth + 1)
                yield return reader.LocalName;
        }
    }

    public IEnumerable<string> Children(string name) => Children().Where(child => child == name);

    /// <summary>Refuses anything after the root, such as a second score.</summary>
    public void ReadToEnd() => reader.Read();

    public string? Attribute(string name) => reader.GetAttribute(name)?.Trim();

    public double? NumberAttribute(string name, double low, double high) =>
        Attribute(name) is { Length: > 0 } text ? Parse(text, name, low, high) : null;

    public string Text()
    {
        string text = "";
        if (reader.IsEmptyElement)
            return text;
        int depth = reader.Depth;
        while (Advance() && reader.Depth > depth)
        {
            if (text.Length < MaxTextLength)
                text += reader.Value;
        }

        return text.Trim();
    }

    public double Number(double low, double high) => Parse(Text(), Name, low, high);

    public int Integer(int low, int high)
    {
        double number = Number(low, high);
        return double.IsInteger(number) ? (int)number : throw Refusal(Invariant($"{Name} must be a whole number, not {number}"));
    }

    public double Parse(string text, string name, double low, double high) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value >= low && value <= high
            ? value
            : throw Refusal(Invariant($"{name} must be a number from {low:0.###} to {high:0.###}, not '{Brief(text, 20)}'"));

    public void Dispose() => reader.Dispose();

    private static string Brief(string text, int length) =>
        string.Concat(text.Take(length).Select(letter => char.IsControl(letter) || char.IsSeparator(letter) ? ' ' : letter));

    /// <summary>The reader holds a whole tag in memory, and takes quadratic time over its attributes.</summary>
    private static void RefuseLongTags(ReadOnlySpan<byte> bytes)
    {
        for (int start = 0; bytes.Length - start > MaxTagBytes;)
        {
            int last = bytes.Slice(start, MaxTagBytes).LastIndexOf((byte)'<');
            if (last < 0)
            {
                int line = 1 + bytes[..(start + MaxTagBytes)].Count((byte)'\n');
                throw new BadInputException(Invariant($"line {line}: a tag or text is longer than {MaxTagBytes >> 20} MB"));
            }

            start += last + 1;
        }
    }

    private bool Advance()
    {
        bool isMore = reader.Read();
        if (reader.Depth > MaxDepth)
            throw Refusal(Invariant($"elements are nested more than {MaxDepth} deep"));
        if (reader.AttributeCount > MaxAttributes)
            throw Refusal(Invariant($"an element has more than {MaxAttributes} attributes"));
        return isMore;
    }
}
