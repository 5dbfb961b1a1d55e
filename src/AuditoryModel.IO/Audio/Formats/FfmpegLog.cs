using System.Globalization;
using System.Text.RegularExpressions;

namespace AuditoryModel.IO;

/// <summary>What ffmpeg says at <c>-loglevel level+info</c>: the codec, the stated length and any damage.</summary>
internal sealed partial class FfmpegLog
{
    // Codecs add or drop some tens of milliseconds at the ends.
    private const double SlackSeconds = 0.25;

    // The log keeps pace with the samples, but a program that ffmpeg's launcher left running can hold it open.
    private const int LagMilliseconds = 2000;
    private static readonly string[] LosslessCodecs =
        ["pcm_", "dsd_", "flac", "alac", "wavpack", "ape", "tta", "tak", "mlp", "truehd", "wmalossless", "shorten", "mp4als"];

    private readonly TaskCompletionSource<string> codec = new();
    private readonly Thread reader;
    private double statedSeconds;
    private bool isLengthDoubtful;
    private bool hasComplained;

    public FfmpegLog(TextReader lines)
    {
        reader = new(() => ReadAll(lines)) { IsBackground = true };
        reader.Start();
    }

    /// <summary>Known once ffmpeg has begun to write.</summary>
    public bool IsLossy =>
        codec.Task.Wait(LagMilliseconds)
        && codec.Task.Result is var name
        && (name is "pcm_mulaw" or "pcm_alaw"
            || (name.Length > 0 && !LosslessCodecs.Any(lossless => name.StartsWith(lossless, StringComparison.Ordinal))));

    /// <summary>Once ffmpeg has ended: what was wrong with a file that gave this much sound, or null.</summary>
    public string? Fault(double seconds)
    {
        reader.Join(LagMilliseconds);
        if (!isLengthDoubtful && statedSeconds - seconds > SlackSeconds)
            return Invariant($"is cut short: its header claims {statedSeconds - seconds:0.##} s more than it holds");
        return hasComplained ? "is cut short or damaged: ffmpeg could not read all of it" : null;
    }

    [GeneratedRegex(@"^\[info\] +Stream #0:\d+ -> #0:0 \((\w+)")]
    private static partial Regex Mapping { get; }

    [GeneratedRegex(@"^\[info\] +Duration: ([0-9]{2}:[0-9]{2}:[0-9.]+)")]
    private static partial Regex Duration { get; }

    /// <summary>The file's length may be a guess, or that of another stream.</summary>
    [GeneratedRegex(@"Estimating duration|^\[info\] +Stream #0:[1-9]")]
    private static partial Regex Doubt { get; }

    [GeneratedRegex(@"\[(warning|error)\] .*(corrupt|prematurely|partial file|[Tt]runcat)")]
    private static partial Regex Truncation { get; }

    /// <summary>Time stamps that start again, as in a joined file, lose no sound.</summary>
    [GeneratedRegex(@"\[(error|fatal)\] (?!.*monotonic)")]
    private static partial Regex Error { get; }

    private void ReadAll(TextReader log)
    {
        using var lines = log;
        while (lines.ReadLine() is { } line)
        {
            if (Mapping.Match(line) is { Success: true } mapping)
                codec.TrySetResult(mapping.Groups[1].Value);
            if (TimeSpan.TryParse(Duration.Match(line).Groups[1].Value, CultureInfo.InvariantCulture, out var stated))
                statedSeconds = stated.TotalSeconds;
            if (line.StartsWith("[info] Output #0", StringComparison.Ordinal))
                codec.TrySetResult("");
            isLengthDoubtful |= Doubt.IsMatch(line);

            // Until the audio is chosen, an error may be about the video.
            hasComplained |= Truncation.IsMatch(line) || (codec.Task.IsCompleted && Error.IsMatch(line));
        }

        codec.TrySetResult("");
    }
}
