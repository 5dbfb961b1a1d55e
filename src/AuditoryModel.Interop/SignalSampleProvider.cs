using NAudio.Wave;

namespace AuditoryModel.Interop;

/// <summary>One pass over a signal, for NAudio to play or write. Dispose of it to close the signal's file.</summary>
public sealed class SignalSampleProvider : ISampleProvider, IDisposable
{
    private readonly SampleReader reader;

    internal SignalSampleProvider(Signal signal)
    {
        WaveFormat = WaveFormat.CreateIeeeFloatWaveFormat(signal.SampleRate, channels: 1);
        reader = signal.Open();
    }

    /// <summary>Mono floats at the signal's rate.</summary>
    public WaveFormat WaveFormat { get; }

    /// <summary>Fills the buffer unless the signal ends, and returns the number of samples.</summary>
    public int Read(Span<float> buffer) => reader.Fill(buffer);

    /// <inheritdoc/>
    public void Dispose() => reader.Dispose();
}
