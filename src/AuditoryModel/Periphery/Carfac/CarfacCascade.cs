using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>CARFAC's resonators and outer hair cells, with one channel in each lane.</summary>
/// <remarks>
/// Within a sample, each stage hands <c>gain · input + ring</c> to the one below. Such maps compose,
/// so a vector finds the inputs of all its stages in log₂(lanes) steps (Hillis and Steele, 1986).
/// Lanes above the highest channel pass the sound on unchanged.
/// </remarks>
internal sealed class CarfacCascade<TLanes>
    where TLanes : unmanaged, ILanes<TLanes, float>
{
    private readonly AlignedBuffer<float> storage = new(Groups * Unsafe.SizeOf<Group>() / sizeof(float));
    private readonly Group[] atRest = [.. Enumerable.Range(0, Groups).Select(Design)];

    // Rows of indices that fetch from 1, 2, 4 and 8 lanes above, or the top lane; then from lane 0.
    private readonly AlignedBuffer<int> permutations = new(5 * Lanes);
    private readonly TLanes topLane = FromLanes(lane => lane == Lanes - 1 ? 1 : 0);

    public CarfacCascade()
    {
        for (int row = 0; row < 4; row++)
        {
            for (int lane = 0; lane < Lanes; lane++)
                permutations.Part(row, Lanes)[lane] = Math.Min(lane + (1 << row), Lanes - 1);
        }

        Reset();
    }

    public static int Lanes
    {
        [MethodImpl(Jit.Inline)]
        get => Unsafe.SizeOf<TLanes>() / sizeof(float);
    }

    /// <summary>The vectors that hold one sample of all channels.</summary>
    public static int Groups
    {
        [MethodImpl(Jit.Inline)]
        get => (CarfacDesign.Channels + Lanes - 1) / Lanes;
    }

    public void Reset() => atRest.CopyTo(MemoryMarshal.Cast<float, Group>(storage.Span));

    /// <summary>Runs samples that lie within one control period, from <paramref name="phase"/> on.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Process(ReadOnlySpan<float> pressure, float scale, int phase, Span<TLanes> membrane)
    {
        var groups = MemoryMarshal.Cast<float, Group>(storage.Span)[..Groups];
        ref int indices = ref permutations.Span[0];
        var one = TLanes.All(1);
        var top = topLane;
        var belowTop = one - top;
        for (int n = 0; n < pressure.Length; n++)
        {
            var output = membrane.Slice(n * Groups, Groups);
            var ramp = TLanes.All((phase + n + 1) * (1f / CarfacDesign.ControlPeriod) - 1);
            var fromAbove = TLanes.All(pressure[n] * scale + CarfacDesign.Rest);
            for (int index = Groups - 1; index >= 0; index--)
            {
                ref var group = ref groups[index];
                var re = group.Re;
                var im = group.Im;
                var velocity = TLanes.MulAdd(
                    im - group.PreviousIm,
                    TLanes.All((float)CarfacResonator.VelocityScale),
                    TLanes.All((float)CarfacResonator.VelocityOffset));
                var activeRadius = TLanes.MulAdd(ramp, group.ActiveRadiusChange, group.ActiveRadius);
                var radius = group.PassiveRadius + activeRadius / TLanes.MulAdd(velocity, velocity, one);
                var sin = group.Sin;
                var turnedRe = group.Cos * re - sin * im;
                var nextIm = radius * TLanes.MulAdd(group.Cos, im, sin * re);
                var gain = TLanes.MulAdd(ramp, group.GainChange, group.Gain);
                var ring = gain * sin * nextIm;

                // A lane starts with the map of the stage above it, and the top lane with the identity.
                var slope = TLanes.MulAdd(TLanes.Permute(gain, in indices), belowTop, top);
                var offset = TLanes.Permute(ring, in indices) * belowTop;
                Compose(ref slope, ref offset, in indices);
                Compose(ref slope, ref offset, in Unsafe.Add(ref indices, Lanes));
                if (Lanes > 4)
                    Compose(ref slope, ref offset, in Unsafe.Add(ref indices, 2 * Lanes));
                if (Lanes > 8)
                    Compose(ref slope, ref offset, in Unsafe.Add(ref indices, 3 * Lanes));

                var input = TLanes.MulAdd(slope, fromAbove, offset);
                var wave = TLanes.MulAdd(gain, input, ring);
                fromAbove = TLanes.Permute(wave, in Unsafe.Add(ref indices, 4 * Lanes));
                group.Re = TLanes.MulAdd(radius, turnedRe, input);
                group.Im = nextIm;
                group.PreviousIm = im;

                var motion = wave - group.Drift;
                group.Drift = TLanes.MulAdd(motion, TLanes.All((float)CarfacDesign.HighPassStep), group.Drift);
                output[index] = motion;
            }
        }
    }

    /// <summary>Sets the radii and gains that the next control period ramps to.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Steer(ReadOnlySpan<TLanes> damping)
    {
        var groups = MemoryMarshal.Cast<float, Group>(storage.Span);
        for (int index = 0; index < groups.Length; index++)
        {
            ref var group = ref groups[index];
            var undamping = TLanes.All(1) - damping[index];
            var activeRadius = group.RadiusRange * undamping;
            var gainSlope = TLanes.MulAdd(group.GainQuadratic, undamping, group.GainLinear);
            var gain = TLanes.MulAdd(gainSlope, undamping, group.GainConstant);
            group.ActiveRadiusChange = activeRadius - group.ActiveRadius;
            group.ActiveRadius = activeRadius;
            group.GainChange = gain - group.Gain;
            group.Gain = gain;
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Compose(ref TLanes slope, ref TLanes offset, ref readonly int indices)
    {
        offset = TLanes.MulAdd(slope, TLanes.Permute(offset, in indices), offset);
        slope *= TLanes.Permute(slope, in indices);
    }

    private static Group Design(int index)
    {
        CarfacResonator[] stages =
            [.. CarfacDesign.PolesHz.Skip(index * Lanes).Take(Lanes).Select(hz => new CarfacResonator(hz))];

        TLanes Each(Func<CarfacResonator, double> coefficient, double padding = 0) =>
            FromLanes(lane => lane < stages.Length ? coefficient(stages[lane]) : padding);

        return new()
        {
            Cos = Each(stage => stage.Cos),
            Sin = Each(stage => stage.Sin),
            PassiveRadius = Each(stage => stage.PassiveRadius),
            RadiusRange = Each(stage => stage.RadiusRange),
            GainConstant = Each(stage => stage.GainConstant, padding: 1),
            GainLinear = Each(stage => stage.GainLinear),
            GainQuadratic = Each(stage => stage.GainQuadratic),
            ActiveRadius = Each(stage => stage.RadiusRange),
            Gain = Each(stage => stage.GainConstant + stage.GainLinear + stage.GainQuadratic, padding: 1),
        };
    }

    private static TLanes FromLanes(Func<int, double> value)
    {
        float[] values = new float[Lanes];
        for (int lane = 0; lane < Lanes; lane++)
            values[lane] = (float)value(lane);

        return TLanes.Load(in values[0]);
    }

    /// <summary>The coefficients and state of one vector of stages.</summary>
    private struct Group
    {
        public TLanes Cos;
        public TLanes Sin;
        public TLanes PassiveRadius;
        public TLanes RadiusRange;
        public TLanes GainConstant;
        public TLanes GainLinear;
        public TLanes GainQuadratic;

        // Values at the end of this control period, and their changes over it.
        public TLanes ActiveRadius;
        public TLanes ActiveRadiusChange;
        public TLanes Gain;
        public TLanes GainChange;

        public TLanes Re;
        public TLanes Im;
        public TLanes PreviousIm;
        public TLanes Drift;
    }
}
