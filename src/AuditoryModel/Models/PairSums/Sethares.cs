namespace AuditoryModel;

/// <summary>
/// Sethares's dissonance: his curve for each pair, times the smaller amplitude (Blatnik 2011, equations 7 to 9).
/// </summary>
public sealed record Sethares : PairModel
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("sethares"), ModelFamily.PartialSum, Direction.Dissonant, "amplitude",
        "0 for a pure tone, 0.18 for two at their roughest; grows with every partial", "Sethares 1993");

    /// <summary>The curve; by default with the constants 3.5, 5.75, 0.021 and 19.</summary>
    public SetharesCurve Curve { get; init => field = value.Checked(); } = new(3.5, 5.75, 0.021, 19);

    private protected override double Sum(PartialSet partials) =>
        SumPairs(partials, partials.Amplitude, new WeakerPartialTerm(Curve));
}
