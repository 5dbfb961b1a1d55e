using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// Steps 4 to 6 of Skovenborg and Nielsen (2002) with one channel in each lane: a fourth-order gammatone, a half-wave
/// rectifier and a 1 kHz low-pass.
/// </summary>
/// <remarks>
/// The gammatone is the real part of four complex one-pole stages, <c>z[n] = p·z[n-1] + x[n]</c>. Within a run the
/// state is kept as <c>s[n] = z[n] / p^n</c>, which turns every stage into a running sum: only the input and the output
/// are multiplied, by powers of p from a table. The pole is rounded once per run rather than once per sample.
/// </remarks>
internal sealed class GammatoneBank(GammatoneCoefficients coefficients)
{
    private const int StateRows = 9;
    private const int Run = GammatoneCoefficients.Run;

    // At -180 dB SPL, this keeps the state out of the slow denormal range during silence.
    private const float Rest = 1e-9f;
    private readonly AlignedBuffer<float> state = new(coefficients.Layout.Groups * StateRows * coefficients.Layout.Lanes);
    private readonly float hairCellPole = (float)GammatoneCoefficients.HairCellPole;
    private readonly float toUnitGain = (float)(1 / GammatoneCoefficients.EnvelopeGain);

    public void Reset() => state.Span.Clear();

    public GammatoneBank WithStateOf(GammatoneBank other)
    {
        other.state.Span.CopyTo(state.Span);
        return this;
    }

    /// <summary>
    /// Runs one group over a whole number of runs, and writes one vector per sample: the hair cells' output and, if there is
    /// room for it, the magnitude of the complex gammatone, times <see cref="GammatoneCoefficients.EnvelopeGain"/>.
    /// </summary>
    public void Process(int group, ReadOnlySpan<float> input, Span<float> activity, Span<float> envelope = default)
    {
        if (envelope.IsEmpty)
            Process<ActivityAlone>(group, input, activity, activity);
        else
            Process<WithEnvelope>(group, input, activity, envelope);
    }

    /// <summary>The same without the hair cells: the gammatones' own output.</summary>
    public void ProcessMembrane(int group, ReadOnlySpan<float> input, Span<float> membrane) =>
        Process<MembraneAlone>(group, input, membrane, membrane);

    private void Process<TOutputs>(int group, ReadOnlySpan<float> input, Span<float> activity, Span<float> envelope)
        where TOutputs : struct
    {
        switch (coefficients.Layout.Width)
        {
            case VectorWidth.Bits512:
                Process<Lanes512<float>, TOutputs>(group, input, activity, envelope);
                break;
            case VectorWidth.Bits256:
                Process<Lanes256<float>, TOutputs>(group, input, activity, envelope);
                break;
            default:
                Process<Lanes128<float>, TOutputs>(group, input, activity, envelope);
                break;
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Process<TLanes, TOutputs>(int group, ReadOnlySpan<float> input, Span<float> activity, Span<float> envelope)
        where TLanes : unmanaged, ILanes<TLanes, float>
        where TOutputs : struct
    {
        var table = MemoryMarshal.Cast<float, TLanes>(coefficients.Table(group));
        var saved = MemoryMarshal.Cast<float, TLanes>(state.Span).Slice(group * StateRows, StateRows);
        var output = MemoryMarshal.Cast<float, TLanes>(activity);
        var magnitudes = MemoryMarshal.Cast<float, TLanes>(envelope);
        TLanes re1 = saved[0], im1 = saved[1], re2 = saved[2], im2 = saved[3];
        TLanes re3 = saved[4], im3 = saved[5], re4 = saved[6], im4 = saved[7], smooth = saved[8];
        TLanes pole = TLanes.All(hairCellPole), rest = TLanes.All(Rest);
        for (int start = 0; start < input.Length; start += Run)
        {
            ref float x = ref MemoryMarshal.GetReference(input.Slice(start, Run));
            ref TLanes y = ref MemoryMarshal.GetReference(output.Slice(start, Run));
            ref TLanes magnitude = ref MemoryMarshal.GetReference(magnitudes.Slice(start, Run));
            ref TLanes row = ref MemoryMarshal.GetReference(table);
            for (int left = Run; left > 0; left--)
            {
                var sample = TLanes.All(x);
                re1 = TLanes.MulAdd(sample, row, re1);
                im1 = TLanes.MulAdd(sample, Unsafe.Add(ref row, 1), im1);
                re2 += re1;
                im2 += im1;
                re3 += re2;
                im3 += im2;
                re4 += re3;
                im4 += im3;
                var membrane = TLanes.MulAdd(re4, Unsafe.Add(ref row, 2), im4 * Unsafe.Add(ref row, 3));
                if (typeof(TOutputs) == typeof(MembraneAlone))
                {
                    y = membrane * TLanes.All(toUnitGain);
                }
                else
                {
                    var next = TLanes.MulAdd(pole, smooth, TLanes.Max(membrane, rest));
                    y = next + smooth;
                    smooth = next;
                }

                if (typeof(TOutputs) == typeof(WithEnvelope))
                {
                    var quadrature = im4 * Unsafe.Add(ref row, 2) - re4 * Unsafe.Add(ref row, 3);
                    magnitude = TLanes.Sqrt(TLanes.MulAdd(membrane, membrane, TLanes.MulAdd(quadrature, quadrature, rest)));
                    magnitude = ref Unsafe.Add(ref magnitude, 1);
                }

                x = ref Unsafe.Add(ref x, 1);
                y = ref Unsafe.Add(ref y, 1);
                row = ref Unsafe.Add(ref row, 4);
            }

            TLanes cos = row, sin = Unsafe.Add(ref row, 1);
            (re1, im1) = (TLanes.MulAdd(re1, cos, rest) - im1 * sin, TLanes.MulAdd(re1, sin, im1 * cos));
            (re2, im2) = (re2 * cos - im2 * sin, TLanes.MulAdd(re2, sin, im2 * cos));
            (re3, im3) = (re3 * cos - im3 * sin, TLanes.MulAdd(re3, sin, im3 * cos));
            (re4, im4) = (re4 * cos - im4 * sin, TLanes.MulAdd(re4, sin, im4 * cos));
        }

        (saved[0], saved[1], saved[2], saved[3]) = (re1, im1, re2, im2);
        (saved[4], saved[5], saved[6], saved[7], saved[8]) = (re3, im3, re4, im4, smooth);
    }

    // As type arguments, these have the loop compiled once for each, without a branch.
    private readonly struct MembraneAlone;

    private readonly struct ActivityAlone;

    private readonly struct WithEnvelope;
}
