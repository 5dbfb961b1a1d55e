using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>A complex FFT that transforms one independent sequence in each vector lane. Immutable and shareable.</summary>
internal sealed class LaneFft<T>
    where T : unmanaged, IFloatingPoint<T>
{
    private const int CacheBytes = 16 << 10;

    // For each k, the turns by k, 2k and 3k steps.
    private readonly Turn[] turns;

    /// <param name="length">A power of two, from 4.</param>
    public LaneFft(int length)
    {
        Length = length;
        Position = new int[length];
        for (int k = 0; k < length; k++)
            Position[k] = (Position[k >> 1] >> 1) | ((k & 1) * (length >> 1));
        turns = new Turn[3 * length / 2];
        for (int n = 0; n < turns.Length; n++)
        {
            var (sin, cos) = Math.SinCos(-2 * Math.PI * (n / 3) * (n % 3 + 1) / length);
            turns[n] = new(T.CreateTruncating(cos), T.CreateTruncating(sin), T.CreateTruncating(-sin));
        }
    }

    public int Length { get; }

    /// <summary>Where <see cref="Forward"/> leaves each bin: the bit-reversed order.</summary>
    public int[] Position { get; }

    /// <summary>Transforms interleaved real and imaginary vectors in place, by radix-4 decimation in frequency.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Forward<TLanes>(Span<TLanes> data)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        data = data[..(2 * Length)];
        if (BitOperations.Log2((uint)Length) % 2 == 0)
        {
            Quarter(data);
            return;
        }

        ref TLanes a = ref data[0], b = ref data[Length];
        for (int k = 0; k < turns.Length; k += 3, a = ref Unsafe.Add(ref a, 2), b = ref Unsafe.Add(ref b, 2))
        {
            TLanes ar = a, ai = Unsafe.Add(ref a, 1), br = b, bi = Unsafe.Add(ref b, 1);
            a = ar + br;
            Unsafe.Add(ref a, 1) = ai + bi;
            Store(ref b, ar - br, ai - bi, in turns[k]);
        }

        Quarter(data[..Length]);
        Quarter(data[Length..]);
    }

    [MethodImpl(Jit.Inline)]
    private static void Store<TLanes>(ref TLanes destination, TLanes re, TLanes im, in Turn turn)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        var cos = TLanes.All(turn.Cos);
        destination = TLanes.MulAdd(im, TLanes.All(turn.MinusSin), re * cos);
        Unsafe.Add(ref destination, 1) = TLanes.MulAdd(re, TLanes.All(turn.Sin), im * cos);
    }

    /// <summary>The last pass, whose turns are all by nothing.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void Finish<TLanes>(Span<TLanes> data)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        for (; data.Length >= 8; data = data[8..])
        {
            TLanes evenRe = data[0] + data[4], evenIm = data[1] + data[5], lowRe = data[0] - data[4], lowIm = data[1] - data[5];
            TLanes oddRe = data[2] + data[6], oddIm = data[3] + data[7], highRe = data[2] - data[6], highIm = data[3] - data[7];
            data[0] = evenRe + oddRe;
            data[1] = evenIm + oddIm;
            data[2] = evenRe - oddRe;
            data[3] = evenIm - oddIm;
            data[4] = lowRe + highIm;
            data[5] = lowIm - highRe;
            data[6] = lowRe - highIm;
            data[7] = lowIm + highRe;
        }
    }

    /// <summary>Transforms a power of four. What outgrows the first-level cache is finished a quarter at a time.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Quarter<TLanes>(Span<TLanes> data)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        for (int quarter = data.Length / 4; quarter > 2; quarter /= 4)
        {
            Pass(data, quarter);
            if (data.Length * Unsafe.SizeOf<TLanes>() > CacheBytes)
            {
                for (int start = 0; start < data.Length; start += quarter)
                    Quarter(data.Slice(start, quarter));
                return;
            }
        }

        Finish(data);
    }

    [MethodImpl(Jit.Kernel)]
    private void Pass<TLanes>(Span<TLanes> data, int quarter)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        nint step = quarter * Unsafe.SizeOf<TLanes>(), stride = 3 * Length / (2 * quarter) * Unsafe.SizeOf<Turn>();
        for (int start = 0; start < data.Length; start += 4 * quarter)
        {
            ref TLanes a = ref data[start];
            ref Turn turn = ref turns[0];
            for (int left = quarter; left > 0; left -= 2)
            {
                ref TLanes b = ref Unsafe.AddByteOffset(ref a, step), c = ref Unsafe.AddByteOffset(ref b, step);
                ref TLanes d = ref Unsafe.AddByteOffset(ref c, step);
                TLanes evenRe = a + c, lowRe = a - c, oddRe = b + d, highRe = b - d;
                TLanes evenIm = Unsafe.Add(ref a, 1) + Unsafe.Add(ref c, 1), lowIm = Unsafe.Add(ref a, 1) - Unsafe.Add(ref c, 1);
                TLanes oddIm = Unsafe.Add(ref b, 1) + Unsafe.Add(ref d, 1), highIm = Unsafe.Add(ref b, 1) - Unsafe.Add(ref d, 1);
                a = evenRe + oddRe;
                Unsafe.Add(ref a, 1) = evenIm + oddIm;
                Store(ref b, evenRe - oddRe, evenIm - oddIm, in Unsafe.Add(ref turn, 1));
                Store(ref c, lowRe + highIm, lowIm - highRe, in turn);
                Store(ref d, lowRe - highIm, lowIm + highRe, in Unsafe.Add(ref turn, 2));
                a = ref Unsafe.Add(ref a, 2);
                turn = ref Unsafe.AddByteOffset(ref turn, stride);
            }
        }
    }

    private readonly record struct Turn(T Cos, T Sin, T MinusSin);
}
