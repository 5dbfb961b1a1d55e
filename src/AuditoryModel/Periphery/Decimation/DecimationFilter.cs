using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>A symmetric FIR that keeps every <paramref name="factor"/>th vector of its output. Immutable and shared.</summary>
internal sealed class DecimationFilter(double[] taps, int factor)
{
    private readonly float[] taps = Array.ConvertAll(taps, tap => (float)tap);

    /// <summary>From 5512.5 Hz to 1378 Hz: flat to 450 Hz, and 105 dB down from 1078 Hz.</summary>
    public static DecimationFilter Beats { get; } = new(Windows.LowPass(62, 764 / 5512.5, 106), 4);

    /// <summary>From 44.1 kHz to 11 025 Hz for the channels below 5 kHz, whose rectified tones leave little to fold.</summary>
    public static DecimationFilter PitchStructure { get; } = new(Windows.LowPass(16, 5200.0 / ModelRate.Hz, 40), 4);

    /// <summary>From 44.1 kHz to 11 025 Hz, keeping the fine structure up to 4.2 kHz.</summary>
    public static DecimationFilter FineStructure { get; } = new(Windows.LowPass(64, 4800.0 / ModelRate.Hz, 60), 4);

    /// <summary>The input vectors needed from before a block.</summary>
    public int Memory => taps.Length - factor;

    /// <summary>Output <c>m</c> is centred on input <c>m·factor + Centre</c>.</summary>
    public double Centre => factor - 1 - (taps.Length - 1) / 2.0;

    /// <summary>The gain at a frequency in cycles per input sample.</summary>
    public double Gain(double frequency)
    {
        double sum = 0;
        for (int n = 0; n < taps.Length; n++)
            sum += taps[n] * Math.Cos(2 * Math.PI * frequency * (n - (taps.Length - 1) / 2.0));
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

        // Byte offsets, worked out once: the compiler would multiply them again for every tap.
        nint step1 = factor * Unsafe.SizeOf<TLanes>(), step2 = 2 * step1, step3 = 3 * step1;
        for (int m = 0; m < results.Length; m += 8)
        {
            ref TLanes x = ref MemoryMarshal.GetReference(samples.Slice(m * factor, 8 * factor + Memory));
            ref TLanes y = ref Unsafe.AddByteOffset(ref x, 4 * step1);
            TLanes a = default, b = default, c = default, d = default, e = default, f = default, g = default, h = default;
            foreach (float tap in taps)
            {
                var weight = TLanes.All(tap);
                a = TLanes.MulAdd(weight, x, a);
                b = TLanes.MulAdd(weight, Unsafe.AddByteOffset(ref x, step1), b);
                c = TLanes.MulAdd(weight, Unsafe.AddByteOffset(ref x, step2), c);
                d = TLanes.MulAdd(weight, Unsafe.AddByteOffset(ref x, step3), d);
                e = TLanes.MulAdd(weight, y, e);
                f = TLanes.MulAdd(weight, Unsafe.AddByteOffset(ref y, step1), f);
                g = TLanes.MulAdd(weight, Unsafe.AddByteOffset(ref y, step2), g);
                h = TLanes.MulAdd(weight, Unsafe.AddByteOffset(ref y, step3), h);
                x = ref Unsafe.Add(ref x, 1);
                y = ref Unsafe.Add(ref y, 1);
            }

            var eight = results.Slice(m, 8);
            (eight[0], eight[1], eight[2], eight[3], eight[4], eight[5], eight[6], eight[7]) = (a, b, c, d, e, f, g, h);
        }
    }
}
