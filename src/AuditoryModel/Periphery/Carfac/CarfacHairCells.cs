using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static AuditoryModel.CarfacHairCellDesign;

namespace AuditoryModel;

/// <summary>The cells of <see cref="CarfacHairCellDesign"/>, with one channel in each lane.</summary>
/// <remarks>
/// States are kept as departures from rest. A float could not hold a quiet sound's response beside
/// the resting values.
/// </remarks>
internal sealed class CarfacHairCells<TLanes>
    where TLanes : unmanaged, ILanes<TLanes, float>
{
    private const int StateRows = 3;
    private readonly AlignedBuffer<float> state = new(StateRows * CarfacDesign.PaddedChannels);
    private readonly TLanes restConductance = Conductance(default);
    private readonly TLanes restPotential = TLanes.All((float)RestPotential);
    private readonly TLanes restReservoir = TLanes.All((float)RestReservoir);
    private readonly TLanes charge = TLanes.All((float)(ChargeRate * (1 - RestPotential)));
    private readonly TLanes shunt = TLanes.All((float)-ChargeRate);
    private readonly TLanes depletion = TLanes.All((float)-ReleaseRate);
    private readonly TLanes smoothingPole = TLanes.All((float)SmoothingPole);
    private readonly TLanes outputGain = TLanes.All((float)(OutputGain * (1 - SmoothingPole)));

    public void Reset() => state.Span.Clear();

    /// <summary>Runs whole samples of all channels, and adds each channel's output to its total.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Process(ReadOnlySpan<TLanes> membrane, Span<TLanes> activity, Span<TLanes> totals)
    {
        var states = MemoryMarshal.Cast<float, TLanes>(state.Span);
        for (int group = 0; group < totals.Length; group++)
        {
            var saved = states.Slice(group * StateRows, StateRows);
            var potential = saved[0];
            var reservoir = saved[1];
            var output = saved[2];
            var total = totals[group];
            for (int index = group; index < membrane.Length; index += totals.Length)
            {
                var conductance = Conductance(membrane[index]);
                var inflow = TLanes.MulAdd(conductance - restConductance, charge, TLanes.All(CarfacDesign.Rest));
                var retained = TLanes.MulAdd(conductance, shunt, TLanes.All((float)(1 - LeakRate)));
                potential = TLanes.MulAdd(potential, retained, inflow);

                var release = TLanes.MulAdd(reservoir, potential + restPotential, potential * restReservoir);
                reservoir = TLanes.MulAdd(release, depletion, reservoir * TLanes.All((float)(1 - RefillRate)));
                output = TLanes.MulAdd(output, smoothingPole, release * outputGain);
                activity[index] = output;
                total += output;
            }

            saved[0] = potential;
            saved[1] = reservoir;
            saved[2] = output;
            totals[group] = total;
        }
    }

    [MethodImpl(Jit.Inline)]
    private static TLanes Conductance(TLanes membrane)
    {
        var z = TLanes.Max(membrane + TLanes.All((float)Offset), default);
        var square = z * z;
        var cube = square * z;
        return cube / (cube + square + TLanes.All((float)Knee));
    }
}
