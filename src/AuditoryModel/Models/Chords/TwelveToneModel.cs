namespace AuditoryModel;

/// <summary>
/// A model of notes in whole semitones. These are counted from the bass, so any pitch standard will do, and so will
/// just and meantone chords.
/// </summary>
public abstract record TwelveToneModel : Model
{
    private protected TwelveToneModel()
    {
    }

    /// <summary>How far each interval of the chord may lie from whole semitones, up to 49 cents; 40 by default.</summary>
    public double ToleranceCents
    {
        get;
        init => field = BadInputException.Within(value, 0.01, 49, "the tolerance", "cents");
    } = 40;

    /// <inheritdoc/>
    public override string Needs =>
        Invariant($"written notes or held recorded ones, with intervals within {ToleranceCents} cents of whole semitones");

    internal sealed override ModelInput Input => NotesInput.Default;

    internal sealed override double Read(double[] notesHz)
    {
        Span<int> semitones = stackalloc int[notesHz.Length];
        double bassHz = notesHz.Min();
        double flattestCents = 0;
        double sharpestCents = 0;
        for (int t = 0; t < notesHz.Length; t++)
        {
            double cents = Cents.FromRatio(notesHz[t] / bassHz);
            semitones[t] = (int)Math.Round(cents / 100);
            flattestCents = Math.Min(flattestCents, cents - 100 * semitones[t]);
            sharpestCents = Math.Max(sharpestCents, cents - 100 * semitones[t]);
        }

        // Rounding must not refuse an interval that lies just on the limit.
        return sharpestCents - flattestCents <= ToleranceCents + 1e-9 ? Rate(semitones) : double.NaN;
    }

    /// <summary>The value for notes in any order, as semitones above the bass.</summary>
    private protected abstract double Rate(ReadOnlySpan<int> semitones);
}
