using System.Collections.Concurrent;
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
    private readonly WholeOption calibratorChannel = new("calibrator-channel", "N", "Its channel (default: the one measured)");
    private readonly ConcurrentDictionary<int, Level> calibrated = [];
    private Lazy<AudioSource>? recording;

    public Option[] All => [level, fullScale, calibrator, calibratorLevel, calibratorChannel];

    /// <summary>The options that keep a recorded level, which notes do not have.</summary>
    public Option[] ForAudioAlone => [fullScale, calibrator];

    public string File() => calibrator.Given ?? "";

    /// <summary>Whether every channel has a level of its own.</summary>
    public bool IsPerChannel => audio is { IsEach: true } && calibrator.IsGiven && !calibratorChannel.IsGiven;

    public string Describe() => Read() switch
    {
        _ when IsPerChannel => "Levels are as recorded, each channel by its own calibration.",
        { IsFullScale: true, Db: var db } => Invariant($"Levels are as recorded, with a full-scale sine at {db:0.##} dB SPL."),
        { Db: var db } => Invariant($"Sounds are scaled to {db} dB SPL (--level), without the silence at their ends."),
    };

    public Level Read() => Read(channel: null);

    /// <summary>The level of one of the channels that are measured apart.</summary>
    public Level Read(int? channel) => (level.Given, fullScale.Given, calibrator.Given) switch
    {
        (_, _, null) when calibratorLevel.Given is not null =>
            throw new BadInputException("--calibrator-level needs the recording too; add --calibrator FILE"),
        (_, _, null) when calibratorChannel.IsGiven =>
            throw new BadInputException("--calibrator-channel needs the recording too; add --calibrator FILE"),
        (null, null, null) => Level.Default,
        ({ } db, null, null) => Level.Rms(db),
        (null, { } db, null) => Level.FullScale(db),
        (null, null, { } path) => BadInputException.About($"calibrator {path}", () => Calibrate(path, channel)),
        ({ }, { }, _) => throw new BadInputException("give --level or --full-scale, not both"),
        _ => throw new BadInputException("--calibrator sets the level; leave out --level and --full-scale"),
    };

    /// <summary>It is read on the channel that is measured, since each has a microphone of its own.</summary>
    private Level Calibrate(string path, int? measured)
    {
        int? channel = calibratorChannel.Given ?? measured ?? (IsPerChannel ? 1 : audio?.Channel);

        // A pipe can be opened only once, however many channels are calibrated.
        var source = LazyInitializer.EnsureInitialized(ref recording, () => new(() => AudioSource.OfFile(path, raw: null))).Value;
        return calibrated.GetOrAdd(channel ?? int.MinValue, _ => CalibratorFile.Read(source, channel, calibratorLevel.Value));
    }
}
