using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

/// <summary>What puts a tuning at a pitch: the frequency of A4, or a keyboard map.</summary>
internal sealed class PitchOptions
{
    private readonly Option<string?> map =
        new("--kbm") { Description = "A Scala keyboard map for the tuning", HelpName = "FILE" };
    private readonly NumberOption a4 = new("--a4", "HZ", "The pitch of A4 (default 440)");

    public Symbol[] Symbols => [map, a4];

    public Symbol MapOption => map;

    public string? MapFile(ParseResult parsed) => parsed.GetValue(map);

    public double A4Hz(ParseResult parsed) => parsed.GetValue(a4) switch
    {
        null => 440,
        >= 100 and <= 2000 and var hz => hz,
        _ => throw new BadInputException("--a4 must be from 100 to 2000 Hz"),
    };

    public KeyboardMap? Map(ParseResult parsed) =>
        MapFile(parsed) is not { } path ? null
        : parsed.GetValue(a4) is null ? BadInputException.About(path, () => KeyboardMapFile.Read(path))
        : throw new BadInputException("a keyboard map states its own reference pitch; give --kbm or --a4, not both");

    public Keyboard Keyboard(ParseResult parsed, Tuning tuning) =>
        Map(parsed) is { } keys ? new(tuning, keys) : new(tuning, A4Hz(parsed));
}
