using System.Diagnostics;

namespace AuditoryModel.Tests;

/// <summary>Runs other processes.</summary>
internal static class Shell
{
    public static string Auditory { get; } = Path.Combine(AppContext.BaseDirectory, "auditory.dll");

    public static Process Start(
        string program, string[] args, string? folder = null, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, args)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder,
        };
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    public static Run Finish(Process started)
    {
        using var process = started;
        var error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }

    /// <summary>Converts a file with ffmpeg, and returns the new path.</summary>
    public static string Ffmpeg(string input, string options, string output)
    {
        var run = Finish(Start("ffmpeg", ["-nostdin", "-y", "-loglevel", "error", "-i", input, .. Run.Words(options), output]));
        Assert.True(run.Status == 0, run.Error);
        return output;
    }
}
