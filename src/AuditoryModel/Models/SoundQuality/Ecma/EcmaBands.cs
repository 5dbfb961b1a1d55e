namespace AuditoryModel;

/// <summary>The 53 overlapping critical bands of ECMA-418-2, clause 5.1.</summary>
internal static class EcmaBands
{
    public const int Count = 53;
    public const int RateHz = 48_000;
    public const double SpacingBark = 0.5;

    private const double LowestBandwidthHz = 81.9289;
    private const double BandwidthGrowth = 0.1618;
    private const double LoudnessCalibration = 0.0211668;
    private const double KneeSharpness = 1.5;

    // Loudness grows with these powers of pressure: below 15 dB, then above 15, 25, and so on to 85 dB.
    private static ReadOnlySpan<double> Exponents => [1, 0.6602, 0.0864, 0.6384, 0.0328, 0.4068, 0.2082, 0.3994, 0.6434];

    // The threshold in quiet, in sone per Bark.
    private static ReadOnlySpan<double> Thresholds =>
    [
        0.3310, 0.1625, 0.1051, 0.0757, 0.0576, 0.0453, 0.0365, 0.0298, 0.0247, 0.0207,
        0.0176, 0.0151, 0.0131, 0.0115, 0.0103, 0.0093, 0.0086, 0.0081, 0.0077, 0.0074,
        0.0073, 0.0072, 0.0071, 0.0072, 0.0073, 0.0074, 0.0076, 0.0079, 0.0082, 0.0086,
        0.0092, 0.0100, 0.0109, 0.0122, 0.0138, 0.0157, 0.0172, 0.0180, 0.0180, 0.0177,
        0.0176, 0.0177, 0.0182, 0.0190, 0.0202, 0.0217, 0.0237, 0.0263, 0.0296, 0.0339,
        0.0398, 0.0485, 0.0622,
    ];

    public static double CentreHz(int band) =>
        LowestBandwidthHz / BandwidthGrowth * Math.Sinh(BandwidthGrowth * SpacingBark * (band + 1));

    public static double BandwidthHz(int band) => double.Hypot(LowestBandwidthHz, BandwidthGrowth * CentreHz(band));

    /// <summary>The specific basis loudness in sone per Bark, for a band's RMS in units of 20 µPa.</summary>
    public static double BasisLoudness(int band, double rms)
    {
        double loudness = LoudnessCalibration * rms;
        double overKnee = Math.Pow(rms / Math.Pow(10, 15 / 20.0), KneeSharpness);
        for (int knee = 1; knee < Exponents.Length; knee++)
        {
            loudness *= Math.Pow(1 + overKnee, (Exponents[knee] - Exponents[knee - 1]) / KneeSharpness);
            overKnee /= Math.Pow(10, KneeSharpness * 10 / 20);
        }

        return Math.Max(0, loudness - Thresholds[band]);
    }
}
