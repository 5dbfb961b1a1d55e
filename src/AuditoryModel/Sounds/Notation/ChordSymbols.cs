using System.Text.RegularExpressions;

namespace AuditoryModel;

/// <summary>Chord symbols: a root, in octave 4 unless one is given before a colon, a quality and a bass.</summary>
internal sealed partial class ChordSymbols(NoteReader reader, ICollection<string> doubts)
{
    private const int MaxLength = 80;

    /// <summary>The notes of a symbol, spelled from its root; null if the text is not a symbol.</summary>
    public List<Note>? Notes(string text)
    {
        if (text.Length > MaxLength)
            return null;
        int colon = text.IndexOf(':', StringComparison.Ordinal);
        if (colon >= 0)
            return Notes(text[..colon], text[(colon + 1)..], hasColon: true);

        // An accidental belongs to the root where it can: Cb9/E is on C flat.
        return reader.NameLengths(text)
            .Where(length => length == text.Length || text[length] is not ('b' or '#' or '♭' or '♯'))
            .Select(length => Notes(text[..length], text[length..], hasColon: false))
            .FirstOrDefault(notes => notes is not null);
    }

    private List<Note>? Notes(string rootName, string rest, bool hasColon)
    {
        int slash = rest.LastIndexOf('/');
        bool isSixNine = slash > 0 && rest[slash - 1] == '6' && rest[(slash + 1)..].StartsWith('9')
            && !(hasColon && rest[..slash] is "maj6" or "min6");
        string? bassName = slash < 0 || isSixNine ? null : rest[(slash + 1)..];
        string quality = bassName is null ? rest : rest[..slash];

        // Without a colon or a bass a bare number is an octave, even one too high to hear.
        bool isBare = !hasColon && quality.All(char.IsAsciiDigit);
        if (isBare && bassName is null && quality is not ("11" or "13" or "69"))
            return null;
        var degrees = isBare && quality.Length == 0 ? Degree.ParseAll("1 3 5") : Degrees(quality, hasColon);
        if (degrees is not { Count: > 0 } || (reader.WithOctave(rootName) ?? reader.WithoutOctave(rootName)) is not { } root)
            return null;
        var notes = degrees.ConvertAll(degree => degree.Above(root));
        if (bassName is null)
            return notes;

        bool takesDegree = hasColon || quality.Length == 0;
        if (takesDegree && bassName == "1" && degrees[0] == new Degree(1))
            return notes;
        var bass = takesDegree && BassDegree().IsMatch(bassName)
            ? Degree.Parse(bassName).Above(root)
            : reader.WithoutOctave(bassName);
        return bass is { } note ? [note.FirstAbove(root.Midi - 13), .. notes] : null;
    }

    private List<Degree>? Degrees(string quality, bool hasColon)
    {
        var leadSheet = LeadSheet.Degrees(quality);
        if (hasColon && HarteLabel.Degrees(quality) is { } harte)
        {
            if (leadSheet is null || leadSheet.SequenceEqual(harte) || !CommonChord().IsMatch(LeadSheet.Plain(quality)))
                return harte;
            doubts.Add($"for Harte's meaning of {quality}, write ({string.Join(',', harte)}) after the colon");
            return leadSheet;
        }

        if (leadSheet is null)
            return null;
        if (quality is "Δ" or "∆" or "△" or "^")
            doubts.Add($"{quality} is the triad, and {quality}7 the major seventh chord");
        if (LeadSheet.Plain(quality) is "13" or "maj13")
            doubts.Add($"a thirteenth chord leaves out the eleventh, which {quality}add11 has");
        return leadSheet;
    }

    [GeneratedRegex($@"^{Degree.Pattern}\z")]
    private static partial Regex BassDegree();

    /// <summary>Names in which brackets change nothing, even after a colon: C:maj(9) is Cmaj9.</summary>
    [GeneratedRegex(@"^((maj|m)?[679]|dim7|aug7|7[b#][59]|maj7#5|m7b5)\z")]
    private static partial Regex CommonChord();
}
