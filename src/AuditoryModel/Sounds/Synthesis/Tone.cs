namespace AuditoryModel;

/// <summary>One note of a chord in its timbre.</summary>
/// <param name="FundamentalHz">The note; null for partials that were given without one.</param>
/// <param name="Partials">What it is made of.</param>
/// <param name="Phons">The partials' loudness levels, where the timbre states them.</param>
internal sealed record Tone(double? FundamentalHz, Partial[] Partials, double[]? Phons);
