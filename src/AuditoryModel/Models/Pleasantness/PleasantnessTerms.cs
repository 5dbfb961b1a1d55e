using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// The six terms of <see cref="Pleasantness"/> for one frame. Each is the same for two close lines as for the one that they
/// merge into. Each of the three constants shapes one term alone.
/// </summary>
/// <param name="RoughestErb">The distance at which two partials interfere most.</param>
/// <param name="ToleranceCents">The standard deviation within which an interval still passes for a simple ratio.</param>
/// <param name="SharpHz">Above about this frequency, partials count as sharp.</param>
internal sealed record PleasantnessTerms(double RoughestErb, double ToleranceCents, double SharpHz)
{
    public const int Count = 6;

    /// <summary>The loudness of a band is its amplitude to this power. A low one lessens what phase does to it.</summary>
    private const float Compression = 0.37f;

    /// <summary>Lines share their loudness with those up to this far away.</summary>
    private const float BandErb = 0.75f;

    /// <summary>Below this power, relative to the strongest line, a band's loudness falls in proportion.</summary>
    private const float QuietPower = 1e-6f;

    /// <summary>Above about this frequency, lines count less in beats and in harmony.</summary>
    private const float PairCornerHz = 2000;

    /// <summary>Zwicker and Fastl's fluctuation strength is greatest at this rate.</summary>
    private const float SlowBeatHz = 4;

    /// <summary>Beyond about this amount of slow beating, more adds less and less.</summary>
    private const double SlowBeatKnee = 0.02;

    // These keep the two roots from being infinitely steep at 0.
    private const double LeastInterference = 1e-3;
    private const double LeastVariance = 0.01;

    // Arrays have room for a vector that starts at the last line.
    private const int Room = SpectralLines.Most + 16;

    private readonly SimpleRatios ratios = new(ToleranceCents);

    public static IReadOnlyList<string> Names { get; } =
        ["interference", "harmony", "periodicity", "spread", "sharpness", "slow_beats"];

    /// <summary>Writes the terms in the order of <see cref="Names"/>; all are 0 where there are no lines.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Of(SpectralLines lines, Span<double> terms)
    {
        terms.Clear();
        if (lines.Count == 0)
            return;
        var hz = lines.Hz.AsSpan(0, lines.Count);
        Span<float> bandPowers = stackalloc float[Room];
        Span<float> weights = stackalloc float[hz.Length];
        Span<float> pairWeights = stackalloc float[hz.Length];
        Span<float> cents = stackalloc float[hz.Length];
        SumBands(lines, bandPowers);

        // Pair sums are divided by this sum of squared weights, in which the lines of one band count as one.
        double own = 0;
        float quietLoudness = MathF.Pow(QuietPower, Compression / 2);
        for (int i = 0; i < hz.Length; i++)
        {
            float loudness = MathF.Pow(bandPowers[i] + QuietPower, Compression / 2) - quietLoudness;
            float passed = LowPass(hz[i], PairCornerHz);
            weights[i] = loudness * lines.Power[i] / bandPowers[i];
            pairWeights[i] = passed * weights[i];
            cents[i] = 1200 * MathF.Log2(hz[i] / hz[0]);
            own += pairWeights[i] * passed * loudness;
        }

        if (!(own > 0))
            return;
        var (fast, slow) = SumBeats(lines, pairWeights);
        terms[0] = Math.Cbrt(fast / own + LeastInterference);
        terms[1] = Math.Log(1 + ratios.Sum(cents, pairWeights) / own);
        terms[2] = LinePeriodicity.Of(hz, weights);
        terms[3] = SpreadOctaves(cents, weights);
        terms[4] = Sharpness(lines);
        terms[5] = Math.Log(1 + slow / own / SlowBeatKnee);
    }

    public static float LowPass(float hz, float cornerHz) => 1 / (1 + hz * hz / (cornerHz * cornerHz));

    /// <summary>Glasberg and Moore's (1990) bandwidth.</summary>
    private static float ErbHz(float hz) => 24.7f + 0.107939f * hz;

    /// <summary>In units of some ERBs.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector<float> Distance(Vector<float> beatHz, Vector<float> centreHz, float unitErb) =>
        beatHz / (unitErb * (new Vector<float>(ErbHz(0)) + (ErbHz(1000) - ErbHz(0)) / 1000 * centreHz));

    private static void Pad(ReadOnlySpan<float> values, Span<float> padded, float filler)
    {
        values.CopyTo(padded);
        padded[values.Length..].Fill(filler);
    }

    /// <summary>The power around each line, under a biweight kernel.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void SumBands(SpectralLines lines, Span<float> bandPowers)
    {
        var hz = lines.Hz.AsSpan(0, lines.Count);
        Span<float> paddedHz = stackalloc float[Room];
        Pad(hz, paddedHz, hz[^1]);
        int first = 0;
        for (int i = 0; i < hz.Length; i += Vector<float>.Count)
        {
            var own = new Vector<float>(paddedHz[i..]);
            var sum = Vector<float>.Zero;
            while (hz[i] - hz[first] >= BandErb * ErbHz(hz[i]))
                first++;
            for (int j = first; j < hz.Length; j++)
            {
                var beatHz = new Vector<float>(hz[j]) - own;
                var distance = Distance(beatHz, own + 0.5f * beatHz, BandErb);
                if (distance[Vector<float>.Count - 1] >= 1)
                    break;
                var root = Vector.MaxNative(Vector<float>.One - distance * distance, default);
                sum = Simd.MulAdd(root * root, new(lines.Power[j]), sum);
            }

            sum.CopyTo(bandPowers[i..]);
        }
    }

    /// <summary>The weighted standard deviation of the lines' pitches.</summary>
    private static double SpreadOctaves(ReadOnlySpan<float> cents, ReadOnlySpan<float> weights)
    {
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < cents.Length; i++)
        {
            double octaves = cents[i] / 1200.0;
            total += weights[i];
            sum += weights[i] * octaves;
            squares += weights[i] * octaves * octaves;
        }

        return Math.Sqrt(squares / total - sum * sum / (total * total) + LeastVariance);
    }

    /// <summary>
    /// Sums over the pairs of lines: Hutchinson and Knopoff's curve on the ERB scale, and the square of Zwicker and Fastl's
    /// curve of fluctuation strength, which is faded out from 24 to 40 Hz. A line's own beating is that of its two halves,
    /// its width apart.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private (double Fast, double Slow) SumBeats(SpectralLines lines, ReadOnlySpan<float> lineWeights)
    {
        const float NegligibleFast = 8;
        const float FastestSlow = 10;
        int count = lines.Count;
        Span<float> hz = stackalloc float[Room];
        Span<float> widthsHz = stackalloc float[Room];
        Span<float> weights = stackalloc float[Room];
        Pad(lines.Hz.AsSpan(0, count), hz, lines.Hz[count - 1]);
        Pad(lines.WidthHz.AsSpan(0, count), widthsHz, 0);
        Pad(lineWeights, weights, 0);

        float roughestErb = (float)RoughestErb;
        Vector<float> fast = default;
        Vector<float> slow = default;
        for (int i = 0; i < count; i += Vector<float>.Count)
        {
            var weight = new Vector<float>(weights[i..]);
            var beatHz = new Vector<float>(widthsHz[i..]);
            fast += 0.25f * weight * weight * Fast(Distance(beatHz, new(hz[i..]), roughestErb));
            slow += 0.25f * weight * weight * Slow(beatHz / SlowBeatHz);
        }

        for (int i = 0; i < count; i++)
        {
            var lowHz = new Vector<float>(hz[i]);
            for (int j = i + 1; j < count; j += Vector<float>.Count)
            {
                var beatHz = new Vector<float>(hz[j..]) - lowHz;
                var both = weights[i] * new Vector<float>(weights[j..]);
                var distance = Distance(beatHz, lowHz + 0.5f * beatHz, roughestErb);
                fast += both * Fast(Vector.MinNative(distance, new(2 * NegligibleFast)));
                if (beatHz[0] < FastestSlow * SlowBeatHz)
                    slow += both * Slow(beatHz / SlowBeatHz);
                if (distance[Vector<float>.Count - 1] > NegligibleFast)
                    break;
            }
        }

        return (Vector.Sum(fast), Vector.Sum(slow));

        [MethodImpl(Jit.Inline)]
        static Vector<float> Fast(Vector<float> x) => x * x * Simd.Exp(2 * (Vector<float>.One - x));

        [MethodImpl(Jit.Inline)]
        static Vector<float> Slow(Vector<float> x)
        {
            var strength = 2 * x / (Vector<float>.One + x * x);
            var fade = Vector.ClampNative(0.25f * (new Vector<float>(FastestSlow) - x), default, Vector<float>.One);
            return strength * strength * fade;
        }
    }

    /// <summary>The share of the power that is high.</summary>
    private double Sharpness(SpectralLines lines)
    {
        double total = 0;
        double sharp = 0;
        for (int i = 0; i < lines.Count; i++)
        {
            double squared = SharpHz * SharpHz / (lines.Hz[i] * lines.Hz[i]);
            total += lines.Power[i];
            sharp += lines.Power[i] / (1 + squared * squared);
        }

        return sharp / total;
    }
}
