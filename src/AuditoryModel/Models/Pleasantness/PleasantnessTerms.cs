using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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

    /// <summary>Simple ratios are those among this many harmonics. Those with the last count half.</summary>
    private const int Harmonics = 8;

    /// <summary>Above about this frequency, lines count less in beats and in harmony.</summary>
    private const float PairCornerHz = 2000;

    /// <summary>Zwicker and Fastl's fluctuation strength is greatest at this rate.</summary>
    private const float SlowBeatHz = 4;

    /// <summary>Beyond about this amount of slow beating, more adds less and less.</summary>
    private const double SlowBeatKnee = 0.02;

    /// <summary>The hair cells' low-pass, through which the periodicity is heard.</summary>
    private const float HairCellHz = 1000;

    // Periods from 1.36 to 39 ms, as the pitch model has them, in steps fine enough for the partials that count.
    private const float PeriodStepSeconds = 4f / ModelRate.Hz;
    private const int ShortestPeriodSteps = 15;
    private const int Periods = 416;
    private const float HighestPeriodicHz = 2500;

    // These keep the two roots from being infinitely steep at 0.
    private const double LeastInterference = 1e-3;
    private const double LeastVariance = 0.01;

    // Arrays have room for a vector that starts at the last line.
    private const int Room = SpectralLines.Most + 16;

    private readonly float[] simplicity = SimplicityByCent(ToleranceCents);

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
        Span<float> bandPowers = stackalloc float[hz.Length];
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
        terms[1] = Math.Log(1 + SumSimpleRatios(cents, pairWeights) / own);
        terms[2] = Periodicity(hz, weights);
        terms[3] = SpreadOctaves(cents, weights);
        terms[4] = Sharpness(lines);
        terms[5] = Math.Log(1 + slow / own / SlowBeatKnee);
    }

    /// <summary>Glasberg and Moore's (1990) bandwidth.</summary>
    private static float ErbHz(float hz) => 24.7f + 0.107939f * hz;

    private static float LowPass(float hz, float cornerHz) => 1 / (1 + hz * hz / (cornerHz * cornerHz));

    /// <summary>A Gaussian at the interval between each two different harmonics.</summary>
    private static float[] SimplicityByCent(double toleranceCents)
    {
        const double Height = 1.0 / 6;
        var table = new float[(int)(Cents.FromRatio(Harmonics) + 5 * toleranceCents)];
        for (int upper = 2; upper <= Harmonics; upper++)
        {
            double height = upper == Harmonics ? Height / 2 : Height;
            for (int lower = 1; lower < upper; lower++)
            {
                double centre = Cents.FromRatio((double)upper / lower);
                for (int cent = (int)Math.Max(0, centre - 5 * toleranceCents); cent < centre + 5 * toleranceCents - 1; cent++)
                    table[cent] += (float)(height * Math.Exp(-0.5 * Math.Pow((cent - centre) / toleranceCents, 2)));
            }
        }

        return table;
    }

    /// <summary>The power around each line, under a biweight kernel.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void SumBands(SpectralLines lines, Span<float> bandPowers)
    {
        var hz = lines.Hz.AsSpan(0, lines.Count);
        lines.Power.AsSpan(0, hz.Length).CopyTo(bandPowers);
        for (int i = 0; i < hz.Length; i++)
        {
            for (int j = i + 1; j < hz.Length; j++)
            {
                float distance = (hz[j] - hz[i]) / (BandErb * ErbHz((hz[i] + hz[j]) / 2));
                if (distance >= 1)
                    break;
                float root = 1 - distance * distance;
                bandPowers[i] += root * root * lines.Power[j];
                bandPowers[j] += root * root * lines.Power[i];
            }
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

        static void Pad(ReadOnlySpan<float> values, Span<float> padded, float filler)
        {
            values.CopyTo(padded);
            padded[values.Length..].Fill(filler);
        }

        [MethodImpl(Jit.Inline)]
        static Vector<float> Distance(Vector<float> beatHz, Vector<float> centreHz, float roughestErb) =>
            beatHz / (roughestErb * (new Vector<float>(ErbHz(0)) + (ErbHz(1000) - ErbHz(0)) / 1000 * centreHz));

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

    /// <summary>The sum over the pairs of lines of how simple their ratio is.</summary>
    [MethodImpl(Jit.Kernel)]
    private double SumSimpleRatios(ReadOnlySpan<float> cents, ReadOnlySpan<float> weights)
    {
        ReadOnlySpan<float> table = simplicity;
        float widest = table.Length - 1;
        double simple = 0;
        for (int i = 0; i < cents.Length; i++)
        {
            float sum = 0;
            for (int j = i + 1; j < cents.Length && cents[j] - cents[i] < widest; j++)
            {
                float interval = cents[j] - cents[i];
                int below = float.ConvertToIntegerNative<int>(interval);
                sum += weights[j] * float.Lerp(table[below], table[below + 1], interval - MathF.Truncate(interval));
            }

            simple += weights[i] * sum;
        }

        return simple;
    }

    /// <summary>The highest autocorrelation of the weighted lines. Each cosine advances by its two-step recurrence.</summary>
    [MethodImpl(Jit.Kernel)]
    private double Periodicity(ReadOnlySpan<float> hz, ReadOnlySpan<float> weights)
    {
        int lanes = Vector<float>.Count;
        Span<float> sums = stackalloc float[Periods];
        sums.Clear();
        var vectors = MemoryMarshal.Cast<float, Vector<float>>(sums);
        double total = 1e-9;
        for (int i = 0; i < hz.Length && hz[i] < HighestPeriodicHz; i++)
        {
            float weight = weights[i] * LowPass(hz[i], HairCellHz) * (1 - hz[i] / HighestPeriodicHz);
            float angle = 2 * MathF.PI * hz[i] * PeriodStepSeconds;
            var phases = angle * (new Vector<float>(ShortestPeriodSteps) + Vector<float>.Indices);
            var now = weight * Vector.Cos(phases);
            var before = weight * Vector.Cos(phases - new Vector<float>(angle * lanes));
            var twice = new Vector<float>(2 * MathF.Cos(angle * lanes));
            total += weight;
            foreach (ref var sum in vectors)
            {
                sum += now;
                var next = Simd.MulAdd(twice, now, -before);
                before = now;
                now = next;
            }
        }

        double highest = Math.Max(0, Math.Max(sums[0], sums[^1]));
        for (int k = 1; k < Periods - 1; k++)
        {
            if (sums[k] > sums[k - 1] && sums[k] >= sums[k + 1])
                highest = Math.Max(highest, Interpolation.Vertex(sums[k - 1], sums[k], sums[k + 1]).Value);
        }

        return highest / total;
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
