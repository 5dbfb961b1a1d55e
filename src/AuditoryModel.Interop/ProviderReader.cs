using NAudio.Wave;

namespace AuditoryModel.Interop;

/// <summary>The mean of a provider's channels, from where it stands.</summary>
internal sealed class ProviderReader(ISampleProvider provider) : SampleReader
{
    private readonly Downmix downmix = new(provider.WaveFormat.Channels);
    private readonly float[] interleaved = new float[16_384];

    public override int Read(Span<float> samples)
    {
        int frames = Math.Min(samples.Length, interleaved.Length / downmix.Channels);
        while (true)
        {
            int read = provider.Read(interleaved.AsSpan(0, frames * downmix.Channels));
            int count = downmix.Mix(interleaved.AsSpan(0, read), samples);
            if (count > 0 || read == 0)
                return count;
        }
    }
}
