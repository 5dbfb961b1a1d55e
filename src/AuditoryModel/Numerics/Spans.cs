using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>Sums and searches over floats, a vector at a time.</summary>
internal static class Spans
{
    [MethodImpl(Jit.Kernel)]
    public static float Dot(ReadOnlySpan<float> a, ReadOnlySpan<float> b)
    {
        var left = MemoryMarshal.Cast<float, Vector<float>>(a);
        var right = MemoryMarshal.Cast<float, Vector<float>>(b)[..left.Length];
        var even = Vector<float>.Zero;
        var odd = Vector<float>.Zero;
        for (int v = 1; v < left.Length; v += 2)
        {
            even = Simd.MulAdd(left[v - 1], right[v - 1], even);
            odd = Simd.MulAdd(left[v], right[v], odd);
        }

        float sum = Vector.Sum(even + odd);
        for (int n = (left.Length & ~1) * Vector<float>.Count; n < a.Length; n++)
            sum += a[n] * b[n];
        return sum;
    }

    /// <summary>The highest value, or 0 if that is higher.</summary>
    [MethodImpl(Jit.Kernel)]
    public static float Highest(ReadOnlySpan<float> values)
    {
        var lanes = Vector<float>.Zero;
        foreach (var vector in MemoryMarshal.Cast<float, Vector<float>>(values))
            lanes = Vector.MaxNative(lanes, vector);
        float highest = 0;
        for (int lane = 0; lane < Vector<float>.Count; lane++)
            highest = float.MaxNative(highest, lanes[lane]);
        foreach (float value in values[^(values.Length % Vector<float>.Count)..])
            highest = float.MaxNative(highest, value);
        return highest;
    }

    [MethodImpl(Jit.Kernel)]
    public static int CountBelow(ReadOnlySpan<float> values, float limit)
    {
        int count = 0;
        var limits = new Vector<float>(limit);
        foreach (var vector in MemoryMarshal.Cast<float, Vector<float>>(values))
            count += BitOperations.PopCount(Simd.Bits(Vector.LessThan(vector, limits)));
        foreach (float value in values[^(values.Length % Vector<float>.Count)..])
            count += value < limit ? 1 : 0;
        return count;
    }

    /// <summary>
    /// The places from <paramref name="first"/> on, at least 1, whose value is above a floor, above the one before, and not
    /// below the one after. <paramref name="room"/> for half the values is enough.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static Span<int> Maxima(ReadOnlySpan<float> values, int first, float floor, Span<int> room)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(first);
        ref float origin = ref MemoryMarshal.GetReference(values);
        var floors = new Vector<float>(floor);
        int count = 0;
        int at = first;
        for (; at + Vector<float>.Count < values.Length; at += Vector<float>.Count)
        {
            var own = Vector.LoadUnsafe(ref origin, (nuint)at);
            var isMaximum = Vector.GreaterThan(own, Vector.MaxNative(floors, Vector.LoadUnsafe(ref origin, (nuint)at - 1)))
                & Vector.GreaterThanOrEqual(own, Vector.LoadUnsafe(ref origin, (nuint)at + 1));
            for (uint bits = Simd.Bits(isMaximum); bits != 0; bits &= bits - 1)
                room[count++] = at + BitOperations.TrailingZeroCount(bits);
        }

        for (; at < values.Length - 1; at++)
        {
            if (values[at] > floor && values[at] > values[at - 1] && values[at] >= values[at + 1])
                room[count++] = at;
        }

        return room[..count];
    }
}
