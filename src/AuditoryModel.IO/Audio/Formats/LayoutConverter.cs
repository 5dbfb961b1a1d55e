namespace AuditoryModel.IO;

/// <summary>Reads a decoder at another rate. Where the channels differ in number, each is the mean of the source's.</summary>
internal sealed class LayoutConverter(AudioDecoder source, int sampleRate, int channels)
{
    private const int BlockFrames = 1024;
    private readonly float[] input = new float[BlockFrames * source.Channels];
    private readonly float[] plane = new float[BlockFrames];
    private readonly Resampler[] resamplers = source.SampleRate == sampleRate
        ? []
        : [.. Enumerable.Range(0, channels).Select(_ => new Resampler(source.SampleRate, sampleRate))];

    private int zerosFed;

    /// <summary>Returns the number of frames, which is 0 only at the end.</summary>
    public int Read(Span<float> interleaved)
    {
        int wanted = Math.Min(BlockFrames, interleaved.Length / channels);
        if (resamplers.Length == 0)
        {
            int read = source.Read(input.AsSpan(0, wanted * source.Channels));
            for (int n = 0; n < read * channels; n++)
                interleaved[n] = Sample(n / channels, n % channels);
            return read;
        }

        int frames = Drain(interleaved, wanted);
        while (frames == 0 && zerosFed < resamplers[0].Lookahead)
        {
            Feed();
            frames = Drain(interleaved, wanted);
        }

        return frames;
    }

    private int Drain(Span<float> interleaved, int wanted)
    {
        int frames = 0;
        for (int channel = 0; channel < channels; channel++)
        {
            frames = resamplers[channel].Drain(plane.AsSpan(0, wanted));
            for (int n = 0; n < frames; n++)
                interleaved[n * channels + channel] = plane[n];
        }

        return frames;
    }

    private void Feed()
    {
        int room = Math.Min(BlockFrames, resamplers[0].InputBuffer().Length);
        int frames = source.Read(input.AsSpan(0, room * source.Channels));
        if (frames == 0)
        {
            frames = Math.Min(room, resamplers[0].Lookahead - zerosFed);
            zerosFed += frames;
            Array.Clear(input);
        }

        for (int channel = 0; channel < channels; channel++)
        {
            var buffer = resamplers[channel].InputBuffer();
            for (int n = 0; n < frames; n++)
                buffer[n] = Sample(n, channel);
            resamplers[channel].Commit(frames);
        }
    }

    private float Sample(int frame, int channel)
    {
        if (source.Channels == channels)
            return input[frame * channels + channel];
        float sum = 0;
        foreach (float sample in input.AsSpan(frame * source.Channels, source.Channels))
            sum += sample;
        return sum / source.Channels;
    }
}
