using System.Diagnostics;

namespace AuditoryModel.Cli;

/// <summary>One line on a terminal that shows how far the work is, once it has taken a second.</summary>
internal sealed class ProgressLine(Terminal terminal) : IProgress<double>
{
    private const int Width = 30;
    private const double PauseSeconds = 0.1;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private double nextSeconds = 1;
    private double lastFraction;
    private double startSeconds;
    private bool isShown;

    public void Report(double fraction)
    {
        lock (gate)
        {
            double now = clock.Elapsed.TotalSeconds;
            if (fraction < lastFraction)
                startSeconds = now;
            lastFraction = fraction;
            if (now < nextSeconds || !terminal.IsInteractive)
                return;
            nextSeconds = now + PauseSeconds;
            isShown = true;
            var left = TimeSpan.FromSeconds((now - startSeconds) * (1 - fraction) / Math.Max(fraction, 1e-3));
            string bar = new string('#', (int)(Width * fraction)).PadRight(Width, '.');
            terminal.Status(Invariant($"\r[{bar}] {100 * fraction:0} %, {(int)left.TotalMinutes}:{left.Seconds:00} left  "));
        }
    }

    /// <summary>Makes way for a message.</summary>
    public void Erase()
    {
        lock (gate)
        {
            if (isShown)
                terminal.Status($"\r{new string(' ', 70)}\r");
            isShown = false;
        }
    }

    /// <summary>Makes way for rows on the same screen.</summary>
    public void Stop()
    {
        lock (gate)
            nextSeconds = double.PositiveInfinity;
        Erase();
    }
}
