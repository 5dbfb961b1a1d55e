namespace AuditoryModel;

/// <summary>The sensitivity of the ear in a free field: ISO 226:2003 to 12.5 kHz, and ISO 389-7 above.</summary>
public static class EqualLoudness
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

    private static readonly double[] Exponent =
    [
        0.532, 0.506, 0.48, 0.455, 0.432, 0.409, 0.387, 0.367, 0.349, 0.33, 0.315, 0.301, 0.288, 0.276, 0.267, 0.259, 0.253,
        0.25, 0.246, 0.244, 0.243, 0.243, 0.243, 0.242, 0.242, 0.245, 0.254, 0.271, 0.301,
    ];

    private static readonly double[] TransferDb =
    [
        -31.6, -27.2, -23, -19.1, -15.9, -13, -10.3, -8.1, -6.2, -4.5, -3.1, -2, -1.1, -0.4, 0, 0.3, 0.5, 0, -2.7, -4.1, -1, 1.7,
        2.5, 1.2, -2.1, -7.1, -11.2, -10.7, -3.1,
    ];

    /// <summary>The loudness level of a pure tone (ISO 226:2003, equation 2); 0 where it cannot be heard.</summary>
    public static double ToPhon(double hz, double dbSpl)
    {
        double intensity = Compressed(hz, dbSpl) - Compressed(hz, ThresholdDb(hz)) + 0.005135;
        return intensity > 0 ? Math.Max(0, 40 * Math.Log10(intensity) + 94) : 0;
    }

    /// <summary>The level in dB SPL at which a pure tone has a loudness level: the inverse of <see cref="ToPhon"/>.</summary>
    public static double ToDbSpl(double hz, double phon)
    {
        double compressed = Math.Pow(10, (phon - 94) / 40) - 0.005135 + Compressed(hz, ThresholdDb(hz));
        return 10 * Math.Log10(compressed / Compressed(hz, 0)) / Interpolation.LogFrequency(TableHz, Exponent, hz);
    }

    /// <summary>Loudness in sones: 1 at 40 phon, and doubling with every 10 phon (Blatnik 2011, equation 5).</summary>
    public static double ToSones(double phon) => Math.Pow(2, (phon - 40) / 10);

    /// <summary>The threshold of hearing (minimum audible field), in dB SPL.</summary>
    public static double ThresholdDb(double hz) => Interpolation.LogFrequency(TableHz, Threshold, hz);

    private static double Compressed(double hz, double dbSpl) => Math.Pow(
        0.4 * Math.Pow(10, (dbSpl + Interpolation.LogFrequency(TableHz, TransferDb, hz)) / 10 - 9),
        Interpolation.LogFrequency(TableHz, Exponent, hz));
}
