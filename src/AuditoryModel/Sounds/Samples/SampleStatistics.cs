using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>The statistics of a run of samples.</summary>
internal readonly record struct SampleStatistics(long Length, double Sum, double SumOfSquares, float Min, float Max)
{
    public static SampleStatistics Empty => new(0, 0, 0, float.MaxValue, float.MinValue);

    /// <summary>From the lowest sample to the highest, which no DC offset changes.</summary>
    public double Swing => (double)Max - Min;

    public double Mean => Sum / Length;

    /// <summary>The RMS without DC.</summary>
    public double Rms => Math.Sqrt(Math.Max(0, SumOfSquares / Length - Mean * Mean));

    public static SampleStatistics operator +(SampleStatistics a, SampleStatistics b) =>
        new(a.Length + b.Length, a.Sum + b.Sum, a.SumOfSquares + b.SumOfSquares, Math.Min(a.Min, b.Min), Math.Max(a.Max, b.Max));

    /// <summary>Takes out a part that holds neither extreme.</summary>
    public static SampleStatistics operator -(SampleStatistics a, SampleStatistics b) =>
        new(a.Length - b.Length, a.Sum - b.Sum, a.SumOfSquares - b.SumOfSquares, a.Min, a.Max);

    public static SampleStatistics Of(float sample) => new(1, sample, (double)sample * sample, sample, sample);

    [MethodImpl(Jit.Kernel)]
    public static SampleStatistics Of(ReadOnlySpan<float> samples)
    {
        Vector<double> sum = default, squares = default;
        Vector<float> min = new(float.MaxValue), max = new(float.MinValue);
        foreach (var x in MemoryMarshal.Cast<float, Vector<float>>(samples))
        {
            Vector.Widen(x, out var low, out var high);
            sum += low + high;
            squares += Simd.MulAdd(low, low, high * high);
            min = Vector.MinNative(min, x);
            max = Vector.MaxNative(max, x);
        }

        float lowest = float.MaxValue, highest = float.MinValue;
        for (int lane = 0; lane < Vector<float>.Count; lane++)
        {
            lowest = float.MinNative(lowest, min[lane]);
            highest = float.MaxNative(highest, max[lane]);
        }

        int n = samples.Length - samples.Length % Vector<float>.Count;
        var total = new SampleStatistics(n, Vector.Sum(sum), Vector.Sum(squares), lowest, highest);
        for (; n < samples.Length; n++)
            total += Of(samples[n]);
        return total;
    }

    /// <summary>As <see cref="Of(ReadOnlySpan{float})"/>, but refuses NaN and infinity, naming the time of the first.</summary>
    public static SampleStatistics OfFinite(ReadOnlySpan<float> samples, double startSeconds, int sampleRate)
    {
        var stretch = Of(samples);
        for (int n = 0; !double.IsFinite(stretch.Sum); n++)
        {
            if (!float.IsFinite(samples[n]))
            {
                string what = float.IsNaN(samples[n]) ? "NaN" : "infinite";
                double seconds = startSeconds + (double)n / sampleRate;
                throw new BadInputException(Invariant($"the sample at {seconds:0.000} s is {what}; export the audio again"));
            }
        }

        return stretch;
    }
}
