using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>Halves the sample rate of frames of one length. Up to 9 kHz it is flat, and aliases are 70 dB down.</summary>
internal sealed class HalfRateFilter(int length)
{
    // Every second tap of a half-band filter is 0, but for the middle one, and the rest come in equal pairs.
    private const int Pairs = 13;

    /// <summary>The samples at each end of the result that depend on what lies outside the frame, at most.</summary>
    public const int Edge = 16;

    private static readonly float[] Taps =
        Array.ConvertAll(Windows.LowPass(4 * Pairs - 1, cutoff: 0.25, attenuationDb: 75), tap => (float)tap);

    private readonly float[] even = new float[length / 2];
    private readonly float[] paddedOdd = new float[length / 2 + 2 * Pairs];

    /// <summary>The frame at half the rate, in a buffer that the next call overwrites.</summary>
    [MethodImpl(Jit.Kernel)]
    public ReadOnlySpan<float> Apply(ReadOnlySpan<float> frame)
    {
        Span<float> output = even;
        Span<float> odd = paddedOdd.AsSpan(Pairs, output.Length);
        for (int n = 0; n < output.Length; n++)
        {
            output[n] = frame[2 * n];
            odd[n] = frame[2 * n + 1];
        }

        ReadOnlySpan<float> taps = Taps;
        ref float firstOdd = ref odd[0];
        for (int n = 0; n < output.Length; n += Vector<float>.Count)
        {
            var sum = taps[2 * Pairs - 1] * new Vector<float>(output[n..]);
            for (int pair = 0; pair < Pairs; pair++)
            {
                var before = Vector.LoadUnsafe(ref Unsafe.Add(ref firstOdd, n - pair - 1));
                var after = Vector.LoadUnsafe(ref Unsafe.Add(ref firstOdd, n + pair));
                sum += taps[2 * (Pairs + pair)] * (before + after);
            }

            sum.CopyTo(output[n..]);
        }

        return output;
    }
}
