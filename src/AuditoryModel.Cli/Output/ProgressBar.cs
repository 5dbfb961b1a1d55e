using System.Diagnostics;

namespace AuditoryModel.Cli;

/// <summary>One line on a terminal that shows how far the work is. It shows nothing where no one is watching.</summary>
internal sealed class ProgressBar(Terminal terminal) : IDisposable
{
    private const int Width = 30;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan? shownAt;

    /// <summary>How much had been done by the first report.</summary>
    public int? DoneAtStart { get; private set; }

    public void Report(int done, int total)
    {
        DoneAtStart ??= done;
        if (!terminal.IsInteractive || total == 0 || clock.Elapsed - shownAt < TimeSpan.FromSeconds(0.1))
            return;
        shownAt = clock.Elapsed;
        var left = done > DoneAtStart ? clock.Elapsed * (total - done) / (done - DoneAtStart.Value) : (TimeSpan?)null;
        string bar = new string('#', (int)((long)Width * done / total)).PadRight(Width, '.');
        terminal.Status(Invariant($"\r[{bar}] {done}/{total}")
            + (left is { } time ? Invariant($", {(int)time.TotalMinutes}:{time.Seconds:00} left  ") : ""));
    }

    public void Dispose()
    {
        if (shownAt is not null)
            terminal.Status($"\r{new string(' ', 70)}\r");
    }
}
