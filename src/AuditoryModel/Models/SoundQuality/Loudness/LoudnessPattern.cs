using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Specific loudness from 0 to 24 Bark: each band's core loudness, or the flank that falls from the bands below where that
/// is higher (ISO 532-1, annex A). Loudness is its area, and sharpness its weighted centroid (DIN 45692).
/// </summary>
internal static class LoudnessPattern
{
    private const int SamplesPerBark = 10;
    private const int Samples = 24 * SamplesPerBark;
    private const int SlopeColumns = 8;

    private static readonly double[] SharpnessWeights =
    [
        .. from sample in Enumerable.Range(0, Samples)
           let bark = SampleBark(sample)
           select (bark <= 15.8 ? 1 : 0.15 * Math.Exp(0.42 * (bark - 15.8)) + 0.85) * bark / SamplesPerBark,
    ];

    // The last band has no core, only the flank of those below.
    private static ReadOnlySpan<double> UpperEdgesBark =>
        [0.9, 1.8, 2.8, 3.5, 4.4, 5.4, 6.6, 7.9, 9.2, 10.6, 12.3, 13.8, 15.2, 16.7, 18.1, 19.3, 20.6, 21.8, 22.7, 23.6, 24];

    // The specific loudness down to which each row of slopes holds.
    private static ReadOnlySpan<double> RangeFloors =>
        [21.5, 18, 15.1, 11.5, 9, 6.1, 4.4, 3.1, 2.13, 1.36, 0.82, 0.42, 0.30, 0.22, 0.15, 0.10, 0.035, 0];

    // In sone per Bark per Bark. The columns start at the second band, and the last serves all higher ones.
    private static ReadOnlySpan<double> Slopes =>
    [
        13, 8.2, 6.3, 5.5, 5.5, 5.5, 5.5, 5.5,
        9, 7.5, 6, 5.1, 4.5, 4.5, 4.5, 4.5,
        7.8, 6.7, 5.6, 4.9, 4.4, 3.9, 3.9, 3.9,
        6.2, 5.4, 4.6, 4.0, 3.5, 3.2, 3.2, 3.2,
        4.5, 3.8, 3.6, 3.2, 2.9, 2.7, 2.7, 2.7,
        3.7, 3.0, 2.8, 2.35, 2.2, 2.2, 2.2, 2.2,
        2.9, 2.3, 2.1, 1.9, 1.8, 1.7, 1.7, 1.7,
        2.4, 1.7, 1.5, 1.35, 1.3, 1.3, 1.3, 1.3,
        1.95, 1.45, 1.3, 1.15, 1.1, 1.1, 1.1, 1.1,
        1.5, 1.2, 0.94, 0.86, 0.82, 0.82, 0.82, 0.82,
        0.72, 0.67, 0.64, 0.63, 0.62, 0.62, 0.62, 0.62,
        0.59, 0.53, 0.51, 0.50, 0.42, 0.42, 0.42, 0.42,
        0.40, 0.33, 0.26, 0.24, 0.24, 0.22, 0.22, 0.22,
        0.27, 0.21, 0.20, 0.18, 0.17, 0.17, 0.17, 0.17,
        0.16, 0.15, 0.14, 0.12, 0.11, 0.11, 0.11, 0.11,
        0.12, 0.11, 0.10, 0.08, 0.08, 0.08, 0.08, 0.08,
        0.09, 0.08, 0.07, 0.06, 0.06, 0.06, 0.06, 0.05,
        0.06, 0.05, 0.03, 0.02, 0.02, 0.02, 0.02, 0.02,
    ];

    public static double Sone(ReadOnlySpan<double> cores) => Trace(cores, []);

    /// <summary>The sharpness; 0 where nothing is audible.</summary>
    public static double Acum(ReadOnlySpan<double> cores)
    {
        Span<double> specific = stackalloc double[Samples];
        double sone = Trace(cores, specific);
        double moment = 0;
        for (int n = 0; n < Samples; n++)
            moment += specific[n] * SharpnessWeights[n];

        return sone > 0 ? 0.11 * moment / sone : 0;
    }

    private static double SampleBark(int sample) => (sample + 1.0) / SamplesPerBark;

    /// <summary>Follows the pattern's straight pieces upwards. Gives its area, and samples it into any room given.</summary>
    [MethodImpl(Jit.Kernel)]
    private static double Trace(ReadOnlySpan<double> cores, Span<double> specific)
    {
        double area = 0;
        double bark = 0;
        double height = 0;
        int sample = 0;
        for (int band = 0; band < UpperEdgesBark.Length; band++)
        {
            double core = band < cores.Length ? cores[band] : 0;
            double edgeBark = UpperEdgesBark[band];
            while (bark < edgeBark)
            {
                height = double.MaxNative(height, core);
                double slope = 0;
                double endBark = edgeBark;
                double endHeight = height;
                if (height > core)
                {
                    int range = RangeFloors.Length - 1;
                    while (range > 0 && RangeFloors[range - 1] < height)
                        range--;
                    slope = Slopes[range * SlopeColumns + Math.Min(band, SlopeColumns) - 1];
                    double floor = double.MaxNative(core, RangeFloors[range]);
                    endBark = double.MinNative(edgeBark, bark + (height - floor) / slope);
                    endHeight = endBark < edgeBark ? floor : height - slope * (edgeBark - bark);
                }

                area += (endBark - bark) * (height + endHeight) / 2;
                for (; sample < specific.Length && SampleBark(sample) <= endBark; sample++)
                    specific[sample] = height - slope * (SampleBark(sample) - bark);
                bark = endBark;
                height = endHeight;
            }
        }

        return area;
    }
}
