namespace AuditoryModel;

/// <summary>
/// Erlich's harmonic entropy: how uncertain it is which ratio n/d an interval stands for, when each is weighted by
/// <c>1/√(n·d)</c> and by a Gaussian of its distance. A chord has the mean over its pairs of notes.
/// </summary>
public sealed record HarmonicEntropy : Model
{
    private TenneySeries series = new(mostProduct: 10_000);

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("harmonic-entropy"), ModelFamily.Chord, Direction.Dissonant, "nat",
        "3.32 for an octave, 4.12 for a fifth, 4.67 for a semitone", "Erlich 1997");

    /// <inheritdoc/>
    public override string Needs => "two written notes or more, or notes held in a recording";

    /// <summary>The greatest n·d of the ratios, from 100 to 100,000; 10,000 by default.</summary>
    public int MostProduct { get => series.MostProduct; init => series = new(value); }

    /// <summary>The standard deviation of the Gaussian, from 1 to 100 cents; by default 17.2, which is 1 %.</summary>
    public double SpreadCents
    {
        get;
        init => field = BadInputException.Within(value, 1, 100, "the spread", "cents");
    } = Cents.FromRatio(1.01);

    internal override ModelInput Input => NotesInput.Default;

    internal override double Read(double[] notesHz)
    {
        if (notesHz.Length < 2)
            return double.NaN;

        double sum = 0;
        for (int second = 1; second < notesHz.Length; second++)
        {
            for (int first = 0; first < second; first++)
                sum += series.Entropy(Math.Abs(Cents.FromRatio(notesHz[second] / notesHz[first])), SpreadCents);
        }

        return sum / (notesHz.Length * (notesHz.Length - 1) / 2);
    }
}
