using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace AuditoryModel;

/// <summary>How simple each interval is: a Gaussian at the interval between each two different harmonics.</summary>
internal sealed class SimpleRatios
{
    /// <summary>Simple ratios are those among this many harmonics. Those with the last count half.</summary>
    private const int Harmonics = 8;

    /// <summary>Pitches are subtracted as whole numbers, with this many bits below the cent.</summary>
    private const int FractionBits = 12;

    /// <summary>For each cent, the straight line to the next: its value at an interval of 0, and its slope.</summary>
    private readonly float[] lines;

    /// <param name="toleranceCents">The Gaussians' standard deviation.</param>
    public SimpleRatios(double toleranceCents)
    {
        const double Height = 1.0 / 6;
        var table = new double[(int)(Cents.FromRatio(Harmonics) + 5 * toleranceCents)];
        for (int upper = 2; upper <= Harmonics; upper++)
        {
            double height = upper == Harmonics ? Height / 2 : Height;
            for (int lower = 1; lower < upper; lower++)
            {
                double centre = Cents.FromRatio((double)upper / lower);
                for (int cent = (int)Math.Max(0, centre - 5 * toleranceCents); cent < centre + 5 * toleranceCents - 1; cent++)
                    table[cent] += height * Math.Exp(-0.5 * Math.Pow((cent - centre) / toleranceCents, 2));
            }
        }

        lines = new float[2 * (table.Length - 1)];
        for (int cent = 0; cent < table.Length - 1; cent++)
        {
            double slope = table[cent + 1] - table[cent];
            lines[2 * cent] = (float)(table[cent] - cent * slope);
            lines[2 * cent + 1] = (float)slope;
        }
    }

    /// <summary>The sum over all pairs of rising pitches of their weights times the simplicity of their interval.</summary>
    /// <remarks>
    /// A line a + b·(c - own) is a + b·c - own·b. So one multiplication of (a, b, a, b) by (w, w·c, 0, w) serves a pair.
    /// </remarks>
    [MethodImpl(Jit.Kernel)]
    public double Sum(ReadOnlySpan<float> cents, ReadOnlySpan<float> weights)
    {
        var table = MemoryMarshal.Cast<float, double>(lines.AsSpan());
        Span<int> pitches = stackalloc int[cents.Length];
        Span<Vector128<float>> factors = stackalloc Vector128<float>[pitches.Length];
        for (int i = 0; i < pitches.Length; i++)
        {
            pitches[i] = float.ConvertToIntegerNative<int>(cents[i] * (1 << FractionBits));
            factors[i] = Vector128.Create(weights[i], weights[i] * cents[i], 0, weights[i]);
        }

        double simple = 0;
        for (int i = 0; i < pitches.Length; i++)
        {
            var higher = pitches[(i + 1)..];
            var higherFactors = factors.Slice(i + 1, higher.Length);
            int own = pitches[i];
            var sum = Vector128<float>.Zero;
            for (int j = 0; j < higher.Length; j++)
            {
                int cent = (higher[j] - own) >> FractionBits;
                if ((uint)cent >= (uint)table.Length)
                    break;
                sum += Vector128.Create(table[cent]).AsSingle() * higherFactors[j];
            }

            simple += weights[i] * (sum[0] + sum[1] - cents[i] * sum[3]);
        }

        return simple;
    }
}
