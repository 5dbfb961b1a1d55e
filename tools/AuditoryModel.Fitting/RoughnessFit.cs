using System.Globalization;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace AuditoryModel.Fitting;

/// <summary>
/// Fits <see cref="RoughnessWeights"/> by least squares to the roughness of fully modulated tones from 15 to 250 Hz.
/// </summary>
internal sealed class RoughnessFit(string folder)
{
    /// <summary>The tone that defines the asper counts as this many others.</summary>
    private const int ReferenceWeight = 25;

    private readonly BeatSpectrum reference = Modulation(1000, 70);

    private readonly (double CarrierHz, BeatSpectrum Modulation, double Asper)[] tones =
    [
        .. File.ReadLines(RatingSet.Existing(folder, "am_roughness")).Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))
            .Where(row => row[1] is >= 15 and <= 250)
            .Select(row => (row[0], Modulation(row[0], row[1]), row[2])),
    ];

    public RoughnessWeights Fit()
    {
        var vectors = Vector<double>.Build;
        var wanted = vectors.Dense([.. tones.Select(tone => tone.Asper), .. Enumerable.Repeat(1.0, ReferenceWeight)]);

        // In logarithms, which keeps every constant positive.
        var objective = ObjectiveFunction.NonlinearModel(
            (logarithms, _) => Predict(new([.. logarithms.PointwiseExp()])), wanted, wanted);
        var start = vectors.Dense([80, 150, 1.5, 1.5, 1, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5]).PointwiseLog();
        return new(
            [.. new LevenbergMarquardtMinimizer(maximumIterations: 60).FindMinimum(objective,
                start).MinimizingPoint.PointwiseExp()]);

        Vector<double> Predict(RoughnessWeights weights) => vectors.Dense(
            [
                .. Cores.Map(tones, tone => Models.Roughness.Asper(tone.Modulation, weights)),
                .. Enumerable.Repeat(Reference(weights), ReferenceWeight),
            ]);
    }

    public double Reference(RoughnessWeights weights) => Models.Roughness.Asper(reference, weights);

    /// <summary>The RMS error in asper on each carrier.</summary>
    public Dictionary<double, double> Errors(RoughnessWeights weights) => tones.GroupBy(tone => tone.CarrierHz).ToDictionary(
        carrier => carrier.Key,
        carrier => Math.Sqrt(
            carrier.Average(tone => Math.Pow(Models.Roughness.Asper(tone.Modulation, weights) - tone.Asper, 2))));

    private static BeatSpectrum Modulation(double carrierHz, double rateHz) =>
        SteadyAnalysis.Of(Sound.Of(Chord.FromHz(carrierHz), Timbre.AmplitudeModulated(rateHz)), CochleaSettings.Default,
            Readouts.Modulation).Modulation;
}
