namespace AuditoryModel;

/// <summary>
/// A piece of work under <see cref="Cores.Watch"/>. Its parts add their shares to it, so work of any depth, on any number of
/// threads, gives one rising fraction.
/// </summary>
internal sealed class Job
{
    private const double ReportedStep = 0.001;
    private static readonly AsyncLocal<Job?> Running = new();
    private readonly CancellationToken[] tokens;
    private readonly IProgress<double>? progress;
    private readonly Lock gate;
    private readonly Job? parent;
    private readonly double share;
    private readonly bool isWatch;
    private double done;
    private double reported;

    private Job(CancellationToken[] tokens, IProgress<double>? progress, Job? parent, double share, bool isWatch = false)
    {
        this.tokens = tokens;
        this.progress = progress;
        this.parent = parent;
        this.share = share;
        this.isWatch = isWatch;
        gate = parent?.gate ?? new();
    }

    /// <summary>An outer watch can still cancel the work inside this one.</summary>
    public static IDisposable Watch(IProgress<double>? progress, CancellationToken token) =>
        new Scope(new([token, .. Running.Value?.tokens ?? []], progress, parent: null, share: 1, isWatch: true), finishes: false);

    /// <summary>The job that work begun here belongs to: a new one straight under a watch, and null without any.</summary>
    public static Job? Begin() => Running.Value is { isWatch: true } watch
        ? new(watch.tokens, watch.progress, parent: null, share: 1)
        : Running.Value;

    public static void ThrowIfCancelled()
    {
        foreach (var token in Running.Value?.tokens ?? [])
            token.ThrowIfCancellationRequested();
    }

    /// <summary>Does some work as a share of a job, if there is one.</summary>
    public static T Run<T>(Job? job, double share, Func<T> work)
    {
        using var part = job?.Part(share);
        return work();
    }

    /// <summary>Makes the work done until the result is disposed a share of this job.</summary>
    public IDisposable Part(double partShare) => new Scope(new(tokens, progress, this, partShare), finishes: true);

    /// <summary>Says that at least this fraction of the job is done.</summary>
    public void Reach(double fraction)
    {
        if (progress is null)
            return;
        lock (gate)
            Add(fraction - done);
    }

    private void Add(double fraction)
    {
        fraction = Math.Min(fraction, 1 - done);
        if (!(fraction > 0))
            return;
        done = done + fraction > 1 - 1e-9 ? 1 : done + fraction;
        if (parent is not null)
        {
            parent.Add(share * fraction);
        }
        else if (done == 1 || done >= reported + ReportedStep)
        {
            reported = done;
            progress?.Report(done);
        }
    }

    private sealed class Scope : IDisposable
    {
        private readonly Job? previous = Running.Value;
        private readonly Job job;
        private readonly bool finishes;

        public Scope(Job job, bool finishes)
        {
            this.job = job;
            this.finishes = finishes;
            Running.Value = job;
        }

        public void Dispose()
        {
            Running.Value = previous;
            if (finishes && !Array.Exists(job.tokens, token => token.IsCancellationRequested))
                job.Reach(1);
        }
    }
}
