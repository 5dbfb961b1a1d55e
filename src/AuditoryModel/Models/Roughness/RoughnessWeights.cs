namespace AuditoryModel;

/// <summary>How much modulation at each rate in each channel of the default filterbank adds to <see cref="Roughness"/>.</summary>
internal sealed class RoughnessWeights
{
    private static readonly double[] RegionsHz = [125, 250, 500, 1000, 2000, 4000, 8000];
    private readonly double[] weights;

    /// <param name="constants">
    /// The roughest rate in high channels, and the centre frequency at which it is half of that; the slopes below and above it;
    /// how far the gammatone's own damping of fast modulation is undone; then the weight of each octave from 125 Hz to 8 kHz.
    /// </param>
    public RoughnessWeights(double[] constants)
    {
        Constants = constants;
        var (roughestHz, halfAtHz, rise, fall, undamping) =
            (constants[0], constants[1], constants[2], constants[3], constants[4]);
        weights =
        [
            .. from centreHz in CochleaSettings.Default.CentresHz()
               let region = Interpolation.LogFrequency(RegionsHz, constants.AsSpan(5), centreHz)
               from bin in Enumerable.Range(0, BeatSpectrum.Bins)
               let rateHz = bin * BeatSpectrum.BinHz
               let ratio = rateHz / (roughestHz * centreHz / (centreHz + halfAtHz))
               let damping = 1 + Math.Pow(rateHz / CochleaSettings.ErbHz(centreHz), 2)
               select region * Math.Pow(damping, undamping) / (Math.Pow(ratio, -rise) + Math.Pow(ratio, fall)),
        ];
    }

    /// <summary>Fitted to Zwicker and Fastl's AM tones by <c>tools/AuditoryModel.Fitting</c>.</summary>
    public static RoughnessWeights Fitted { get; } =
        new([89.42, 146.6, 1.444, 1.965, 1.604, 1.995, 1.525, 1.523, 1.729, 1.171, 0.86, 0.9834]);

    public double[] Constants { get; }

    public ReadOnlySpan<double> OfChannel(int channel) => weights.AsSpan(channel * BeatSpectrum.Bins, BeatSpectrum.Bins);
}
