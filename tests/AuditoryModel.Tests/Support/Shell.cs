using System.Diagnostics;
using System.Text;

namespace AuditoryModel.Tests;

/// <summary>Runs other processes.</summary>
internal static class Shell
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    public static string Auditory { get; } = Path.Combine(AppContext.BaseDirectory, "auditory.dll");

    public static Process Start(
        string program, string[] args, string? folder = null, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, args)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            WorkingDirectory = folder,
        };
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    /// <summary>Runs a script, whose line ends may be those of a checkout on Windows.</summary>
    public static Run Bash(string script, string folder) =>
        Finish(Start("bash", ["-c", script.ReplaceLineEndings("\n")], folder, ("AUDITORY_DLL", Auditory)));

    /// <summary>Waits for a process. One that hangs is stopped with its children, and fails the test.</summary>
    public static Run Finish(Process started)
    {
        using var process = started;
        using var limit = new CancellationTokenSource(Patience);
        using var stop = limit.Token.Register(() => process.Kill(entireProcessTree: true));
        var error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.False(limit.IsCancellationRequested, $"{process.StartInfo.FileName} did not end");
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
