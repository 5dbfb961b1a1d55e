namespace AuditoryModel;

/// <summary>
/// The greatest cosine similarity between a sound's pitch-class spectrum and that of a harmonic tone, over all
/// transpositions of the tone (Milne 2013). Notes are given harmonics whatever their timbre, and those of a recording are
/// found first.
/// </summary>
public sealed record Milne : Model
{
    private PitchClassCircle circle = new(harmonics: 11, rolloff: 0.75, spreadCents: 6.83);

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("milne"), ModelFamily.Chord, Direction.Consonant, "none",
        "1 for one note, 0.70 for a major triad, and 0 for noise", "Milne 2013");

    /// <summary>The harmonics of each note and of the template; 11 by default.</summary>
    public int Harmonics { get => circle.Harmonics; init => circle = new(value, Rolloff, SpreadCents); }

    /// <summary>Harmonic n has the weight n to the minus this; 0.75 by default.</summary>
    public double Rolloff { get => circle.Rolloff; init => circle = new(Harmonics, value, SpreadCents); }

    /// <summary>The standard deviation of the Gaussian that spreads each partial; 6.83 cents by default.</summary>
    public double SpreadCents { get => circle.SpreadCents; init => circle = new(Harmonics, Rolloff, value); }

    internal override double Read(PartialSet partials)
    {
        Span<Fundamental> notes = stackalloc Fundamental[partials.FundamentalsHz?.Length ?? Fundamentals.Most];
        if (partials.FundamentalsHz is not { } writtenHz)
            return Similarity(notes[..Fundamentals.Find(partials.Merged, notes)]);

        var notesHz = DistinctNotes.Of(writtenHz, stackalloc double[writtenHz.Length]);
        for (int t = 0; t < notesHz.Length; t++)
            notes[t] = new(notesHz[t], Salience: 1);
        return Similarity(notes[..notesHz.Length]);
    }

    /// <summary>Whether the last note has the pitch class of an earlier one, to the circle's resolution.</summary>
    private static bool EndsInRepeat(ReadOnlySpan<Fundamental> notes)
    {
        foreach (var earlier in notes[..^1])
        {
            if (Math.Abs(Math.IEEERemainder(Cents.FromRatio(notes[^1].Hz / earlier.Hz), 1200)) < 0.5)
                return true;
        }

        return false;
    }

    private static double MatchAt(ReadOnlySpan<double> match, double ratio)
    {
        double octaves = Math.Log2(ratio);
        double place = match.Length * (octaves - Math.Floor(octaves));
        int bin = (int)place;
        return double.Lerp(match[bin % match.Length], match[(bin + 1) % match.Length], place - bin);
    }

    /// <summary>
    /// The chord's spectrum is a sum of templates, so its squared norm is the sum of the match at its own notes, and the
    /// template's is the match of one note with itself. The first note lies at bin 0.
    /// </summary>
    private double Similarity(ReadOnlySpan<Fundamental> notes)
    {
        if (notes.IsEmpty)
            return 0;

        Span<double> match = stackalloc double[PitchClassCircle.Bins];
        match.Clear();
        circle.AddNote(match, hz: 1, notes[0].Salience);
        double templateSquare = match[0] / notes[0].Salience;
        for (int t = 1; t < notes.Length; t++)
        {
            if (!EndsInRepeat(notes[..(t + 1)]))
                circle.AddNote(match, notes[t].Hz / notes[0].Hz, notes[t].Salience);
        }

        double chordSquare = 0;
        for (int t = 0; t < notes.Length; t++)
        {
            if (!EndsInRepeat(notes[..(t + 1)]))
                chordSquare += notes[t].Salience * MatchAt(match, notes[t].Hz / notes[0].Hz);
        }

        double peak = 0;
        foreach (double value in match)
            peak = Math.Max(peak, value);

        // Interpolation between bins can take the ratio just past 1.
        return Math.Min(1, peak / Math.Sqrt(templateSquare * chordSquare));
    }
}
