namespace AuditoryModel;

/// <summary>How sample values become sound pressure. A file does not say how loud it was, so this has to be assumed.</summary>
public sealed record Level
{
    private Level(double db, bool isFullScale)
    {
        Db = BadInputException.Within(db, -20, 180, "the level", "dB SPL");
        IsFullScale = isFullScale;
    }

    /// <summary>Every sound scaled to 60 dB SPL, as in Skovenborg and Nielsen (2002).</summary>
    public static Level Default { get; } = Rms(60);

    /// <summary>The level in dB SPL: of the sound, or of a full-scale sine if <see cref="IsFullScale"/>.</summary>
    public double Db { get; }

    /// <summary>Whether sounds keep their recorded levels.</summary>
    public bool IsFullScale { get; }

    /// <summary>Scales the sound to an RMS level, silence at its ends and DC left out.</summary>
    public static Level Rms(double dbSpl) => new(dbSpl, isFullScale: false);

    /// <summary>Keeps the recorded level, given the level that a full-scale sine would have.</summary>
    public static Level FullScale(double dbSpl) => new(dbSpl, isFullScale: true);

    /// <summary>Keeps the recorded level, given a recording of a calibrator with the same microphone and gain.</summary>
    /// <param name="calibrator">Its tone, for at least 0.5 s and most of the recording.</param>
    /// <param name="dbSpl">Its level, usually 94.</param>
    /// <exception cref="BadInputException">It is too short, not steady, or the mean of channels that differ.</exception>
    public static Level FromCalibrator(Sound calibrator, double dbSpl) => FullScale(Calibrator.FullScaleDb(calibrator, dbSpl));

    /// <summary>The factor from samples with the given RMS to pressure in units of 20 µPa.</summary>
    internal double Gain(double rms) => Math.Pow(10, Db / 20) / (IsFullScale ? Math.Sqrt(0.5) : rms);
}
