namespace AuditoryModel;

/// <summary>Reads the tokens of one chord in order, as docs/chords.md describes them.</summary>
internal sealed class ChordParser
{
    private const int MaxLength = 1 << 16;
    private const string MidiPrefix = "midi:";

    private readonly List<(double Hz, Note? Note)> tones = [];
    private readonly List<string> doubts = [];
    private readonly Func<Note, double> tuning;
    private readonly NoteReader reader;
    private readonly ChordSymbols symbols;

    public ChordParser(Func<Note, double> tuning, NoteNames names)
    {
        this.tuning = tuning;
        reader = new(names);
        symbols = new(reader, doubts);
    }

    /// <summary>What else the writer may have meant.</summary>
    public IEnumerable<string> Doubts => doubts.Concat(reader.Doubts()).Distinct();

    public List<(double Hz, Note? Note)> Parse(string text)
    {
        BadInputException.Within(text.Length, 0, MaxLength, "the length of a chord", "characters");
        text = ChordText.PlainSpaces(text).Replace('−', '-').Trim();
        bool isMidi = text.StartsWith(MidiPrefix, StringComparison.OrdinalIgnoreCase);
        if (isMidi)
            text = text[MidiPrefix.Length..].Trim();
        bool isList = text is ['[', .., ']'] or ['(', .., ')'] or ['{', .., '}'];
        if (isList)
            text = text[1..^1].Replace("'", "", StringComparison.Ordinal).Replace("\"", "", StringComparison.Ordinal);

        string[] tokens = [.. ChordText.Tokens(text)];
        if (tokens.Length == 0)
            throw new BadInputException("the chord is empty; write tones such as \"C4 E4 G4\"");
        if (!isMidi)
        {
            CheckForKeys(tokens, isList);
            tokens = HyphenFlats.Respell(tokens, doubts);
        }

        foreach (string token in tokens)
        {
            if (isMidi)
                AddKey(token);
            else if (tones.Count == 0 || !token.Equals("Hz", StringComparison.OrdinalIgnoreCase))
                Add(token, isAlone: tokens.Length == 1);
        }

        return tones;
    }

    private void CheckForKeys(string[] tokens, bool isList)
    {
        if (isList && tokens.All(token => ChordText.Number(token) <= 127))
        {
            string numbers = string.Join(' ', tokens);
            throw new BadInputException($"a list of small numbers is ambiguous: write \"midi:{numbers}\" for keys, or add Hz");
        }

        if (tokens.Length > 1 && tokens.All(token => token.Length <= 2 && token.All(char.IsAsciiDigit)))
            doubts.Add($"the numbers are in Hz; for MIDI keys write \"midi:{string.Join(' ', tokens)}\"");
    }

    private void AddKey(string token)
    {
        if (ChordText.Number(token) is not (<= 127 and var key))
            throw new BadInputException($"'{token}' is not a MIDI key from 0 to 127");
        var note = Note.FromMidi((int)Math.Round(key));
        Add(note, 100 * (key - note.Midi));
    }

    private void Add(string token, bool isAlone)
    {
        if (isAlone && token[^1] is '6' or '7' or '9' && reader.WithOctave(token) is not null)
            doubts.Add($"{token} is one note, and the chord is {token[..^1]}:{token[^1]}");
        if (isAlone && reader.WithoutOctave(token) is not null)
        {
            doubts.Add($"a name alone is its major chord, and the note is {token}4");
            token += ":maj";
        }

        if (TryAddNote(token) || TryAddSymbol(token) || TryAddNumber(token) || TryAddRatioChord(token))
            return;
        if (ChordText.SplitAtDashes(token) is { Length: > 1 } parts && HyphenFlats.Respell(parts, doubts).All(TryAddNote))
            return;
        throw new BadInputException(token is "N" or "N.C."
            ? $"'{token}' marks the absence of a chord, so it has no tones"
            : $"'{token}' is not a tone; write a note (C4, F#3, Bb2+14c), a frequency (440), "
                + "a ratio (3/2, 4:5:6), cents (+700c) or a chord (Cm7, C7(b9)/E, C:min7/b3)");
    }

    private bool TryAddNote(string token)
    {
        var (head, cents) = ChordText.SplitCents(token);
        if (reader.WithOctave(head) is { } note)
        {
            Add(note, cents ?? 0);
            return true;
        }

        if (reader.WithoutOctave(head) is not { } name)
            return false;
        doubts.Add("a note without an octave is the next above the one before, starting in octave 4");
        if (tones is [.., var (hz, previous)])
        {
            BadInputException.Within(hz, Limits.MinToneHz, Limits.MaxToneHz, "a tone", "Hz");
            name = name.FirstAbove((previous ?? Note.Nearest(hz).Note).Midi);
        }

        Add(name, cents ?? 0);
        return true;
    }

    private bool TryAddSymbol(string token)
    {
        if (symbols.Notes(token) is not { } notes)
            return false;
        foreach (var note in notes)
            Add(note, 0);
        return true;
    }

    private bool TryAddNumber(string token)
    {
        var (head, cents) = ChordText.SplitCents(token);
        double shift = Cents.ToRatio(cents ?? 0);
        if (ChordText.Hertz(head) is { } hz)
        {
            Add(hz * shift, null);
        }
        else if (head.Length == 0 && cents is not null)
        {
            if (tones.Count == 0)
                throw new BadInputException($"'{token}' is an interval and needs a first tone, as in \"A4 {token}\"");
            Add(tones[0].Hz * shift, null);
        }
        else if (ChordText.Ratio(head) is { } ratio)
        {
            // In "1/1 5/4" the unison is the first tone itself.
            bool isFirstTone = tones.Count == 0 && ratio * shift == 1;
            double firstHz = FirstHz();
            if (!isFirstTone)
                Add(firstHz * ratio * shift, null);
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <summary>The smallest term is the first tone, so 3:2 and 2:3 are the same fifth.</summary>
    private bool TryAddRatioChord(string token)
    {
        var terms = token.Split(':').Select(term => ChordText.Number(term) ?? 0).ToList();
        double smallest = terms.Min();
        if (terms.Count < 2 || smallest <= 0)
            return false;
        double firstHz = FirstHz();
        terms.Remove(smallest);
        foreach (double term in terms)
            Add(firstHz * term / smallest, null);
        return true;
    }

    private double FirstHz()
    {
        if (tones.Count == 0)
        {
            doubts.Add("the intervals stand on C4, as no tone comes before them");
            Add(new Note('C', 0, 4), 0);
        }

        return tones[0].Hz;
    }

    private void Add(Note note, double cents) => Add(tuning(note) * Cents.ToRatio(cents), note);

    private void Add(double hz, Note? note)
    {
        if (tones.Count == Limits.MaxTones)
            throw new BadInputException(Invariant($"a chord may have at most {Limits.MaxTones} tones"));
        tones.Add((hz, note));
    }
}
