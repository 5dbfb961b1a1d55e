namespace AuditoryModel.IO;

/// <summary>Any other format, decoded to float WAV by an ffmpeg on the PATH.</summary>
internal sealed class FfmpegDecoder : AudioDecoder
{
    /// <summary>Plain media only. Playlists and scripts, which could name other files or hosts, are not among them.</summary>
    private const string Containers =
        "mov,matroska,ogg,aac,asf,caf,amr,wav,w64,aiff,au,wv,ape,tta,"
        + "ac3,eac3,dts,avi,flv,mpeg,mpegts,mp3,flac,nistsphere,voc,dsf,mxf";

    private const string NotAudio = "is not audio in a known format; use WAV, AIFF, FLAC, MP3 or Ogg Vorbis";

    /// <summary>Homebrew's and MacPorts's, which are not on the PATH of a program that was started from the Dock.</summary>
    private static readonly string[] MacFolders = ["/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin"];

    private readonly ChildProcess process;
    private readonly AudioDecoder wave;
    private readonly FfmpegLog log;
    private long framesRead;

    private FfmpegDecoder(ChildProcess process, AudioDecoder wave, FfmpegLog log, string? fault)
        : base(process.Output)
    {
        this.process = process;
        this.wave = wave;
        this.log = log;
        Warning = fault;
        SetLayout(wave.SampleRate, wave.Channels);
    }

    public override bool IsLossy => log.IsLossy;

    /// <param name="path">A local file.</param>
    /// <param name="format">What the file is known to be, if anything.</param>
    /// <param name="program">The name under which ffmpeg is looked for.</param>
    /// <param name="stallSeconds">How long it may give nothing.</param>
    public static AudioDecoder Open(string path, string? format, string program = "ffmpeg", double stallSeconds = 60)
    {
        var process = Start(program, path) ?? throw new BadInputException(format is null
            ? NotAudio + ", or install ffmpeg for others"
            : $"is {format}, which needs ffmpeg; install it, or convert the file to WAV or FLAC");
        var log = new FfmpegLog(process.Errors);
        try
        {
            var output = process.Output;
            output.Patience = (stallSeconds, Invariant($"cannot be read: ffmpeg gave nothing for {stallSeconds} s"));
            return output.ReadAtLeast(new byte[12], 12, throwOnEndOfStream: false) == 12
                && WavHeader.Open(output, bigEndian: false) is { } wave
                ? new FfmpegDecoder(process, wave, log, OggFault(path))
                : throw new BadInputException(
                    format is null ? NotAudio : $"looks like {format}, but ffmpeg finds no audio in it");
        }
        catch
        {
            process.Dispose();
            throw;
        }
    }

    public override int Read(Span<float> interleaved)
    {
        int frames = wave.Read(interleaved);
        framesRead += frames;
        if (frames > 0)
            return frames;
        Warning ??= log.Fault((double)framesRead / SampleRate);
        if (process.HasFailed())
            Warning ??= "is damaged: ffmpeg stopped before its end";
        return 0;
    }

    public override void Dispose()
    {
        process.Dispose();
        base.Dispose();
    }

    /// <summary>ffmpeg says nothing of an Ogg file that is cut short.</summary>
    private static string? OggFault(string path)
    {
        using var stream = InputFile.Open(path);
        var head = new byte[4];
        stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        return head.AsSpan().SequenceEqual("OggS"u8) ? OggLink.FaultOfChain(stream) : null;
    }

    /// <summary>The runtime's own search would look in the current folder first.</summary>
    private static ChildProcess? Start(string program, string path)
    {
        string? found = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => OperatingSystem.IsWindows() ? folder.Trim('"') : folder)
            .Concat(OperatingSystem.IsMacOS() ? MacFolders : [])
            .Where(Path.IsPathRooted)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? program + ".exe" : program))
            .FirstOrDefault(File.Exists);
        string[] arguments =
        [
            "-nostdin", "-nostats", "-hide_banner", "-loglevel", "level+info",
            "-protocol_whitelist", "file", "-format_whitelist", Containers, "-threads", "1",
            "-i", "file:" + Path.GetFullPath(SystemPath.Of(path)), "-map", "0:a:0", "-map_metadata", "-1",
            "-c:a", "pcm_f32le", "-f", "wav", "pipe:1",
        ];
        return found is null ? null : ChildProcess.Start(found, arguments, ("AV_LOG_FORCE_NOCOLOR", "1"));
    }
}
