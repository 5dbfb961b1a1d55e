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
    private readonly float[] tables;

    [MethodImpl(Jit.Kernel)]
    public SineBank(Partial[] partials, int sampleRate)
    {
        partials = Array.FindAll(partials, partial => partial.FrequencyHz < sampleRate / 2.0);
        phasors = new Complex[partials.Length];
        steps = new Complex[partials.Length];
        tables = new float[2 * Run * partials.Length];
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
        var output = MemoryMarshal.Cast<float, Vector<float>>(block);
        int vectors = Run / Vector<float>.Count;

        // The weak upper partials go first, so that their rounding errors stay small.
        for (int p = phasors.Length - 1; p >= 0; p--)
        {
            var table = MemoryMarshal.Cast<float, Vector<float>>(tables.AsSpan(2 * Run * p, 2 * Run));
            Complex phasor = phasors[p];
            for (int run = 0; run < Runs; run++, phasor *= steps[p])
            {
                Vector<float> sin = new((float)phasor.Imaginary), cos = new((float)phasor.Real);
                var part = output.Slice(run * vectors, vectors);
                for (int v = 0; v < part.Length; v++)
                    part[v] += Vector.MultiplyAddEstimate(sin, table[v], cos * table[vectors + v]);
            }

            phasors[p] = phasor;
        }
    }
}
