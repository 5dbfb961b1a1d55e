using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>One ear of Lyon's CARFAC, with its loop closed: see <see cref="CarfacDesign"/>.</summary>
internal sealed class CarfacStream(VectorWidth? width = null)
{
    private const int Channels = CarfacDesign.Channels;
    private const int Period = CarfacDesign.ControlPeriod;

    private readonly Loop loop = (width ?? VectorWidths.Best) switch
    {
        VectorWidth.Bits512 => new Loop<Lanes512<float>>(),
        VectorWidth.Bits256 => new Loop<Lanes256<float>>(),
        _ => new Loop<Lanes128<float>>(),
    };

    public void Reset() => loop.Reset();

    /// <summary>Runs any number of samples. Outputs are [sample, channel], in CARFAC's own units.</summary>
    /// <param name="pressure">In units of 20 µPa.</param>
    /// <param name="membrane">The basilar membrane's motion, or empty if it is not wanted.</param>
    /// <param name="activity">The inner hair cells' output, which is 0 at rest and can fall below it.</param>
    public void Process(ReadOnlySpan<float> pressure, Span<float> membrane, Span<float> activity)
    {
        int length = checked(pressure.Length * Channels);
        loop.Process(pressure, membrane.IsEmpty ? membrane : membrane[..length], activity[..length]);
    }

    private abstract class Loop
    {
        public abstract void Reset();

        public abstract void Process(ReadOnlySpan<float> pressure, Span<float> membrane, Span<float> activity);
    }

    private sealed class Loop<TLanes> : Loop
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        private readonly float inputScale = (float)Math.Pow(10, -CarfacDesign.UnitLevelDb / 20);
        private readonly CarfacCascade<TLanes> cascade = new();
        private readonly CarfacHairCells<TLanes> hairCells = new();
        private readonly CarfacGainControl<TLanes> gainControl = new();
        private readonly AlignedBuffer<float> paddedMembrane = new(Period * CarfacDesign.PaddedChannels);
        private readonly AlignedBuffer<float> paddedActivity = new(Period * CarfacDesign.PaddedChannels);
        private int phase;

        public override void Reset()
        {
            cascade.Reset();
            hairCells.Reset();
            gainControl.Reset();
            phase = 0;
        }

        [MethodImpl(Jit.Kernel)]
        public override void Process(ReadOnlySpan<float> pressure, Span<float> membrane, Span<float> activity)
        {
            int start = 0;
            while (start < pressure.Length)
            {
                int count = Math.Min(Period - phase, pressure.Length - start);
                int vectors = count * CarfacCascade<TLanes>.Groups;
                var motion = MemoryMarshal.Cast<float, TLanes>(paddedMembrane.Span)[..vectors];
                var output = MemoryMarshal.Cast<float, TLanes>(paddedActivity.Span)[..vectors];
                cascade.Process(pressure.Slice(start, count), inputScale, phase, motion);
                hairCells.Process(motion, output, gainControl.ActivityTotals);
                phase = (phase + count) % Period;
                if (phase == 0)
                {
                    gainControl.Update();
                    cascade.Steer(gainControl.Damping);
                }

                Unpad(paddedActivity.Span, activity.Slice(start * Channels, count * Channels));
                if (!membrane.IsEmpty)
                    Unpad(paddedMembrane.Span, membrane.Slice(start * Channels, count * Channels));

                start += count;
            }
        }

        [MethodImpl(Jit.Kernel)]
        private static void Unpad(ReadOnlySpan<float> padded, Span<float> packed)
        {
            int stride = CarfacCascade<TLanes>.Groups * CarfacCascade<TLanes>.Lanes;
            for (int n = 0; n < packed.Length / Channels; n++)
                padded.Slice(n * stride, Channels).CopyTo(packed[(n * Channels)..]);
        }
    }
}
