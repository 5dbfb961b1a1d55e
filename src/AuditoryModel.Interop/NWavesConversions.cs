using NWaves.Signals;

namespace AuditoryModel.Interop;

/// <summary>NWaves's signals as sounds, and back.</summary>
public static class NWavesConversions
{
    /// <summary>A recording of these samples. They are not copied, so leave them unchanged.</summary>
    public static Sound ToSound(this DiscreteSignal signal) =>
        Sound.Of(Signal.FromSamples(signal.Samples, signal.SamplingRate));

    /// <summary>A copy of all the samples, at the signal's rate.</summary>
    public static DiscreteSignal ToDiscreteSignal(this Signal signal) => new(signal.SampleRate, signal.ToArray());
}
