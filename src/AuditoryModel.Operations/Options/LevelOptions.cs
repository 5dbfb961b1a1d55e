using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>How loud the sounds are taken to be.</summary>
/// <param name="audio">Chooses the channel of the calibrator's recording, if the command reads audio.</param>
internal sealed class LevelOptions(AudioOptions? audio = null)
{
    private readonly NumberOption level = new("level", "DB", "Scale each sound to this level in dB SPL", Level.Default.Db);
    private readonly NumberOption fullScale =
        new("full-scale", "DB", "Keep recorded levels; a full-scale sine has this many dB SPL");
    private readonly TextOption calibrator =
        new("calibrator", "FILE", "Keep recorded levels; this recording of a calibrator sets them");

    private readonly NumberOption calibratorLevel = new("calibrator-level", "DB", "Its level in dB SPL", 94);
    private Level? calibrated;

    public Option[] All => [level, fullScale, calibrator, calibratorLevel];

    public string File() => calibrator.Given ?? "";

    public static string Describe(Level level) => level.IsFullScale
        ? Invariant($"Levels are as recorded, with a full-scale sine at {level.Db:0.##} dB SPL.")
        : Invariant($"Sounds are scaled to {level.Db} dB SPL (--level), without the silence at their ends.");

    public Level Read() => (level.Given, fullScale.Given, calibrator.Given) switch
    {
        (_, _, null) when calibratorLevel.Given is not null =>
            throw new BadInputException("--calibrator-level needs the recording too; add --calibrator FILE"),
        (null, null, null) => Level.Default,
        ({ } db, null, null) => Level.Rms(db),
        (null, { } db, null) => Level.FullScale(db),
        (null, null, { } path) => calibrated ??= BadInputException.About($"calibrator {path}", () => Calibrate(path)),
        ({ }, { }, _) => throw new BadInputException("give --level or --full-scale, not both"),
        _ => throw new BadInputException("--calibrator sets the level; leave out --level and --full-scale"),
    };

    /// <summary>It is read on the channel that is measured, since each has a microphone of its own.</summary>
    private Level Calibrate(string path)
    {
        var options = new AudioReadOptions { Channel = audio?.Channel };
        return Level.FromCalibrator(AudioFile.Read(path, options), calibratorLevel.Value);
    }
}
