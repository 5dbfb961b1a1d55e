using AuditoryModel.IO;

namespace AuditoryModel.Native;

/// <summary>One pass over the caller's samples, in place. They are valid during the call only.</summary>
internal sealed unsafe class SampleBuffer : AudioDecoder
{
    private readonly NativeRequest source;
    private long position;

    public SampleBuffer(NativeRequest request)
        : base(Stream.Null)
    {
        double rateHz = request.RateHz;
        if (!(rateHz >= Limits.MinSampleRate && rateHz <= Limits.MaxSampleRate && double.IsInteger(rateHz)))
        {
            throw new BadInputException(Invariant(
                $"the rate must be a whole number from {Limits.MinSampleRate} to {Limits.MaxSampleRate} Hz, not {rateHz}"));
        }

        SetLayout(rateHz, int.CreateSaturating(request.Channels));
        source = request.Frames > 0 ? request : throw new BadInputException("has no samples");
    }

    public override int Read(Span<float> interleaved)
    {
        int frames = (int)Math.Min(interleaved.Length / Channels, source.Frames - position);
        float* start = source.Samples + position * source.FrameStride;
        position += frames;
        if (source.FrameStride == Channels && (Channels == 1 || source.ChannelStride == 1))
        {
            new ReadOnlySpan<float>(start, frames * Channels).CopyTo(interleaved);
            return frames;
        }

        for (int n = 0; n < frames; n++)
        {
            for (int c = 0; c < Channels; c++)
                interleaved[n * Channels + c] = start[n * source.FrameStride + c * source.ChannelStride];
        }

        return frames;
    }

    public override long Skip(long frames)
    {
        long skipped = Math.Min(frames, source.Frames - position);
        position += skipped;
        return skipped;
    }
}
