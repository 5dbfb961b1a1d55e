using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;

namespace AuditoryModel;

/// <summary>Spreads work over processor cores, and watches it. No result depends on how many are used.</summary>
public static class Cores
{
    private static readonly AsyncLocal<int> Cap = new();

    /// <summary>How many threads work started here may use.</summary>
    public static int Available => Cap.Value > 0 ? Cap.Value : Environment.ProcessorCount;

    /// <summary>Caps the threads used by calls made from here, until the result is disposed.</summary>
    public static IDisposable Limit(int threads)
    {
        BadInputException.Within(threads, 1, 4096, "the number of threads");
        var scope = new Scope(Cap.Value);
        Cap.Value = threads;
        return scope;
    }

    /// <summary>
    /// Watches the calls made from here, until the result is disposed. Once <paramref name="token"/> is cancelled they throw
    /// <see cref="OperationCanceledException"/>, and every sound, file and batch can be used again.
    /// </summary>
    /// <param name="token">Stops the work.</param>
    /// <param name="progress">Told how far each call is, rising from 0 to 1, on any thread but never on two at once.</param>
    [SuppressMessage("Design", "CA1068", Justification = "The token is the subject of the call.")]
    public static IDisposable Watch(CancellationToken token, IProgress<double>? progress) => Job.Watch(progress, token);

    /// <summary>Lets a slow model or stage of your own stop with the work around it.</summary>
    /// <exception cref="OperationCanceledException">The token of a <see cref="Watch"/> has been cancelled.</exception>
    public static void ThrowIfCancelled() => Job.ThrowIfCancelled();

    /// <summary>
    /// Applies <paramref name="work"/> to every item in parallel and returns the results in order.
    /// If items fail, the exception of the first of them is thrown.
    /// </summary>
    public static TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        var results = new TResult[items.Count];
        var job = Job.Begin();
        int workers = Math.Min(Available, items.Count);
        if (workers <= 1)
        {
            for (int i = 0; i < results.Length; i++)
                Run(i);
            return results;
        }

        var failures = new ExceptionDispatchInfo?[items.Count];
        int share = Available / workers;
        int taken = 0;
        bool failed = false;
        Parallel.For(0, workers, _ =>
        {
            using var scope = Limit(share);
            while (!Volatile.Read(ref failed))
            {
                int i = Interlocked.Increment(ref taken) - 1;
                if (i >= results.Length)
                    return;
                try
                {
                    Run(i);
                }
                catch (Exception error)
                {
                    failures[i] = ExceptionDispatchInfo.Capture(error);
                    Volatile.Write(ref failed, true);
                }
            }
        });
        Array.Find(failures, failure => failure is not null)?.Throw();
        return results;

        void Run(int index)
        {
            Job.ThrowIfCancelled();
            using var part = job?.Part(1.0 / results.Length);
            results[index] = work(items[index]);
        }
    }

    private sealed class Scope(int previous) : IDisposable
    {
        public void Dispose() => Cap.Value = previous;
    }
}
