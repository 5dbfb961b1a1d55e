namespace AuditoryModel;

/// <summary>How clearly a sound's most audible harmonic tone is heard, whether or not its fundamental sounds.</summary>
public sealed record ComplexSonorousness : Sonorousness
{
    // The paper's kc and kT.
    private const double Scale = 0.2;
    private const double TonePerception = 3;

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("complex-sonorousness"), ModelFamily.Chord, Direction.Consonant, "none",
        "about 1 for one note, 0.3 for a major triad, and 0 for noise", "Parncutt and Strasburger 1994");

    /// <summary>The first eleven harmonics, in semitones. Harmonic n has the weight 1/n.</summary>
    private static ReadOnlySpan<int> Template => [0, 12, 19, 24, 28, 31, 34, 36, 38, 40, 42];

    private protected override double Rate(ReadOnlySpan<double> audibilities)
    {
        double best = 0;
        for (int fundamental = 0; fundamental < Categories; fundamental++)
        {
            double match = 0;
            for (int n = 1; n <= Template.Length && fundamental + Template[n - 1] < Categories; n++)
                match += Math.Sqrt(audibilities[fundamental + Template[n - 1]] / n);
            best = Math.Max(best, match);
        }

        return Scale * best * best / TonePerception;
    }
}
