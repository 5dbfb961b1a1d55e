using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>The transform of <see cref="Windows.BlackmanHarris"/> about its centre: a sum of seven sincs, 1 at 0.</summary>
internal static class WindowLobe
{
    private const double Mean = 0.35875;

    /// <summary>The weights of the sincs at -3 to 3 bins, with the sign by which their sines differ.</summary>
    private static readonly double[] Weights =
        [-0.01168 / 2, 0.14128 / 2, -0.48829 / 2, Mean, -0.48829 / 2, 0.14128 / 2, -0.01168 / 2];

    /// <summary>Writes the transform and its derivative at equal steps, in bins of the window.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Sample(double first, double step, Span<double> values, Span<double> slopes)
    {
        const double Tiny = 1e-6;
        for (int k = 0; k < values.Length; k++)
        {
            // Each sinc is 0/0 at its own centre, so that point is passed by.
            double x = first + k * step;
            double whole = Math.Round(x);
            x = Math.Abs(x - whole) < Tiny ? whole + Tiny : x;
            double sum = 0;
            double derivative = 0;
            for (int m = 0; m < Weights.Length; m++)
            {
                double inverse = 1 / (x - (m - 3));
                sum += Weights[m] * inverse;
                derivative -= Weights[m] * inverse * inverse;
            }

            var (sine, cosine) = Math.SinCos(Math.PI * (x - whole));
            double scale = ((long)whole % 2 == 0 ? 1 : -1) / Mean;
            values[k] = scale * sine / Math.PI * sum;
            slopes[k] = scale * (cosine * sum + sine / Math.PI * derivative);
        }
    }
}
