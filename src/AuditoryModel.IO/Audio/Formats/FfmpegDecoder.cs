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

    private FfmpegDecoder(Process process, AudioDecoder wave)
        : base(process.StandardOutput.BaseStream)
    {
        (this.process, this.wave) = (process, wave);
        SetLayout(wave.SampleRate, wave.Channels);
    }

    /// <param name="path">A local file.</param>
    /// <param name="format">What the file is known to be, if anything.</param>
    /// <param name="program">The name under which ffmpeg is looked for.</param>
    public static AudioDecoder Open(string path, string? format, string program = "ffmpeg")
    {
        var process = Start(program, path) ?? throw new BadInputException(format is null
            ? NotAudio + ", or install ffmpeg for others"
            : $"is {format}, which needs ffmpeg; install it, or convert the file to WAV or FLAC");
        try
        {
            var output = process.StandardOutput.BaseStream;
            return output.ReadAtLeast(new byte[12], 12, throwOnEndOfStream: false) == 12
                && WavHeader.Open(output, bigEndian: false) is { } wave
                ? new FfmpegDecoder(process, wave)
                : throw new BadInputException(
                    format is null ? NotAudio : $"looks like {format}, but ffmpeg finds no audio in it");
        }
        catch
        {
            Stop(process);
            throw;
        }
    }

    public override int Read(Span<float> interleaved)
    {
        int frames = wave.Read(interleaved);
        if (frames > 0)
            return frames;
        process.WaitForExit();
        if (process.ExitCode != 0)
            Warning = "is damaged: ffmpeg stopped before its end";
        return 0;
    }

    public override void Dispose()
    {
        Stop(process);
        base.Dispose();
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
            "-nostdin", "-loglevel", "quiet", "-protocol_whitelist", "file", "-format_whitelist", Containers, "-threads", "1",
            "-i", "file:" + Path.GetFullPath(path), "-map", "0:a:0", "-map_metadata", "-1",
            "-c:a", "pcm_f32le", "-f", "wav", "pipe:1",
        ];
        try
        {
            return found is null ? null : Process.Start(new ProcessStartInfo(found, arguments) { RedirectStandardOutput = true });
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    private static void Stop(Process process)
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}
