using System.Runtime.CompilerServices;
using NAudio.Wave;

namespace AuditoryModel.Interop;

/// <summary>NAudio's streams and providers as sounds, and signals as providers. Channels are mixed to their mean.</summary>
public static class NAudioConversions
{
    // 512 MB, or 50 minutes at 44.1 kHz. Generators and live inputs never end.
    private const int MaxSamples = 1 << 27;
    private const int BlockLength = 1 << 16;

    /// <summary>The rest of a provider as a sound. It is read once, now, and kept in memory.</summary>
    /// <exception cref="BadInputException">It does not end within 2^27 frames, which is 50 minutes at 44.1 kHz.</exception>
    public static Sound ToSound(this ISampleProvider provider)
    {
        int sampleRate = provider.WaveFormat.SampleRate;
        using var reader = Signal.FromReader(() => new ProviderReader(provider), sampleRate).Open();
        var blocks = new List<ReadOnlyMemory<float>>();
        for (long total = 0; total <= MaxSamples; total += BlockLength)
        {
            var block = new float[BlockLength];
            int read = reader.Fill(block);
            blocks.Add(block.AsMemory(0, read));
            if (read < BlockLength)
                return Sound.Of(Signal.InMemory([.. blocks], sampleRate, startSeconds: 0));
        }

        throw new BadInputException(Invariant(
            $"the provider goes on past {MaxSamples / sampleRate} s; use Take, a WaveStream or a TrackingSampleProvider"));
    }

    /// <summary>
    /// A whole stream as a sound. Each measure reads it again and moves its position, so keep it open and do not play it
    /// meanwhile. A stream that cannot seek is read once, as a provider is.
    /// </summary>
    /// <exception cref="BadInputException">NAudio cannot turn its encoding into samples.</exception>
    [OverloadResolutionPriority(1)]
    public static Sound ToSound(this WaveStream stream)
    {
        var samples = Decode(stream);
        if (!stream.CanSeek)
            return samples.ToSound();
        int sampleRate = samples.WaveFormat.SampleRate;
        return Sound.Of(Signal.FromReader(() => new ProviderReader(Decode(new StreamCursor(stream))), sampleRate));
    }

    /// <summary>One pass over a signal, as mono samples at its own rate.</summary>
    public static SignalSampleProvider ToSampleProvider(this Signal signal) => new(signal);

    private static ISampleProvider Decode(IWaveProvider bytes)
    {
        try
        {
            return bytes.ToSampleProvider();
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            var format = bytes.WaveFormat;
            throw new BadInputException(
                Invariant($"the stream is {format.BitsPerSample}-bit {format.Encoding}; convert it to PCM or float"), error);
        }
    }
}
