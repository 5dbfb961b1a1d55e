using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>A complex FFT that transforms one independent sequence in each vector lane. Immutable and shareable.</summary>
internal sealed class LaneFft<T>
    where T : unmanaged, IFloatingPoint<T>
{
    private const int CacheBytes = 32 << 10;
    private readonly T[] twiddles;

    public LaneFft(int length)
    {
        Length = length;
        twiddles = new T[2 * length];
        Position = new int[length];
        for (int k = 0; k < length; k++)
        {
            var (sin, cos) = Math.SinCos(-2 * Math.PI * k / length);
            twiddles[2 * k] = T.CreateTruncating(cos);
            twiddles[2 * k + 1] = T.CreateTruncating(sin);
            Position[k] = (Position[k >> 1] >> 1) | ((k & 1) * (length >> 1));
        }
    }

    public int Length { get; }

    /// <summary>Where <see cref="Forward"/> leaves each bin: the bit-reversed order.</summary>
    public int[] Position { get; }

    /// <summary>Transforms interleaved real and imaginary vectors in place, by radix-4 decimation in frequency.</summary>
    public void Forward<TLanes>(Span<TLanes> data)
        where TLanes : unmanaged, ILanes<TLanes, T> => Transform(data, Length);

    [MethodImpl(Jit.Kernel)]
    private void Transform<TLanes>(Span<TLanes> data, int length)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        int end = 2 * length, span = length;
        ref TLanes first = ref MemoryMarshal.GetReference(data[..end]);
        for (int stride = 2 * Length / length; span >= 4; span /= 4, stride *= 4)
        {
            int quarter = span / 2;
            for (int j = 0; j < span / 4; j++)
            {
                int t = j * stride;
                TLanes c1 = TLanes.All(twiddles[t]), s1 = TLanes.All(twiddles[t + 1]);
                TLanes c2 = TLanes.All(twiddles[2 * t]), s2 = TLanes.All(twiddles[2 * t + 1]);
                TLanes c3 = TLanes.All(twiddles[3 * t]), s3 = TLanes.All(twiddles[3 * t + 1]);
                for (int i = 2 * j; i < end; i += 2 * span)
                {
                    ref TLanes a = ref Unsafe.Add(ref first, i), b = ref Unsafe.Add(ref a, quarter);
                    ref TLanes c = ref Unsafe.Add(ref b, quarter), d = ref Unsafe.Add(ref c, quarter);
                    TLanes ai = Unsafe.Add(ref a, 1), bi = Unsafe.Add(ref b, 1);
                    TLanes ci = Unsafe.Add(ref c, 1), di = Unsafe.Add(ref d, 1);
                    TLanes evenRe = a + c, evenIm = ai + ci, oddRe = b + d, oddIm = bi + di;
                    TLanes lowRe = a - c, lowIm = ai - ci, highRe = b - d, highIm = bi - di;
                    a = evenRe + oddRe;
                    Unsafe.Add(ref a, 1) = evenIm + oddIm;
                    Turn(ref b, evenRe - oddRe, evenIm - oddIm, c2, s2);
                    Turn(ref c, lowRe + highIm, lowIm - highRe, c1, s1);
                    Turn(ref d, lowRe - highIm, lowIm + highRe, c3, s3);
                }
            }

            // What outgrows the first-level cache is finished a quarter at a time.
            if (end * Unsafe.SizeOf<TLanes>() > CacheBytes)
            {
                for (int start = 0; start < end; start += quarter)
                    Transform(data[start..], length / 4);
                return;
            }
        }

        for (int i = 0; span == 2 && i < end; i += 4)
        {
            (data[i], data[i + 2]) = (data[i] + data[i + 2], data[i] - data[i + 2]);
            (data[i + 1], data[i + 3]) = (data[i + 1] + data[i + 3], data[i + 1] - data[i + 3]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Turn<TLanes>(ref TLanes destination, TLanes re, TLanes im, TLanes cos, TLanes sin)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        destination = re * cos - im * sin;
        Unsafe.Add(ref destination, 1) = TLanes.MulAdd(re, sin, im * cos);
    }
}
