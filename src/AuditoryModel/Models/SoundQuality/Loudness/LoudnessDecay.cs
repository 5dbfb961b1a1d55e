using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Forward masking in ISO 532-1: core loudness rises at once, and falls the more slowly the longer it has lasted. Each band is
/// Zwicker's circuit of two capacitors, the output and a store that charges from it and then holds it up.
/// </summary>
internal sealed class LoudnessDecay
{
    private const double ShortSeconds = 0.005;
    private const double LongSeconds = 0.015;
    private const double StoreSeconds = 0.075;

    // The circuit is solved exactly between its switchings, which these substeps place to 0.125 ms.
    private const int Substeps = 4;
    private const double SubstepSeconds = 1.0 / (ThirdOctaveBank.StepRateHz * Substeps);
    private const double Negligible = 1e-12;

    private readonly double[] inputs = new double[CoreLoudness.Bands];
    private readonly double[] outputs = new double[CoreLoudness.Bands];
    private readonly double[] stores = new double[CoreLoudness.Bands];
    private readonly double jointDecay = Math.Exp(-SubstepSeconds / LongSeconds);
    private readonly double charging = 1 - Math.Exp(-SubstepSeconds / StoreSeconds);
    private readonly double outputFromOutput;
    private readonly double outputFromStore;
    private readonly double storeFromOutput;
    private readonly double storeFromStore;

    public LoudnessDecay()
    {
        // While the output u is above the store v: u' = -u / short - coupling (u - v), and v' = (u - v) / store.
        const double Coupling = (LongSeconds - ShortSeconds) / (StoreSeconds * ShortSeconds);
        const double OutputRate = 1 / ShortSeconds + Coupling;
        const double StoreRate = 1 / StoreSeconds;
        const double MeanRate = (OutputRate + StoreRate) / 2;

        // The exponential of that system's matrix over one substep.
        double spread = Math.Sqrt(MeanRate * MeanRate - StoreRate / ShortSeconds);
        double decay = Math.Exp(-MeanRate * SubstepSeconds);
        double even = decay * Math.Cosh(spread * SubstepSeconds);
        double odd = decay * Math.Sinh(spread * SubstepSeconds) / spread;
        outputFromOutput = even + odd * (MeanRate - OutputRate);
        outputFromStore = odd * Coupling;
        storeFromOutput = odd * StoreRate;
        storeFromStore = even + odd * (MeanRate - StoreRate);
    }

    /// <summary>Advances by one step of the filterbank, replacing each core loudness with what is heard.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Step(Span<double> cores)
    {
        for (int band = 0; band < cores.Length; band++)
        {
            double output = outputs[band];
            double store = stores[band];
            for (int substep = 1; substep <= Substeps; substep++)
            {
                double input = double.Lerp(inputs[band], cores[band], substep * (1.0 / Substeps));
                if (input >= output)
                {
                    output = input;
                    store += charging * (input - store);
                }
                else if (output > store)
                {
                    double charged = storeFromOutput * output + storeFromStore * store;
                    output = double.MaxNative(input, outputFromOutput * output + outputFromStore * store);
                    store = double.MinNative(charged, output);
                }
                else
                {
                    output = double.MaxNative(input, jointDecay * output);
                    store = output;
                }
            }

            inputs[band] = cores[band];
            outputs[band] = output < Negligible ? 0 : output;
            stores[band] = output < Negligible ? 0 : store;
            cores[band] = outputs[band];
        }
    }
}
