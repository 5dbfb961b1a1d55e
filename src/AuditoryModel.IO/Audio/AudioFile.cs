namespace AuditoryModel.IO;

/// <summary>Reads and writes audio. Messages about a file do not repeat its name, which the caller knows.</summary>
public static class AudioFile
{
    /// <summary>A recording. Only its header is read now; the samples are streamed each time they are needed.</summary>
    /// <exception cref="BadInputException">The file is missing, empty or not audio.</exception>
    public static Sound Read(string path, AudioReadOptions? options = null) =>
        Read(() => AudioFormats.Open(InputFile.Open(path)), options ?? new());

    /// <summary>Writes a mono WAV file of 16 or 24-bit integers, or of 32-bit floats. Integer samples beyond ±1 are clipped.</summary>
    public static void WriteWav(string path, Signal signal, int bits = 24) =>
        OutputFile.Write(path, stream => WavWriter.Write(stream, signal, bits));

    private static Sound Read(Func<AudioDecoder> open, AudioReadOptions options)
    {
        int warned = 0;
        var warningOnce = options with
        {
            OnWarning = warning =>
            {
                if (Interlocked.Exchange(ref warned, 1) == 0)
                    options.OnWarning?.Invoke(warning);
            },
        };
        using var header = new MonoReader(open(), warningOnce);
        return Sound.Of(Signal.FromReader(() => new MonoReader(open(), warningOnce), header.SampleRate, options.StartSeconds));
    }
}
