namespace AuditoryModel;

/// <summary><c>(1 + depth·cos(2π·modulation·t))·sin(2π·carrier·t)</c>, which is a carrier and two side bands.</summary>
internal sealed class ModulatedTimbre(double modulationHz, double depth)
    : Timbre(Invariant($"am:{modulationHz}") + (depth == 1 ? "" : Invariant($",depth={depth}")))
{
    private readonly double modulationHz = BadInputException.Within(modulationHz, 0.01, 10_000, "the modulation rate", "Hz");
    private readonly double depth = BadInputException.Within(depth, 0, 1, "the modulation depth");

    // A lower side band below 0 Hz comes back at the mirrored frequency in opposite phase.
    internal override Partial[] Partials(double fundamentalHz) =>
    [
        new(Math.Abs(fundamentalHz - modulationHz), Math.Sign(fundamentalHz - modulationHz) * depth / 2),
        new(fundamentalHz, 1),
        new(fundamentalHz + modulationHz, depth / 2),
    ];
}
