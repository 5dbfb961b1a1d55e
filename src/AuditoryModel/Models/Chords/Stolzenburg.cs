namespace AuditoryModel;

/// <summary>
/// Smoothed logarithmic periodicity: the chord's period in periods of its bass, as a power of 2, averaged over the choice
/// of the note from which the others are tuned to simple fractions (Stolzenburg 2015).
/// </summary>
public sealed record Stolzenburg : Model
{
    private const double LeastTolerance = 0.001;

    // Within an octave, fractions of this denominator lie closer together than any tolerance.
    private const int MostDenominator = (int)(1 / LeastTolerance);

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("stolzenburg"), ModelFamily.Chord, Direction.Dissonant, "octave",
        "0 for an octave, 1 for a fifth, 2 for a major triad", "Stolzenburg 2015");

    /// <inheritdoc/>
    public override string Needs => "written notes or held recorded ones";

    /// <summary>How far a fraction may lie from a ratio, as a share of it, from 0.001 to 0.1; 0.011 by default.</summary>
    public double Tolerance
    {
        get;
        init => field = BadInputException.Within(value, LeastTolerance, 0.1, "the tolerance");
    } = 0.011;

    internal override ModelInput Input => NotesInput.Default;

    internal override double Read(double[] notesHz)
    {
        var distinctHz = DistinctNotes.Of(notesHz, stackalloc double[notesHz.Length]);
        double sum = 0;
        foreach (double referenceHz in distinctHz)
            sum += LogPeriod(distinctHz, referenceHz);
        return sum / distinctHz.Length;
    }

    /// <summary>
    /// Extends a least common multiple to a number, and returns the factor by which it grew. The multiple may pass any
    /// integer's range, so it is held as the highest power of each prime.
    /// </summary>
    private static int Include(Span<int> primePowers, int number)
    {
        int growth = 1;
        for (int prime = 2; number > 1; prime++)
        {
            int power = 1;
            for (; number % prime == 0; number /= prime)
                power *= prime;
            if (power <= primePowers[prime])
                continue;
            growth *= power / primePowers[prime];
            primePowers[prime] = power;
        }

        return growth;
    }

    private double LogPeriod(ReadOnlySpan<double> notesHz, double referenceHz)
    {
        Span<int> primePowers = stackalloc int[MostDenominator + 1];
        primePowers.Fill(1);
        var bass = Approximate(notesHz[0] / referenceHz);
        double period = (double)bass.Numerator / bass.Denominator;
        foreach (double hz in notesHz)
            period *= Include(primePowers, Approximate(hz / referenceHz).Denominator);
        return Math.Log2(period);
    }

    /// <summary>The simplest fraction near a ratio brought within the octave, taken back to its own octave.</summary>
    private (int Numerator, int Denominator) Approximate(double ratio)
    {
        int octaves = Math.ILogB(ratio);
        double reduced = Math.ScaleB(ratio, -octaves);
        int denominator = 1;
        while (Math.Abs(Math.Round(reduced * denominator) / denominator - reduced) > Tolerance * reduced)
            denominator++;

        int numerator = (int)Math.Round(reduced * denominator) << Math.Max(0, octaves);
        denominator <<= Math.Max(0, -octaves);
        int sharedTwos = int.TrailingZeroCount(numerator | denominator);
        return (numerator >> sharedTwos, denominator >> sharedTwos);
    }
}
