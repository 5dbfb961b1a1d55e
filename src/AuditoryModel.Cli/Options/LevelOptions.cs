using System.CommandLine;

namespace AuditoryModel.Cli;

internal sealed class LevelOptions
{
    private readonly NumberOption level = new("--level", "DB", "Scale each sound to this level in dB SPL (default 60)");
    private readonly NumberOption fullScale =
        new("--full-scale", "DB", "Keep recorded levels; a full-scale sine has this many dB SPL");

    public Symbol[] Symbols => [level, fullScale];

    public static string Describe(Level level) => level.IsFullScale
        ? Invariant($"Levels are as recorded, with a full-scale sine at {level.Db} dB SPL.")
        : Invariant($"Sounds are scaled to {level.Db} dB SPL (--level), without the silence at their ends.");

    public Level Read(ParseResult parsed) => (parsed.GetValue(level), parsed.GetValue(fullScale)) switch
    {
        (null, null) => Level.Default,
        ({ } db, null) => Level.Rms(db),
        (null, { } db) => Level.FullScale(db),
        _ => throw new BadInputException("give --level or --full-scale, not both"),
    };
}
