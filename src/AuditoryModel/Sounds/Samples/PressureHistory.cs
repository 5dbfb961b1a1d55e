using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>The latest samples of a stream. Those before the first and after the last read as silence.</summary>
internal sealed class PressureHistory
{
    /// <summary>64 ms.</summary>
    public const int LevelWindow = 2816;

    private const int Capacity = 1 << 16;
    private static readonly double[] Weights = Windows.Normalise(Windows.Hann(LevelWindow));
    private readonly float[] ring = new float[Capacity], window = new float[PartialFrames.Shortest];

    public long Count { get; private set; }

    public void Add(ReadOnlySpan<float> samples)
    {
        int at = (int)(Count % Capacity), first = Math.Min(samples.Length, Capacity - at);
        samples[..first].CopyTo(ring.AsSpan(at));
        samples[first..].CopyTo(ring);
        Count += samples.Length;
    }

    /// <summary>The samples around a centre, until the next call.</summary>
    public ReadOnlySpan<float> Around(long centre, int length, double gain = 1)
    {
        long start = centre - length / 2;
        if (gain == 1 && start >= 0 && start + length <= Count && start % Capacity + length <= Capacity)
            return ring.AsSpan((int)(start % Capacity), length);
        var samples = window.AsSpan(0, length);
        if (start < 0 || start + length > Count)
            samples.Clear();
        for (long at = Math.Max(0, start), end = Math.Min(Count, start + length); at < end;)
        {
            int from = (int)(at % Capacity), count = (int)Math.Min(end - at, Capacity - from);
            ring.AsSpan(from, count).CopyTo(samples[(int)(at - start)..]);
            at += count;
        }

        for (int n = 0; gain != 1 && n < samples.Length; n++)
            samples[n] = (float)(samples[n] * gain);
        return samples;
    }

    /// <summary>The mean square without DC, under the part of a Hann window of 64 ms that lies within the stream.</summary>
    [MethodImpl(Jit.Kernel)]
    public double PowerAround(long centre)
    {
        var samples = MemoryMarshal.Cast<float, Vector<float>>(Around(centre, LevelWindow));
        var weights = MemoryMarshal.Cast<double, Vector<double>>(Weights.AsSpan());
        var sums = Vector<double>.Zero;
        var earlySquares = Vector<double>.Zero;
        var lateSquares = Vector<double>.Zero;
        for (int v = 0; v < samples.Length; v++)
        {
            Vector.Widen(samples[v], out var early, out var late);
            var earlyWeighted = weights[2 * v] * early;
            var lateWeighted = weights[2 * v + 1] * late;
            sums += earlyWeighted + lateWeighted;
            earlySquares = Simd.MulAdd(earlyWeighted, early, earlySquares);
            lateSquares = Simd.MulAdd(lateWeighted, late, lateSquares);
        }

        double sum = Vector.Sum(sums);
        double squares = Vector.Sum(earlySquares + lateSquares);
        double total = WeightWithin(centre - LevelWindow / 2);

        // What is left of a steady offset is rounding error.
        double power = total > 0 ? (squares - sum * sum / total) / total : 0;
        return power > 1e-12 * squares ? power : 0;
    }

    /// <summary>The share of the level's window that lies within the stream, given its start.</summary>
    private double WeightWithin(long start)
    {
        if (start >= 0 && start + LevelWindow <= Count)
            return 1;
        double total = 0;
        for (long n = Math.Max(0, -start); n < Math.Min(LevelWindow, Count - start); n++)
            total += Weights[n];
        return total;
    }
}
