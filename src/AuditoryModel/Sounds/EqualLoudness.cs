namespace AuditoryModel;

/// <summary>The sensitivity of the ear in a free field: ISO 226:2003 to 12.5 kHz, and ISO 389-7 above.</summary>
internal static class EqualLoudness
{
    private static readonly double[] TableHz =
    [
        20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500,
        3150, 4000, 5000, 6300, 8000, 10000, 12500, 14000, 16000, 18000,
    ];

    private static readonly double[] Threshold =
    [
        78.5, 68.7, 59.5, 51.1, 44, 37.5, 31.5, 26.5, 22.1, 17.9, 14.4, 11.4, 8.6, 6.2, 4.4, 3, 2.2, 2.4, 3.5, 1.7, -1.3, -4.2,
        -6, -5.4, -1.5, 6, 12.6, 13.9, 12.3, 18.4, 40.2, 73.2,
    ];

    /// <summary>The threshold of hearing (minimum audible field), in dB SPL.</summary>
    public static double ThresholdDb(double hz) => Interpolation.LogFrequency(TableHz, Threshold, hz);
}
