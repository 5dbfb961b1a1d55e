using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// Changes the rate of one stream without shifting it in time. Write to <see cref="InputBuffer"/>, commit, then drain.
/// </summary>
internal sealed class Resampler
{
    private const int BlockLength = 4096;
    private readonly ResamplingFilter filter;
    private readonly VectorWidth width;
    private readonly float[] input;
    private int filled;
    private int position;
    private int phase;

    public Resampler(int fromRate, int toRate, VectorWidth? width = null)
    {
        filter = ResamplingFilter.For(fromRate, toRate);
        this.width = width ?? VectorWidths.Best;
        input = new float[filter.Taps + BlockLength];
        filled = Lookahead - 1;
    }

    /// <summary>Input samples needed beyond an output's time. Committing this many zeros flushes the stream.</summary>
    public int Lookahead => filter.Taps / 2;

    /// <summary>Where the next input goes. It is never empty once <see cref="Drain"/> has returned 0.</summary>
    public Span<float> InputBuffer()
    {
        input.AsSpan(position, filled - position).CopyTo(input);
        filled -= position;
        position = 0;
        return input.AsSpan(filled);
    }

    public void Commit(int count) => filled += count;

    /// <summary>Writes the output that the input so far allows, and returns its length.</summary>
    public int Drain(Span<float> output) => width switch
    {
        VectorWidth.Bits512 => Drain<Lanes512<float>>(output),
        VectorWidth.Bits256 => Drain<Lanes256<float>>(output),
        _ => Drain<Lanes128<float>>(output),
    };

    [MethodImpl(Jit.Inline)]
    private static float Dot<TLanes>(ref float samples, ref float row, int taps)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        nint lanes = Unsafe.SizeOf<TLanes>() / sizeof(float);
        TLanes even = default, odd = default;
        for (nint n = 0; n < taps; n += 2 * lanes)
        {
            even = TLanes.MulAdd(TLanes.Load(ref Unsafe.Add(ref samples, n)), TLanes.Load(ref Unsafe.Add(ref row, n)), even);
            odd = TLanes.MulAdd(
                TLanes.Load(ref Unsafe.Add(ref samples, n + lanes)), TLanes.Load(ref Unsafe.Add(ref row, n + lanes)), odd);
        }

        return (even + odd).Sum;
    }

    [MethodImpl(Jit.Kernel)]
    private int Drain<TLanes>(Span<float> output)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        int taps = filter.Taps, up = filter.Up, phases = filter.Phases;
        int whole = filter.Down / up, part = filter.Down % up, at = position, fraction = phase, last = filled - taps, count = 0;
        ref float rows = ref MemoryMarshal.GetReference(filter.Coefficients.Span);
        for (; count < output.Length && at <= last; count++)
        {
            if (phases == up)
            {
                output[count] = Dot<TLanes>(ref input[at], ref Unsafe.Add(ref rows, fraction * taps), taps);
            }
            else
            {
                double exact = (double)fraction * phases / up;
                ref float row = ref Unsafe.Add(ref rows, (int)exact * taps);
                output[count] = float.Lerp(
                    Dot<TLanes>(ref input[at], ref row, taps),
                    Dot<TLanes>(ref input[at], ref Unsafe.Add(ref row, taps), taps),
                    (float)(exact - (int)exact));
            }

            fraction += part;
            int carry = fraction >= up ? 1 : 0;
            fraction -= carry * up;
            at += whole + carry;
        }

        (position, phase) = (at, fraction);
        return count;
    }
}
