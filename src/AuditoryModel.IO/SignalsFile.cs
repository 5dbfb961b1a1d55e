using System.Runtime.InteropServices;

namespace AuditoryModel.IO;

/// <summary>Writes the output of a stage of the ear as it is computed, in its own unit, with the lowest channel first.</summary>
public static class SignalsFile
{
    /// <summary>NumPy's <c>.npy</c>: float32 with the shape (samples, channels).</summary>
    public static void WriteNpy(string path, ChannelSignals signals) => OutputFile.Write(path, stream =>
    {
        NpyFile.WriteHeader(stream, signals.Length, signals.Channels);
        signals.Read(block => stream.Write(MemoryMarshal.AsBytes(block)));
    });

    /// <summary>A WAV file of the same floats. They lie far beyond ±1, so normalise it before listening.</summary>
    /// <exception cref="BadInputException">They would pass the format's limit of 4 GB.</exception>
    public static void WriteWav(string path, ChannelSignals signals)
    {
        long dataBytes = signals.Length * signals.Channels * sizeof(float);
        if (dataBytes > WavWriter.MaxDataBytes)
            throw new BadInputException(Invariant($"{path} would take {dataBytes / 1e9:0.0} GB, and WAV holds 4; write .npy"));
        OutputFile.Write(path, stream =>
        {
            WavWriter.WriteHeader(stream, Stage.SampleRate, signals.Channels, bits: 32, dataBytes);
            signals.Read(block => stream.Write(MemoryMarshal.AsBytes(block)));
        });
    }
}
