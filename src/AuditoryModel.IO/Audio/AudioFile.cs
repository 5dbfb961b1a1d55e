namespace AuditoryModel.IO;

/// <summary>Reads and writes audio. Messages about a file do not repeat its name, which the caller knows.</summary>
public static class AudioFile
{
    /// <summary>
    /// A recording in WAV, AIFF, SPHERE, Wave64, CAF, AU, FLAC, MP3 or Ogg Vorbis, or in any format of an installed ffmpeg.
    /// Only its header is read now;
    /// the samples are streamed each time they are needed.
    /// </summary>
    /// <exception cref="BadInputException">The file is missing, empty or not audio.</exception>
    public static Sound Read(string path, AudioReadOptions? options = null)
    {
        using (var stream = InputFile.Open(path))
        {
            if (!stream.CanSeek)
                return FromStream(stream, options);
        }

        return Read(() => AudioFormats.Open(path, options?.Raw), options ?? new());
    }

    /// <summary>A recording from a stream, which is copied to a temporary file, since a sound is read more than once.</summary>
    /// <exception cref="BadInputException">The stream is empty or not audio.</exception>
    public static Sound FromStream(Stream stream, AudioReadOptions? options = null)
    {
        var spool = new Spool([], WatchedStream.Over(stream));
        return Read(() => AudioFormats.Open(spool.Path, options?.Raw), options ?? new());
    }

    /// <summary>
    /// One pass over a stream that may never end. WAV and raw PCM are read as they arrive; other formats are first read whole.
    /// </summary>
    /// <exception cref="BadInputException">The stream is empty or not audio.</exception>
    public static (SampleReader Reader, int SampleRate) OpenLive(Stream stream, AudioReadOptions? options = null)
    {
        var reader = new MonoReader(AudioFormats.OpenLive(WatchedStream.Over(stream), options?.Raw), options ?? new());
        return (reader, reader.SampleRate);
    }

    /// <summary>
    /// Writes a mono WAV file of 16 or 24-bit integers, or of 32-bit floats. Integer samples beyond ±1 are clipped.
    /// </summary>
    public static void WriteWav(string path, Signal signal, int bits = 24) =>
        OutputFile.Write(path, stream => WavWriter.Write(stream, signal, bits));

    /// <summary>The bytes that <see cref="WriteWav"/> would write.</summary>
    public static byte[] ToWav(Signal signal, int bits = 24)
    {
        using var bytes = new MemoryStream();
        WavWriter.Write(bytes, signal, bits);
        return bytes.ToArray();
    }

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
        var signal = Signal.FromReader(() => new MonoReader(open(), warningOnce), header.SampleRate, options.StartSeconds);
        return Sound.OfFile(signal, header.IsLossy);
    }
}
