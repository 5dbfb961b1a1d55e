using System.ComponentModel;
using System.Diagnostics;

namespace AuditoryModel.IO;

/// <summary>Any other format, decoded to float WAV by an ffmpeg on the PATH.</summary>
internal sealed class FfmpegDecoder : AudioDecoder
{
    /// <summary>Plain media only. Playlists and scripts, which could name other files or hosts, are not among them.</summary>
    private const string Containers =
        "mov,matroska,ogg,aac,asf,caf,amr,wav,w64,aiff,au,wv,ape,tta,"
        + "ac3,eac3,dts,avi,flv,mpeg,mpegts,mp3,flac,nistsphere,voc,dsf,mxf";

    private const string NotAudio = "is not audio in a known format; use WAV, AIFF, FLAC, MP3 or Ogg Vorbis";
    private readonly Process process;
    private readonly AudioDecoder wave;
    private readonly FfmpegLog log;
    private long framesRead;

    private FfmpegDecoder(Process process, AudioDecoder wave, FfmpegLog log, string? fault)
        : base(process.StandardOutput.BaseStream)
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
    public static AudioDecoder Open(string path, string? format, string program = "ffmpeg")
    {
        var process = Start(program, path) ?? throw new BadInputException(format is null
            ? NotAudio + ", or install ffmpeg for others"
            : $"is {format}, which needs ffmpeg; install it, or convert the file to WAV or FLAC");
        var log = new FfmpegLog(process.StandardError);
        try
        {
            var output = process.StandardOutput.BaseStream;
            return output.ReadAtLeast(new byte[12], 12, throwOnEndOfStream: false) == 12
                && WavHeader.Open(output, bigEndian: false) is { } wave
                ? new FfmpegDecoder(process, wave, log, OggFault(path))
                : throw new BadInputException(
                    format is null ? NotAudio : $"looks like {format}, but ffmpeg finds no audio in it");
        }
        catch
        {
            Stop(process, log);
            throw;
        }
    }

    public override int Read(Span<float> interleaved)
    {
        int frames = wave.Read(interleaved);
        framesRead += frames;
        if (frames > 0)
            return frames;
        process.WaitForExit();
        Warning ??= log.Fault((double)framesRead / SampleRate);
        if (process.ExitCode != 0)
            Warning ??= "is damaged: ffmpeg stopped before its end";
        return 0;
    }

    public override void Dispose()
    {
        Stop(process, log);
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

    /// <summary>Only the PATH is searched: the runtime would look in the current folder first.</summary>
    private static Process? Start(string program, string path)
    {
        string? found = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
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
        try
        {
            if (found is null)
                return null;
            var start = new ProcessStartInfo(found, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
            start.Environment["AV_LOG_FORCE_NOCOLOR"] = "1";
            return Process.Start(start);
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    private static void Stop(Process process, FfmpegLog log)
    {
        process.Kill();
        process.WaitForExit();
        log.WaitForEnd();
        process.Dispose();
    }
}
