using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>From third-octave powers to the core loudness of each approximate critical band, by ISO 532-1, annex A.</summary>
internal sealed class CoreLoudness
{
    public const int Bands = 20;

    // The 11 third octaves up to 250 Hz are weighted by equal loudness and gathered into three critical bands.
    private const int LowThirds = 11;
    private const int LowBands = 3;
    private const double ThresholdFactor = 0.25;

    // 120 dB, where the table of equal loudness ends.
    private const double HighestPower = 1e12;

    private readonly double[] lowWeights = new double[LowCorrectionsDb.Length];
    private readonly double[] lowLimits = new double[LowCorrectionsDb.Length];
    private readonly double[] overThreshold = new double[Bands];
    private readonly double[] widthWeights = new double[Bands];
    private readonly double[] scales = new double[Bands];

    public CoreLoudness(SoundField soundField)
    {
        for (int cell = 0; cell < lowWeights.Length; cell++)
        {
            lowWeights[cell] = Power(LowCorrectionsDb[cell]);
            lowLimits[cell] = Power(RangeTopsDb[cell / LowThirds] - LowCorrectionsDb[cell]);
        }

        for (int band = 0; band < Bands; band++)
        {
            double fieldDb = soundField == SoundField.Diffuse ? DiffuseFieldDb[band] : 0;
            overThreshold[band] = Power(fieldDb - EarAttenuationDb[band] - ThresholdsDb[band]);
            widthWeights[band] = Power(-BandwidthCorrectionsDb[band]);
            scales[band] = 0.0635 * Math.Pow(10, 0.025 * ThresholdsDb[band]);
        }
    }

    /// <summary>Whether any third octave has been above the standard's 120 dB.</summary>
    public bool WasOverloaded { get; private set; }

    private static ReadOnlySpan<double> RangeTopsDb => [45, 55, 65, 71, 80, 90, 100, 120];

    // A row for each range of level, a column for each low third octave.
    private static ReadOnlySpan<double> LowCorrectionsDb =>
    [
        -32, -24, -16, -10, -5, 0, -7, -3, 0, -2, 0,
        -29, -22, -15, -10, -4, 0, -7, -2, 0, -2, 0,
        -27, -19, -14, -9, -4, 0, -6, -2, 0, -2, 0,
        -25, -17, -12, -9, -3, 0, -5, -2, 0, -2, 0,
        -23, -16, -11, -7, -3, 0, -4, -1, 0, -1, 0,
        -20, -14, -10, -6, -3, 0, -4, -1, 0, -1, 0,
        -18, -12, -9, -6, -2, 0, -3, -1, 0, -1, 0,
        -15, -10, -8, -4, -2, 0, -3, -1, 0, -1, 0,
    ];

    private static ReadOnlySpan<int> BandOfLowThird => [0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 2];

    private static ReadOnlySpan<double> ThresholdsDb => [30, 18, 12, 8, 7, 6, 5, 4, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3];

    private static ReadOnlySpan<double> EarAttenuationDb =>
        [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -0.5, -1.6, -3.2, -5.4, -5.6, -4, -1.5, 2, 5, 12];

    private static ReadOnlySpan<double> DiffuseFieldDb =>
        [0, 0, 0.5, 0.9, 1.2, 1.6, 2.3, 2.8, 3, 2, 0, -1.4, -2, -1.9, -1, 0.5, 3, 4, 4.3, 4];

    private static ReadOnlySpan<double> BandwidthCorrectionsDb =>
        [-0.25, -0.6, -0.8, -0.8, -0.5, 0, 0.5, 1.1, 1.5, 1.7, 1.8, 1.8, 1.7, 1.6, 1.4, 1.2, 0.8, 0.5, 0, -0.5];

    /// <param name="powers">The mean square in each third octave, in units of (20 µPa)².</param>
    /// <param name="cores">Each band's core loudness in sone per Bark.</param>
    [MethodImpl(Jit.Kernel)]
    public void Of(ReadOnlySpan<double> powers, Span<double> cores)
    {
        foreach (double power in powers)
            WasOverloaded |= power > HighestPower;

        Span<double> bandPowers = stackalloc double[Bands];
        bandPowers[..LowBands].Clear();
        powers[LowThirds..].CopyTo(bandPowers[LowBands..]);
        for (int third = 0; third < LowThirds; third++)
        {
            int cell = third;
            while (powers[third] > lowLimits[cell] && cell + LowThirds < lowLimits.Length)
                cell += LowThirds;
            bandPowers[BandOfLowThird[third]] += powers[third] * lowWeights[cell];
        }

        for (int band = 0; band < Bands; band++)
        {
            double excitation = bandPowers[band] * overThreshold[band];
            double compressed = Math.Sqrt(Math.Sqrt(1 - ThresholdFactor + ThresholdFactor * excitation * widthWeights[band]));
            cores[band] = excitation > 1 && compressed > 1 ? scales[band] * (compressed - 1) : 0;
        }

        // The threshold in quiet falls steeply within the lowest band.
        cores[0] *= Math.Min(1, 0.4 + 0.32 * Math.Pow(cores[0], 0.2));
    }

    private static double Power(double db) => Math.Pow(10, db / 10);
}
