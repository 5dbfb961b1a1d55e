using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>The filterbank and the hair cells of one stream, read one group of channels at a time.</summary>
internal abstract class InnerEar
{
    public static InnerEar Start(CochleaSettings settings, ChannelLayout layout) =>
        settings.IsFused ? new Fused(layout) : new Staged(settings, layout);

    /// <summary>The two stages, one after the other, with interleaved channels.</summary>
    public static FilterbankProcessor StartStages(CochleaSettings settings, ChannelLayout layout)
    {
        if (settings.Cells is not { } stage)
        {
            var carfac = new CarfacStream(layout.Width);
            return (input, channels) => carfac.Process(input, membrane: default, channels);
        }

        var filterbank = settings.Filterbank.Start(layout.CentresHz.AsReadOnly());
        var hairCells = stage.Start(layout.CentresHz.AsReadOnly());
        return (input, channels) =>
        {
            filterbank(input, channels);
            Stage.RequireFinite(channels, "filterbank");
            hairCells(channels);
            Stage.RequireFinite(channels, "hair cells");
        };
    }

    /// <summary>Takes the next block from the outer ear. It must stay as it is until the block has been read.</summary>
    public abstract void Take(float[] block);

    /// <summary>
    /// Writes one vector of activity per sample from <paramref name="start"/> on. A group is read in order, or never.
    /// Only the built-in stages have an envelope.
    /// </summary>
    public abstract void Read(int group, int start, Span<float> activity, Span<float> envelope);

    public abstract void Reset();

    /// <summary>The built-in stages as one kernel, whose output never leaves the first-level cache.</summary>
    private sealed class Fused(ChannelLayout layout) : InnerEar
    {
        private readonly GammatoneBank bank = new(GammatoneCoefficients.For(layout));
        private float[] input = [];

        public override void Take(float[] block) => input = block;

        public override void Read(int group, int start, Span<float> activity, Span<float> envelope) =>
            bank.Process(group, input.AsSpan(start, activity.Length / layout.Lanes), activity, envelope);

        public override void Reset() => bank.Reset();
    }

    /// <summary>Any other stages. They may couple their channels, so all are run before any is read.</summary>
    private sealed class Staged(CochleaSettings settings, ChannelLayout layout) : InnerEar
    {
        // The last group's spare lanes read on into the next sample, and are ignored.
        private readonly float[] channels = new float[Chain.BlockLength * layout.CentresHz.Length + layout.Lanes];
        private readonly float gain = (float)settings.Filterbank.ReadoutGain;
        private FilterbankProcessor? stages;

        public override void Take(float[] block)
        {
            stages ??= StartStages(settings, layout);
            stages(block, channels.AsSpan(..^layout.Lanes));
        }

        public override void Read(int group, int start, Span<float> activity, Span<float> envelope)
        {
            switch (layout.Width)
            {
                case VectorWidth.Bits512:
                    Gather<Lanes512<float>>(group, start, activity);
                    break;
                case VectorWidth.Bits256:
                    Gather<Lanes256<float>>(group, start, activity);
                    break;
                default:
                    Gather<Lanes128<float>>(group, start, activity);
                    break;
            }
        }

        public override void Reset() => stages = null;

        [MethodImpl(Jit.Kernel)]
        private void Gather<TLanes>(int group, int start, Span<float> activity)
            where TLanes : unmanaged, ILanes<TLanes, float>
        {
            int width = layout.CentresHz.Length;
            var factor = TLanes.All(gain);
            var vectors = MemoryMarshal.Cast<float, TLanes>(activity);
            var source = channels.AsSpan(start * width + group * layout.Lanes, (vectors.Length - 1) * width + layout.Lanes);
            for (int n = 0; n < vectors.Length; n++)
                vectors[n] = factor * TLanes.Load(in source[n * width]);
        }
    }
}
