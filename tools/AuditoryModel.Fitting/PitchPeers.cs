using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using AuditoryModel.IO;

namespace AuditoryModel.Fitting;

/// <summary>Runs an installed Praat or aubio on a recording.</summary>
internal static class PitchPeers
{
    /// <summary>Autocorrelation from 60 to 600 Hz, with Praat's other defaults.</summary>
    private const string PraatScript = """
        Read from file: "take.wav"
        To Pitch (ac): 0.005, 60, 15, "no", 0.03, 0.45, 0.01, 0.35, 0.14, 600
        frames = Get number of frames
        for frame to frames
            time = Get time from frame number: frame
            hz = Get value in frame: frame, "Hertz"
            appendInfoLine: time, " ", if hz = undefined then 0 else hz fi
        endfor
        """;

    public static (double Seconds, double Hz)[] Praat(Signal signal) => Run(signal, "praat", "--run", "pitch.praat");

    /// <summary>
    /// Its default method at 44.1 kHz. It stamps a frame with its last hop, so the times are moved to the middle.
    /// </summary>
    public static (double Seconds, double Hz)[] Aubio(Signal signal)
    {
        const double Late = (1024.0 - 220) / 44_100;
        var frames = Run(signal.Resample(44_100), "aubiopitch", "-i", "take.wav", "-B", "2048", "-H", "220", "-s", "-40");
        return Array.ConvertAll(frames, frame => (frame.Seconds - Late, frame.Hz));
    }

    private static (double Seconds, double Hz)[] Run(Signal signal, string program, params string[] arguments)
    {
        var folder = Directory.CreateTempSubdirectory("auditory-peer-");
        try
        {
            AudioFile.WriteWav(Path.Combine(folder.FullName, "take.wav"), signal.Normalise(0.9));
            File.WriteAllText(Path.Combine(folder.FullName, "pitch.praat"), PraatScript);
            var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, WorkingDirectory = folder.FullName };
            using var process = Process.Start(start)!;
            string[] lines = process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
            process.WaitForExit();
            return process.ExitCode == 0
                ? [.. lines.Select(line => line.Split(' ')).Select(words => (Number(words[0]), Number(words[1])))]
                : throw new BadInputException($"{program} failed");
        }
        catch (Win32Exception error)
        {
            throw new BadInputException($"{program} is not installed; Debian has it in praat or aubio-tools", error);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
