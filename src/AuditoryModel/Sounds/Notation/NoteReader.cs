using System.Text.RegularExpressions;

namespace AuditoryModel;

/// <summary>Reads the note names of one chord, and keeps track of those that have a second meaning.</summary>
internal sealed partial class NoteReader(NoteNames names)
{
    private bool hasGermanName;
    private bool hasEsOrAs;
    private bool hasPlainB;
    private bool hasSolfegeOctave;

    private enum Language { English, German, Solfege }

    /// <summary>What else the accepted names could mean, if anything.</summary>
    public IEnumerable<string> Doubts()
    {
        if (hasEsOrAs || (hasGermanName && hasPlainB))
            yield return "for German names, where Es, As and B are flats, use --note-names german";
        if (hasSolfegeOctave)
            yield return "do4 is middle C here, which French usage calls do3";
    }

    /// <summary>The lengths of the names with which the text starts, longest first.</summary>
    public IEnumerable<int> NameLengths(string text) =>
        Enumerable.Range(1, Math.Min(text.Length, 7)).Reverse().Where(length => Spell(text[..length]) is not null);

    /// <summary>A name with an octave.</summary>
    public Note? WithOctave(string text)
    {
        foreach (int length in NameLengths(text))
        {
            if (!Note.TryReadOctave(text.AsSpan(length), out int octave))
                continue;
            hasSolfegeOctave |= Spell(text[..length])?.Language == Language.Solfege;
            return WithoutOctave(text[..length])!.Value with { Octave = octave };
        }

        return null;
    }

    /// <summary>A name alone, placed in octave 4.</summary>
    public Note? WithoutOctave(string text)
    {
        if (Spell(text) is not var (note, language))
            return null;
        hasGermanName |= language == Language.German;
        if (language == Language.English)
        {
            hasEsOrAs |= text is ['E' or 'e' or 'A' or 'a', 's', ..];
            hasPlainB |= text is "B" or "b";
        }

        return note;
    }

    private (Note Note, Language Language)? Spell(string name)
    {
        if (names == NoteNames.German && name.ToLowerInvariant() is "es" or "as" or "b")
            return (new(char.ToUpperInvariant(name[0]), -1, 4), Language.German);
        if (name.Length > 0 && Note.ReadSpelling(name, out char letter, out int sharps) == name.Length)
            return (new(letter, sharps, 4), Language.English);

        string lower = name.ToLowerInvariant();
        if (German().IsMatch(lower))
        {
            int count = lower.Count(c => c == 's');
            char germanLetter = lower[0] == 'h' ? 'B' : char.ToUpperInvariant(lower[0]);
            return (new(germanLetter, lower.Contains('i') ? count : -count, 4), Language.German);
        }

        var syllable = Syllable().Match(lower);
        if (!syllable.Success)
            return null;
        char english = syllable.Value[0] switch
        {
            'd' or 'u' => 'C',
            'r' => 'D',
            'm' => 'E',
            'f' => 'F',
            'l' => 'A',
            _ => syllable.Value.StartsWith("so", StringComparison.Ordinal) ? 'G' : 'B',
        };
        string spelled = english + name[syllable.Length..];
        return !spelled.Contains('s') && Note.ReadSpelling(spelled, out _, out sharps) == spelled.Length
            ? (new(english, sharps, 4), Language.Solfege)
            : null;
    }

    [GeneratedRegex(@"^(h|[a-h]((is){1,2}|(es){1,2})|[ae]ses|asas)\z")]
    private static partial Regex German();

    [GeneratedRegex("^(d[oó]|ut|r[eé]|mi|f[aá]|sol?|l[aá]|[st]i)")]
    private static partial Regex Syllable();
}
