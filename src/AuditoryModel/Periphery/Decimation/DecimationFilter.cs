using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>A symmetric FIR that keeps every fourth vector of its output. Immutable and shared.</summary>
internal sealed class DecimationFilter(double[] taps)
{
    private const int Factor = 4;

    /// <summary>Led by zeros up to a multiple of twice the factor.</summary>
    private readonly float[] taps = [.. new float[-taps.Length & (2 * Factor - 1)], .. taps.Select(tap => (float)tap)];

    /// <summary>From 5512.5 Hz to 1378 Hz: flat to 450 Hz, and 105 dB down from 1078 Hz.</summary>
    public static DecimationFilter Beats { get; } = new(Windows.LowPass(62, 764 / 5512.5, 106));

    /// <summary>From 44.1 kHz to 11 025 Hz for the channels below 5 kHz, whose rectified tones leave little to fold.</summary>
    public static DecimationFilter PitchStructure { get; } = new(Windows.LowPass(16, 5200.0 / ModelRate.Hz, 40));

    /// <summary>From 44.1 kHz to 11 025 Hz, keeping the fine structure up to 4.2 kHz.</summary>
    public static DecimationFilter FineStructure { get; } = new(Windows.LowPass(64, 4800.0 / ModelRate.Hz, 60));

    /// <summary>The input vectors needed from before a block.</summary>
    public int Memory => taps.Length - Factor;

    /// <summary>Output <c>m</c> is centred on input <c>m·Factor + Centre</c>.</summary>
    public double Centre { get; } = Factor - 1 - (taps.Length - 1) / 2.0;

    /// <summary>The gain at a frequency in cycles per input sample.</summary>
    public double Gain(double frequency)
    {
        double middle = taps.Length - Factor + Centre;
        double sum = 0;
        for (int n = 0; n < taps.Length; n++)
            sum += taps[n] * Math.Cos(2 * Math.PI * frequency * (n - middle));
        return sum;
    }

    /// <summary>Filters a block, led by its <see cref="Memory"/>, into a multiple of eight vectors.</summary>
    public void Apply(VectorWidth width, ReadOnlySpan<float> input, Span<float> output)
    {
        switch (width)
        {
            case VectorWidth.Bits512:
                Apply<Lanes512<float>>(input, output);
                break;
            case VectorWidth.Bits256:
                Apply<Lanes256<float>>(input, output);
                break;
            default:
                Apply<Lanes128<float>>(input, output);
                break;
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Apply<TLanes>(ReadOnlySpan<float> input, Span<float> output)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        var results = MemoryMarshal.Cast<float, TLanes>(output);
        var samples = MemoryMarshal.Cast<float, TLanes>(input);
        float[] weights = taps;
        for (int m = 0; m < results.Length; m += 8)
        {
            ref TLanes x = ref MemoryMarshal.GetReference(samples.Slice(m * Factor, 8 * Factor + Memory));
            TLanes a = default, b = default, c = default, d = default, e = default, f = default, g = default, h = default;

            // An input that meets one tap for an output meets the tap a factor later for the output before, so it is read once.
            for (int t = 0; t < weights.Length - Factor; t += (t & (Factor - 1)) == Factor - 1 ? Factor + 1 : 1)
            {
                ref TLanes first = ref Unsafe.Add(ref x, t);
                TLanes early = TLanes.All(weights[t]), late = TLanes.All(weights[t + Factor]);
                a = TLanes.MulAdd(early, first, a);
                Share(Unsafe.Add(ref first, Factor), late, ref a, early, ref b);
                Share(Unsafe.Add(ref first, 2 * Factor), late, ref b, early, ref c);
                Share(Unsafe.Add(ref first, 3 * Factor), late, ref c, early, ref d);
                Share(Unsafe.Add(ref first, 4 * Factor), late, ref d, early, ref e);
                Share(Unsafe.Add(ref first, 5 * Factor), late, ref e, early, ref f);
                Share(Unsafe.Add(ref first, 6 * Factor), late, ref f, early, ref g);
                Share(Unsafe.Add(ref first, 7 * Factor), late, ref g, early, ref h);
                h = TLanes.MulAdd(late, Unsafe.Add(ref first, 8 * Factor), h);
            }

            var eight = results.Slice(m, 8);
            (eight[0], eight[1], eight[2], eight[3], eight[4], eight[5], eight[6], eight[7]) = (a, b, c, d, e, f, g, h);
        }

        [MethodImpl(Jit.Inline)]
        static void Share(TLanes input, TLanes late, ref TLanes before, TLanes early, ref TLanes own)
        {
            before = TLanes.MulAdd(late, input, before);
            own = TLanes.MulAdd(early, input, own);
        }
    }
}
