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
    public static Sound Read(string path, AudioReadOptions? options = null) =>
        AudioSource.OfFile(path, options?.Raw).Read(options ?? new());

    /// <summary>
    /// Each channel of a recording as a sound of its own, whatever <see cref="AudioReadOptions.Channel"/> says.
    /// </summary>
    /// <exception cref="BadInputException">The file is missing, empty or not audio.</exception>
    public static IReadOnlyList<Sound> ReadChannels(string path, AudioReadOptions options) =>
        AudioSource.OfFile(path, options.Raw).ReadEach(options);

    /// <summary>A recording from a stream, which is copied to a temporary file, since a sound is read more than once.</summary>
    /// <exception cref="BadInputException">The stream is empty or not audio.</exception>
    public static Sound FromStream(Stream stream, AudioReadOptions? options = null) =>
        AudioSource.OfStream(stream, options?.Raw).Read(options ?? new());

    /// <summary>
    /// One pass over a stream that may never end. WAV and raw PCM are read as they arrive; other formats are first read whole.
    /// </summary>
    /// <exception cref="BadInputException">The stream is empty or not audio.</exception>
    public static (SampleReader Reader, int SampleRate) OpenLive(Stream stream, AudioReadOptions? options = null)
    {
        var reader = new MonoReader(AudioFormats.OpenLive(stream, options?.Raw), options ?? new());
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
}
