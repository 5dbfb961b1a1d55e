namespace AuditoryModel;

/// <summary>
/// How far the match between a sound's pitch-class spectrum and that of a harmonic tone, over all transpositions of the tone,
/// is from uniform (Harrison and Pearce 2018). Notes are given harmonics whatever their timbre; a recording brings its own.
/// </summary>
public sealed record Harmonicity : Model
{
    private PitchClassCircle circle = new(harmonics: 11, rolloff: 0.75, spreadCents: 6.83);

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        "harmonicity", ModelFamily.Harmonicity, Direction.Consonant, "bit",
        "from notes, 1.56 for one and 0.93 for a major triad; bright audio scores lower, and noise 0",
        "Harrison and Pearce 2018");

    /// <summary>The harmonics of each note and of the template; 11 by default.</summary>
    public int Harmonics { get => circle.Harmonics; init => circle = new(value, Rolloff, SpreadCents); }

    /// <summary>
    /// Harmonic n has the weight n to the minus this, and a measured partial its amplitude to this; 0.75 by default.
    /// </summary>
    public double Rolloff { get => circle.Rolloff; init => circle = new(Harmonics, value, SpreadCents); }

    /// <summary>The standard deviation of the Gaussian that spreads each partial; 6.83 cents by default.</summary>
    public double SpreadCents { get => circle.SpreadCents; init => circle = new(Harmonics, Rolloff, value); }

    internal override double Read(PartialSet partials)
    {
        Span<double> match = stackalloc double[PitchClassCircle.Bins];
        match.Clear();
        if (partials.FundamentalsHz is { } notes)
        {
            for (int t = 0; t < notes.Length; t++)
            {
                for (int n = 1; n <= Harmonics && !Repeats(notes, t); n++)
                    circle.Add(match, notes[t] * Cents.ToRatio(PitchClassCircle.HarmonicCents(n)), Math.Pow(n, -Rolloff));
            }
        }
        else
        {
            for (int i = 0; i < partials.Count; i++)
                circle.Add(match, partials.Hz[i], Math.Pow(partials.Amplitude[i], Rolloff));
        }

        return PitchClassCircle.Divergence(match);
    }

    /// <summary>Whether an earlier note has the same pitch class, to the circle's resolution.</summary>
    private static bool Repeats(double[] notesHz, int index)
    {
        for (int earlier = 0; earlier < index; earlier++)
        {
            if (Math.Abs(Math.IEEERemainder(Cents.FromRatio(notesHz[index] / notesHz[earlier]), 1200)) < 0.5)
                return true;
        }

        return false;
    }
}
