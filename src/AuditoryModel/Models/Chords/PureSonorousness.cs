namespace AuditoryModel;

/// <summary>How clearly a sound's partials are heard: <c>0.5·√Σ A²</c> over their audibilities.</summary>
public sealed record PureSonorousness : Sonorousness
{
    private const double Scale = 0.5;

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("pure-sonorousness"), ModelFamily.Chord, Direction.Consonant, "none",
        "about 1 for one note, 0.6 for a major triad, and 0 for noise", "Parncutt and Strasburger 1994");

    private protected override double Rate(ReadOnlySpan<double> audibilities)
    {
        double sum = 0;
        foreach (double audibility in audibilities)
            sum += audibility * audibility;
        return Scale * Math.Sqrt(sum);
    }
}
