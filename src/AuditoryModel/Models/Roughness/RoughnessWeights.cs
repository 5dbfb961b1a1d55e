namespace AuditoryModel;

/// <summary>How much modulation at each rate in each channel of the default filterbank adds to <see cref="Roughness"/>.</summary>
internal sealed class RoughnessWeights
{
    private static readonly double[] RegionsHz = [125, 250, 500, 1000, 2000, 4000, 8000];

    /// <param name="constants">
    /// The roughest rate in high channels, and the centre frequency at which it is half of that; the slopes below and above it;
    /// how far the gammatone's own damping of fast modulation is undone; then the weight of each octave from 125 Hz to 8 kHz.
    /// </param>
    public RoughnessWeights(double[] constants)
    {
        Constants = constants;
        var (roughestHz, halfAtHz, rise, fall, undamping) =
            (constants[0], constants[1], constants[2], constants[3], constants[4]);
        double[] centresHz = CochleaSettings.Default.CentresHz();
        ByBin =
        [
            .. from bin in Enumerable.Range(0, BeatSpectrum.Bins)
               from centreHz in centresHz
               let region = Interpolation.LogFrequency(RegionsHz, constants.AsSpan(5), centreHz)
               let rateHz = bin * BeatSpectrum.BinHz
               let ratio = rateHz / (roughestHz * centreHz / (centreHz + halfAtHz))
               let damping = 1 + Math.Pow(rateHz / CochleaSettings.ErbHz(centreHz), 2)
               select (float)(region * Math.Pow(damping, undamping) / (Math.Pow(ratio, -rise) + Math.Pow(ratio, fall))),
        ];
    }

    /// <summary>Fitted to Zwicker and Fastl's AM tones by <c>tools/AuditoryModel.Fitting</c>.</summary>
    public static RoughnessWeights Fitted { get; } =
        new([89.42, 146.6, 1.444, 1.965, 1.604, 1.995, 1.525, 1.523, 1.729, 1.171, 0.86, 0.9834]);

    public double[] Constants { get; }

    /// <summary>Laid out as the <see cref="ModulationLines"/> are.</summary>
    public float[] ByBin { get; }
}
