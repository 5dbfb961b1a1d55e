using System.CommandLine;

namespace AuditoryModel.Cli;

/// <summary>The pitches that are searched for.</summary>
internal sealed class PitchRangeOptions(PitchRange standard)
{
    private readonly NumberOption low =
        new("--pitch-low", "HZ", Invariant($"The lowest pitch to look for (default {standard.LowHz})"));
    private readonly NumberOption high =
        new("--pitch-high", "HZ", Invariant($"The highest pitch to look for (default {standard.HighHz})"));

    public Symbol[] Symbols => [low, high];

    public PitchRange Read(ParseResult parsed) =>
        new(parsed.GetValue(low) ?? standard.LowHz, parsed.GetValue(high) ?? standard.HighHz);
}
