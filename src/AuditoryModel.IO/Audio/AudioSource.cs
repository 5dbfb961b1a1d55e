namespace AuditoryModel.IO;

/// <summary>Interleaved audio that can be read any number of times: a file, a copy of a stream, or a caller's memory.</summary>
internal sealed class AudioSource(Func<AudioDecoder> open)
{
    /// <summary>The bytes as a score; null if they are not one.</summary>
    public Func<Piece?> ReadScore { get; private init; } = () => null;

    public static AudioSource OfFile(string path, RawPcm? raw)
    {
        using (var stream = InputFile.Open(path))
        {
            if (!stream.CanSeek)
                return OfStream(stream, raw);
        }

        return Of(() => path, raw);
    }

    public static AudioSource OfStream(Stream stream, RawPcm? raw)
    {
        var spool = new Spool([], WatchedStream.Over(stream));
        return Of(() => spool.Path, raw);
    }

    public Sound Read(AudioReadOptions options)
    {
        var warningOnce = options with { OnWarning = Once(options.OnWarning) };
        using var header = new MonoReader(open(), warningOnce);
        var mix = header.IsMixed ? new ChannelMix(header.Channels, options.OnWarning) : null;
        var signal = Signal.FromReader(
            () => new MonoReader(open(), warningOnce) { Mix = mix }, header.SampleRate, options.StartSeconds);
        return Sound.OfFile(signal, header.IsLossy, mix);
    }

    public Sound[] ReadEach(AudioReadOptions options)
    {
        var warningOnce = options with { OnWarning = Once(options.OnWarning) };
        using var header = open();
        return [.. Enumerable.Range(1, header.Channels).Select(channel => Read(warningOnce with { Channel = channel }))];
    }

    /// <summary>The path is asked for each time, which keeps a stream's copy alive.</summary>
    private static AudioSource Of(Func<string> path, RawPcm? raw) => new(() => AudioFormats.Open(path(), raw))
    {
        ReadScore = () => raw is null && ScoreFile.IsScore(path()) ? ScoreFile.Read(path()) : null,
    };

    private static Action<string> Once(Action<string>? onWarning)
    {
        int warned = 0;
        return warning =>
        {
            if (Interlocked.Exchange(ref warned, 1) == 0)
                onWarning?.Invoke(warning);
        };
    }
}
