using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// Steady partials in sine phase; those at or above the Nyquist frequency are left out. Each keeps its phase in double
/// precision between blocks, and within a block uses sin(a + b) = sin a · cos b + cos a · sin b with b from a table.
/// </summary>
internal sealed class SineBank : Voice
{
    private const int Run = 64, Runs = BlockLength / Run;
    private readonly Complex[] phasors;
    private readonly Complex[] steps;

    // For each partial: cos b and sin b over a run, and sin a and cos a at the start of each run of the block.
    private readonly float[] tables, starts;

    [MethodImpl(Jit.Kernel)]
    public SineBank(Partial[] partials, int sampleRate)
    {
        partials = Array.FindAll(partials, partial => partial.FrequencyHz < sampleRate / 2.0);
        phasors = new Complex[partials.Length];
        steps = new Complex[partials.Length];
        tables = new float[2 * Run * partials.Length];
        starts = new float[2 * Runs * partials.Length];
        for (int p = 0; p < partials.Length; p++)
        {
            double angle = 2 * Math.PI * partials[p].FrequencyHz / sampleRate;
            phasors[p] = partials[p].Amplitude;
            steps[p] = Complex.FromPolarCoordinates(1, Run * angle);
            Complex turn = Complex.FromPolarCoordinates(1, angle), phase = 1;
            for (int n = 0; n < Run; n++, phase *= turn)
                (tables[2 * Run * p + n], tables[2 * Run * p + Run + n]) = ((float)phase.Real, (float)phase.Imaginary);
        }
    }

    [MethodImpl(Jit.Kernel)]
    public override void AddTo(Span<float> block)
    {
        for (int p = 0; p < phasors.Length; p++)
        {
            var start = starts.AsSpan(2 * Runs * p, 2 * Runs);
            Complex phasor = phasors[p], step = steps[p];
            for (int run = 0; run < Runs; run++, phasor *= step)
                (start[run], start[Runs + run]) = ((float)phasor.Imaginary, (float)phasor.Real);
            phasors[p] = phasor;
        }

        // Two vectors of each of the four runs are summed in registers.
        var output = MemoryMarshal.Cast<float, Vector<float>>(block);
        var table = MemoryMarshal.Cast<float, Vector<float>>(tables.AsSpan());
        int vectors = Run / Vector<float>.Count;
        for (int v = 0; v < vectors; v += 2)
        {
            Vector<float> a = default, b = default, c = default, d = default, e = default, f = default, g = default, h = default;

            // The weak upper partials go first, so that their rounding errors stay small.
            for (int p = phasors.Length - 1; p >= 0; p--)
            {
                var start = starts.AsSpan(2 * Runs * p, 2 * Runs);
                var row = table.Slice(2 * vectors * p + v, vectors + 2);
                for (int half = 0; half < 2; half++)
                {
                    Vector<float> first = row[half * vectors], second = row[half * vectors + 1];
                    Add(ref a, ref b, start[half * Runs], first, second);
                    Add(ref c, ref d, start[half * Runs + 1], first, second);
                    Add(ref e, ref f, start[half * Runs + 2], first, second);
                    Add(ref g, ref h, start[half * Runs + 3], first, second);
                }
            }

            Add(ref output[v], ref output[v + 1], 1, a, b);
            Add(ref output[vectors + v], ref output[vectors + v + 1], 1, c, d);
            Add(ref output[2 * vectors + v], ref output[2 * vectors + v + 1], 1, e, f);
            Add(ref output[3 * vectors + v], ref output[3 * vectors + v + 1], 1, g, h);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Add(ref Vector<float> a, ref Vector<float> b, float weight, Vector<float> first, Vector<float> second)
    {
        var all = new Vector<float>(weight);
        a = Simd.MulAdd(all, first, a);
        b = Simd.MulAdd(all, second, b);
    }
}
