using AuditoryModel.IO;

namespace AuditoryModel.Native;

internal static class LevelOptions
{
    public static readonly string[] Names = ["level", "full-scale", "calibrator", "calibrator-level"];

    public static Level Read(Request request) =>
        (request.Number("level"), request.Number("full-scale"), request.Text("calibrator")) switch
        {
            (null, null, null) => Level.Default,
            ({ } db, null, null) => Level.Rms(db),
            (null, { } db, null) => Level.FullScale(db),
            (null, null, { } path) => BadInputException.About($"calibrator {path}", () => Calibrate(request, path)),
            _ => throw new BadInputException("give only one of level, full-scale and calibrator"),
        };

    /// <summary>It is read on the channel that is measured, since each has a microphone of its own.</summary>
    private static Level Calibrate(Request request, string path)
    {
        var recording = AudioFile.Read(path, new() { Channel = request.Integer("channel") });
        return Level.FromCalibrator(recording, request.Number("calibrator-level") ?? 94);
    }
}
