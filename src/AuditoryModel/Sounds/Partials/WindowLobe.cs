using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>The transform of <see cref="Windows.BlackmanHarris(int)"/> about its centre: a sum of seven sincs, 1 at 0.</summary>
internal static class WindowLobe
{
    private const double Mean = 0.35875;

    // The weights of the pairs of sincs at 1, 2 and 3 bins, with the sign by which their sines differ.
    private const double First = -0.48829, Second = 0.14128, Third = -0.01168;

    /// <summary>Writes the transform and its derivative at equal steps, in bins of the window.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Sample(double first, double step, Span<double> values, Span<double> slopes)
    {
        const double Tiny = 1e-6;
        double fraction = double.NaN;
        double sine = 0;
        double cosine = 0;
        for (int k = 0; k < values.Length; k++)
        {
            // Each sinc is 0/0 at its own centre, so that point is passed by.
            double x = first + k * step;
            double whole = Math.Round(x);
            x = Math.Abs(x - whole) < Tiny ? whole + Tiny : x;

            // Without padding, every step is a whole bin.
            if (!(Math.Abs(x - whole - fraction) < 1e-13))
            {
                fraction = x - whole;
                (sine, cosine) = Math.SinCos(Math.PI * fraction);
            }

            double square = x * x;
            double over0 = 1 / x;
            double over1 = 1 / ((x - 1) * (x + 1));
            double over2 = 1 / ((x - 2) * (x + 2));
            double over3 = 1 / ((x - 3) * (x + 3));
            double sum = Mean * over0 + x * (First * over1 + Second * over2 + Third * over3);
            double fall = Mean * over0 * over0 + First * (square + 1) * over1 * over1
                + Second * (square + 4) * over2 * over2 + Third * (square + 9) * over3 * over3;
            double scale = (double.ConvertToIntegerNative<int>(whole) & 1) == 0 ? 1 / Mean : -1 / Mean;
            values[k] = scale * sine * (1 / Math.PI) * sum;
            slopes[k] = scale * (cosine * sum - sine * (1 / Math.PI) * fall);
        }
    }
}
