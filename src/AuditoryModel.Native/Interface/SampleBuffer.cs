using AuditoryModel.IO;

namespace AuditoryModel.Native;

/// <summary>The caller's samples, read in place as a file's would be. They are valid during the call only.</summary>
internal sealed unsafe class SampleBuffer(NativeRequest request)
{
    // Where the mean keeps less than this share of the channels' power, what is left of it is only their noise.
    private const double CancelledShare = 1e-4;

    public Sound Read(AudioReadOptions part)
    {
        double rateHz = request.RateHz;
        if (!(rateHz >= Limits.MinSampleRate && rateHz <= Limits.MaxSampleRate && double.IsInteger(rateHz)))
        {
            throw new BadInputException(Invariant(
                $"the rate must be a whole number from {Limits.MinSampleRate} to {Limits.MaxSampleRate} Hz, not {rateHz}"));
        }

        if (request.Channels < 1 || request.Channels > Limits.MaxAudioChannels)
            throw new BadInputException(Invariant($"has {request.Channels} channels, not 1 to {Limits.MaxAudioChannels}"));
        if (part.Channel < 1 || part.Channel > request.Channels)
            throw new BadInputException(Invariant($"has no channel {part.Channel}: it has {request.Channels}, counted from 1"));
        var chosen = Choose(part);
        return Sound.Of(Signal.FromReader(() => new Reader(chosen), (int)rateHz, part.StartSeconds));
    }

    private NativeRequest Choose(AudioReadOptions part)
    {
        if (request.Frames < 1)
            throw new BadInputException("has no samples");
        if (part.StartSeconds < 0)
            throw new BadInputException("the start must be a time of 0 s or later");
        if (part.EndSeconds <= part.StartSeconds)
            throw new BadInputException("the end must come after the start");
        long first = (long)Math.Round(part.StartSeconds * request.RateHz);
        long end = part.EndSeconds is { } seconds ? (long)Math.Round(seconds * request.RateHz) : request.Frames;
        if (first >= request.Frames)
        {
            throw new BadInputException(Invariant(
                $"ends at {request.Frames / request.RateHz:0.###} s, before the start at {part.StartSeconds} s"));
        }

        return request with
        {
            Samples = request.Samples + first * request.FrameStride + ((part.Channel ?? 1) - 1) * request.ChannelStride,
            Frames = Math.Min(end, request.Frames) - first,
            Channels = part.Channel is null ? request.Channels : 1,
        };
    }

    private sealed class Reader(NativeRequest source) : SampleReader
    {
        private long position;
        private double channelPower;
        private double meanPower;

        public override int Read(Span<float> samples)
        {
            int count = (int)Math.Min(samples.Length, source.Frames - position);
            float* start = source.Samples + position * source.FrameStride;
            if (source.Channels == 1 && source.FrameStride == 1)
                new ReadOnlySpan<float>(start, count).CopyTo(samples);
            else
                Mix(start, samples[..count]);
            position += count;
            if (position == source.Frames && meanPower < CancelledShare * channelPower && double.IsFinite(channelPower))
                throw new BadInputException("has channels in opposite phase, which cancel when mixed; pick one with channel=1");
            return count;
        }

        private void Mix(float* start, Span<float> mono)
        {
            float share = 1f / source.Channels;
            for (int n = 0; n < mono.Length; n++)
            {
                float sum = 0;
                float squares = 0;
                for (long c = 0; c < source.Channels; c++)
                {
                    float sample = start[n * source.FrameStride + c * source.ChannelStride];
                    sum += sample;
                    squares += sample * sample;
                }

                mono[n] = sum * share;
                channelPower += squares * share;
                meanPower += mono[n] * mono[n];
            }
        }
    }
}
