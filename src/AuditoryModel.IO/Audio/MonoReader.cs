namespace AuditoryModel.IO;

/// <summary>The chosen part and channel of a decoder, or the mean of its channels.</summary>
internal sealed class MonoReader : SampleReader
{
    // Where the mean is this far below the channels, what is left of it is only their noise.
    private const double CancelledDb = 40;
    private readonly AudioDecoder decoder;
    private readonly AudioReadOptions options;
    private readonly long first;
    private readonly long end;
    private readonly ChannelMixer? mixer;
    private long position;

    public MonoReader(AudioDecoder decoder, AudioReadOptions options)
    {
        (this.decoder, this.options) = (decoder, options);
        string? fault =
            options.Channel < 1 || options.Channel > decoder.Channels
                ? Invariant($"has no channel {options.Channel}: it has {decoder.Channels}, counted from 1")
                : options.TimesFault;
        if (fault is not null)
        {
            decoder.Dispose();
            throw new BadInputException(fault);
        }

        mixer = decoder.Channels > 1 && options.Channel is null ? new(decoder.Channels) : null;
        first = (long)Math.Round(options.StartSeconds * decoder.SampleRate);
        end = options.EndSeconds is { } seconds ? (long)Math.Round(seconds * decoder.SampleRate) : long.MaxValue;
    }

    public int SampleRate => decoder.SampleRate;

    public bool IsLossy => decoder.IsLossy;

    public int Channels => decoder.Channels;

    public bool IsMixed => mixer is not null;

    /// <summary>What mixing has lost so far.</summary>
    public double LossDb => mixer?.LossDb ?? 0;

    /// <summary>Told the loss once the end is reached.</summary>
    public ChannelMix? Mix { get; init; }

    private float[] Interleaved => field ??= new float[Math.Max(8192, 256 * decoder.Channels)];

    public override int Read(Span<float> samples)
    {
        if (position < first)
            SkipToStart();
        int wanted = (int)Math.Min(samples.Length, end - position), channels = decoder.Channels;
        int frames = wanted == 0 ? 0
            : channels == 1 ? decoder.Read(samples[..wanted])
            : decoder.Read(Interleaved.AsSpan(0, channels * Math.Min(wanted, Interleaved.Length / channels)));
        if (mixer is not null)
            mixer.Mix(Interleaved, samples[..frames]);
        else if (channels > 1)
            Pick(options.Channel!.Value, samples[..frames]);
        position += frames;
        if (frames == 0 && !samples.IsEmpty)
            Finish();
        return frames;
    }

    protected override void Dispose(bool disposing)
    {
        decoder.Dispose();
        base.Dispose(disposing);
    }

    private void SkipToStart()
    {
        position = decoder.Skip(first);
        for (int read; position < first; position += read)
        {
            Cores.ThrowIfCancelled();
            read = decoder.Read(
                Interleaved.AsSpan(0, decoder.Channels * (int)Math.Min(first - position, Interleaved.Length / decoder.Channels)));
            if (read == 0)
            {
                throw new BadInputException(Invariant(
                    $"ends at {(double)position / SampleRate:0.###} s, before the start at {options.StartSeconds} s"));
            }
        }
    }

    private void Pick(int channel, Span<float> samples)
    {
        int channels = decoder.Channels;
        float[] frames = Interleaved;
        for (int n = 0; n < samples.Length; n++)
            samples[n] = frames[n * channels + channel - 1];
    }

    private void Finish()
    {
        if (decoder.Warning is { } warning)
            options.OnWarning?.Invoke(warning);
        Mix?.LossDb = LossDb;
        if (LossDb > CancelledDb)
            throw new BadInputException("has channels in opposite phase, which cancel when mixed; pick one with --channel 1");
    }
}
