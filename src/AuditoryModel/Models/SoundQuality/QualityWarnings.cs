namespace AuditoryModel;

/// <summary>What is said of a sound outside the range of ISO 532-1.</summary>
internal static class QualityWarnings
{
    public const string Overloaded =
        "has a third octave above 120 dB SPL, so loudness, sharpness and tonalness are extrapolated";

    public const string Inaudible = "is below the threshold of hearing, so loudness, sharpness and tonalness are 0";
}
