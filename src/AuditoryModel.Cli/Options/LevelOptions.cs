using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

internal sealed class LevelOptions
{
    private readonly NumberOption level = new("--level", "DB", "Scale each sound to this level in dB SPL (default 60)");
    private readonly NumberOption fullScale =
        new("--full-scale", "DB", "Keep recorded levels; a full-scale sine has this many dB SPL");
    private readonly Option<string?> calibrator = new("--calibrator")
    {
        Description = "Keep recorded levels; this recording of a calibrator sets them",
        HelpName = "FILE",
    };

    private readonly NumberOption calibratorLevel = new("--calibrator-level", "DB", "Its level in dB SPL (default 94)");
    private Level? calibrated;

    public Symbol[] Symbols => [level, fullScale, calibrator, calibratorLevel];

    public string File(ParseResult parsed) => parsed.GetValue(calibrator) ?? "";

    public static string Describe(Level level) => level.IsFullScale
        ? Invariant($"Levels are as recorded, with a full-scale sine at {level.Db:0.##} dB SPL.")
        : Invariant($"Sounds are scaled to {level.Db} dB SPL (--level), without the silence at their ends.");

    public Level Read(ParseResult parsed) => (parsed.GetValue(level), parsed.GetValue(fullScale), parsed.GetValue(calibrator)) switch
    {
        (_, _, null) when parsed.GetValue(calibratorLevel) is not null =>
            throw new BadInputException("--calibrator-level needs the recording too; add --calibrator FILE"),
        (null, null, null) => Level.Default,
        ({ } db, null, null) => Level.Rms(db),
        (null, { } db, null) => Level.FullScale(db),
        (null, null, { } path) => calibrated ??= BadInputException.About($"calibrator {path}", () => Calibrate(parsed, path)),
        ({ }, { }, _) => throw new BadInputException("give --level or --full-scale, not both"),
        _ => throw new BadInputException("--calibrator sets the level; leave out --level and --full-scale"),
    };

    /// <summary>It is read on the channel that is measured, since each has a microphone of its own.</summary>
    private Level Calibrate(ParseResult parsed, string path)
    {
        var option = parsed.CommandResult.Command.Options.OfType<Option<int?>>().FirstOrDefault(one => one.Name == "--channel");
        var options = new AudioReadOptions { Channel = option is null ? null : parsed.GetValue(option) };
        return Level.FromCalibrator(AudioFile.Read(path, options), parsed.GetValue(calibratorLevel) ?? 94);
    }
}
