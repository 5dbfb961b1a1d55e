namespace AuditoryModel;

/// <summary>
/// How far the match between a sound's pitch-class spectrum and that of a harmonic tone, over all transpositions of the tone,
/// is from uniform (Harrison and Pearce 2018). Notes are given harmonics whatever their timbre, and those of a recording are
/// found first. Revision 1 takes a recording's own partials instead.
/// </summary>
public sealed record Harmonicity : Model
{
    private PitchClassCircle circle = new(harmonics: 11, rolloff: 0.75, spreadCents: 6.83);

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("harmonicity"), ModelFamily.Harmonicity, Direction.Consonant, "bit",
        Revision == 1
            ? "from notes, 1.56 for one and 0.93 for a major triad; bright audio scores lower, and noise 0"
            : "1.56 for one note, 0.93 for a major triad, and 0 for noise",
        "Harrison and Pearce 2018");

    /// <summary>The harmonics of each note and of the template; 11 by default.</summary>
    public int Harmonics { get => circle.Harmonics; init => circle = new(value, Rolloff, SpreadCents); }

    /// <summary>
    /// Harmonic n has the weight n to the minus this, and in revision 1 a measured partial its amplitude to this;
    /// 0.75 by default.
    /// </summary>
    public double Rolloff { get => circle.Rolloff; init => circle = new(Harmonics, value, SpreadCents); }

    /// <summary>The standard deviation of the Gaussian that spreads each partial; 6.83 cents by default.</summary>
    public double SpreadCents { get => circle.SpreadCents; init => circle = new(Harmonics, Rolloff, value); }

    internal override int NewestRevision => 2;

    internal override ModelInput Input => Revision == 1 ? PartialsInput.Peaks : PartialsInput.Default;

    internal override double Read(PartialSet partials)
    {
        Span<double> match = stackalloc double[PitchClassCircle.Bins];
        match.Clear();
        if (partials.FundamentalsHz is { } notes)
        {
            for (int t = 0; t < notes.Length; t++)
                AddNote(match, notes, t, salience: 1);
        }
        else if (Revision > 1)
        {
            AddFoundNotes(match, partials.Merged);
        }
        else
        {
            for (int i = 0; i < partials.Count; i++)
                circle.AddPartial(match, partials.Hz[i], Math.Pow(partials.Amplitude[i], Rolloff));
        }

        return PitchClassCircle.Divergence(match);
    }

    /// <summary>Whether an earlier note has the same pitch class, to the circle's resolution.</summary>
    private static bool Repeats(ReadOnlySpan<double> notesHz, int index)
    {
        for (int earlier = 0; earlier < index; earlier++)
        {
            if (Math.Abs(Math.IEEERemainder(Cents.FromRatio(notesHz[index] / notesHz[earlier]), 1200)) < 0.5)
                return true;
        }

        return false;
    }

    private void AddFoundNotes(Span<double> match, PartialSet partials)
    {
        Span<Fundamental> found = stackalloc Fundamental[Fundamentals.Most];
        Span<double> notesHz = stackalloc double[Fundamentals.Most];
        int count = Fundamentals.Find(partials, found);
        for (int t = 0; t < count; t++)
        {
            notesHz[t] = found[t].Hz;
            AddNote(match, notesHz, t, found[t].Salience);
        }
    }

    private void AddNote(Span<double> match, ReadOnlySpan<double> notesHz, int index, double salience)
    {
        if (!Repeats(notesHz, index))
            circle.AddNote(match, notesHz[index], salience);
    }
}
