using System.Xml;

namespace AuditoryModel.IO;

/// <summary>Reads MusicXML: partwise or timewise, plain or compressed.</summary>
internal static class MusicXmlScore
{
    private const string Partwise = "score-partwise";
    private const string Timewise = "score-timewise";

    public static bool Begins(ReadOnlySpan<byte> head)
    {
        if (MusicXmlArchive.Begins(head))
            return true;
        using var reader = XmlCursor.Decode(head.ToArray());
        var text = reader.ReadToEnd().AsSpan().TrimStart();
        return text.StartsWith('<')
            && (text.Contains(Partwise, StringComparison.Ordinal) || text.Contains(Timewise, StringComparison.Ordinal));
    }

    public static WrittenScore Read(byte[] bytes)
    {
        try
        {
            using var xml = new XmlCursor(MusicXmlArchive.Begins(bytes) ? MusicXmlArchive.Unpack(bytes) : bytes);
            var parts = xml.Name switch
            {
                Partwise => ReadPartwise(xml),
                Timewise => ReadTimewise(xml),
                _ => throw xml.Refusal($"the document is not a <{Partwise}> or <{Timewise}>"),
            };
            xml.ReadToEnd();
            return MusicXmlLayout.Of([.. parts.Select(part => part.Measures).Where(measures => measures.Count > 0)]);
        }
        catch (XmlException error)
        {
            throw XmlCursor.Refusal(error);
        }
    }

    private static List<MusicXmlPart> ReadPartwise(XmlCursor xml)
    {
        var parts = new List<MusicXmlPart>();
        foreach (string _ in xml.Children("part"))
        {
            parts.Add(NewPart(xml, parts.Count));
            foreach (string measure in xml.Children("measure"))
                parts[^1].ReadMeasure(xml.Attribute("number"));
        }

        return parts;
    }

    private static List<MusicXmlPart> ReadTimewise(XmlCursor xml)
    {
        var parts = new OrderedDictionary<string, MusicXmlPart>();
        foreach (var (index, _) in xml.Children("measure").Index())
        {
            string? number = xml.Attribute("number");
            foreach (var (place, _) in xml.Children("part").Index())
            {
                string id = xml.Attribute("id") ?? Invariant($"{place}");
                if (!parts.TryGetValue(id, out var part))
                    parts[id] = part = NewPart(xml, parts.Count);
                part.RestUntil(index);
                part.ReadMeasure(number);
            }
        }

        return [.. parts.Values];
    }

    private static MusicXmlPart NewPart(XmlCursor xml, int count)
    {
        const int MaxParts = 1000;
        return count < MaxParts ? new(xml) : throw xml.Refusal(Invariant($"more than the limit of {MaxParts} parts"));
    }
}
