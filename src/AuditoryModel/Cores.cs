using System.Runtime.ExceptionServices;

namespace AuditoryModel;

/// <summary>Spreads work over processor cores. No result depends on how many are used.</summary>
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
    /// Applies <paramref name="work"/> to every item in parallel and returns the results in order.
    /// If items fail, the exception of the first of them is thrown.
    /// </summary>
    public static TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        var results = new TResult[items.Count];
        int workers = Math.Min(Available, items.Count);
        if (workers <= 1)
        {
            for (int i = 0; i < results.Length; i++)
                results[i] = work(items[i]);
            return results;
        }

        var failures = new ExceptionDispatchInfo?[items.Count];
        int next = -1, share = Available / workers;
        bool failed = false;
        Parallel.For(0, workers, _ =>
        {
            using var scope = Limit(share);
            for (int i; !Volatile.Read(ref failed) && (i = Interlocked.Increment(ref next)) < results.Length;)
            {
                try
                {
                    results[i] = work(items[i]);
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
    }

    private sealed class Scope(int previous) : IDisposable
    {
        public void Dispose() => Cap.Value = previous;
    }
}
