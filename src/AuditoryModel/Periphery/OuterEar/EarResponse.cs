using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>The outer and middle ear (steps 2 and 3 of Skovenborg and Nielsen 2002): the inverted threshold of hearing.</summary>
internal static class EarResponse
{
    public const int Length = 1025;

    /// <summary>The filter is linear-phase, and delays everything by this many samples.</summary>
    public const int Delay = Length / 2;

    /// <summary>The impulse response at the model's rate, with gain 1 at 1 kHz.</summary>
    public static double[] Taps { get; } = Design();

    /// <summary>The wanted gain, linear.</summary>
    public static double Gain(double hz) => Math.Pow(10, (EqualLoudness.ThresholdDb(1000) - EqualLoudness.ThresholdDb(hz)) / 20);

    /// <summary>Frequency sampling on a 4096-point grid, then a Hamming window.</summary>
    [MethodImpl(Jit.Kernel)]
    private static double[] Design()
    {
        const int Grid = 4096;
        double[] gains = new double[Grid / 2 + 1], cosines = new double[Grid], taps = new double[Length];
        for (int k = 0; k < gains.Length; k++)
            gains[k] = Gain((double)k * ModelRate.Hz / Grid) * (k is 0 or Grid / 2 ? 1 : 2) / Grid;
        for (int k = 0; k < Grid; k++)
            cosines[k] = Math.Cos(2 * Math.PI * k / Grid);
        for (int n = 0; n <= Delay; n++)
        {
            double sum = 0;
            for (int k = 0; k < gains.Length; k++)
                sum += gains[k] * cosines[(k * n) & (Grid - 1)];
            taps[Delay + n] = taps[Delay - n] = sum * (0.54 + 0.46 * Math.Cos(Math.PI * n / Delay));
        }

        return taps;
    }
}
