using System.Runtime.CompilerServices;

namespace AuditoryModel.IO;

/// <summary>The chosen part and channel of a decoder, or the mean of its channels.</summary>
internal sealed class MonoReader : SampleReader
{
    // Where the mean keeps less than this share of the channels' power, what is left of it is only their noise.
    private const double CancelledShare = 1e-4;
    private readonly AudioDecoder decoder;
    private readonly AudioReadOptions options;
    private readonly long first;
    private readonly long end;
    private long position;
    private double channelPower;
    private double meanPower;

    public MonoReader(AudioDecoder decoder, AudioReadOptions options)
    {
        (this.decoder, this.options) = (decoder, options);
        string? fault =
            options.Channel < 1 || options.Channel > decoder.Channels
                ? Invariant($"has no channel {options.Channel}: it has {decoder.Channels}, counted from 1")
            : !(options.StartSeconds is >= 0 and < 1e9) ? "the start must be a time of 0 s or later"
            : options.EndSeconds is { } stop && !(stop > options.StartSeconds) ? "the end must come after the start"
            : null;
        if (fault is not null)
        {
            decoder.Dispose();
            throw new BadInputException(fault);
        }

        first = (long)Math.Round(options.StartSeconds * decoder.SampleRate);
        end = options.EndSeconds is { } seconds ? (long)Math.Round(seconds * decoder.SampleRate) : long.MaxValue;
    }

    public int SampleRate => decoder.SampleRate;

    public bool IsLossy => decoder.IsLossy;

    private float[] Interleaved => field ??= new float[Math.Max(8192, 256 * decoder.Channels)];

    public override int Read(Span<float> samples)
    {
        if (position < first)
            SkipToStart();
        int wanted = (int)Math.Min(samples.Length, end - position), channels = decoder.Channels;
        int frames = wanted == 0 ? 0
            : channels == 1 ? decoder.Read(samples[..wanted])
            : decoder.Read(Interleaved.AsSpan(0, channels * Math.Min(wanted, Interleaved.Length / channels)));
        if (channels > 1)
            Mix(samples[..frames]);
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mix(Span<float> samples)
    {
        int channels = decoder.Channels;
        float[] frames = Interleaved;
        if (options.Channel is { } channel)
        {
            for (int n = 0; n < samples.Length; n++)
                samples[n] = frames[n * channels + channel - 1];
            return;
        }

        float share = 1f / channels;
        double ofChannels = 0, ofMean = 0;
        for (int n = 0, at = 0; n < samples.Length; n++)
        {
            float sum = 0, squares = 0;
            for (int c = 0; c < channels; c++, at++)
            {
                sum += frames[at];
                squares += frames[at] * frames[at];
            }

            samples[n] = sum *= share;
            ofChannels += squares;
            ofMean += sum * sum;
        }

        channelPower += ofChannels * share;
        meanPower += ofMean;
    }

    private void Finish()
    {
        if (decoder.Warning is { } warning)
            options.OnWarning?.Invoke(warning);
        if (meanPower < CancelledShare * channelPower && double.IsFinite(channelPower))
            throw new BadInputException("has channels in opposite phase, which cancel when mixed; pick one with --channel 1");
    }
}
