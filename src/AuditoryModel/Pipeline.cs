namespace AuditoryModel;

/// <summary>
/// Spreads a stream of work over the cores, and gives the results in order. Whichever thread is free takes the next item,
/// so reading and writing go on beside the work, and only a few items are ever in memory.
/// </summary>
internal static class Pipeline
{
    // Items are read one at a time, which bounds the gain from more.
    private const int MostWorkers = 8;

    /// <param name="items">Enumerated on any thread, but never on two at once.</param>
    /// <param name="count">How many there are.</param>
    /// <param name="work">Its progress is not reported; that of the reading is.</param>
    public static IEnumerable<TResult> Map<TItem, TResult>(IEnumerable<TItem> items, long count, Func<TItem, TResult> work)
    {
        using var source = items.GetEnumerator();
        using var run = new Run<TItem, TResult>(source, work, (int)Math.Clamp(count, 1, Math.Min(Cores.Available, MostWorkers)));
        while (run.Next() is { } result)
            yield return result.GetAwaiter().GetResult();
    }

    private sealed class Run<TItem, TResult>(IEnumerator<TItem> source, Func<TItem, TResult> work, int workers) : IDisposable
    {
        // A ConcurrentQueue that has been peeked at would keep every result alive.
        private readonly Queue<Task<TResult>> results = [];
        private readonly Task?[] helpers = new Task?[workers - 1];
        private readonly Lock reading = new();
        private volatile bool hasEnded;

        /// <summary>The next result, which a helper may still be working on; null after the last.</summary>
        public Task<TResult>? Next()
        {
            // A helper that gets too far ahead ends, so that none waits for a caller who has gone.
            for (int h = 0; h < helpers.Length && !hasEnded; h++)
            {
                if (helpers[h] is null or { IsCompleted: true })
                    helpers[h] = Task.Run(() => WorkUntil(() => false));
            }

            WorkUntil(IsNextReady);
            lock (results)
                return results.TryDequeue(out var next) ? next : null;
        }

        public void Dispose()
        {
            hasEnded = true;
            foreach (var helper in helpers)
                helper?.Wait();
        }

        private bool IsNextReady()
        {
            lock (results)
                return results.TryPeek(out var next) && next.IsCompleted;
        }

        private bool IsFull()
        {
            lock (results)
                return results.Count >= 2 * workers;
        }

        private void WorkUntil(Func<bool> isEnough)
        {
            using var alone = Cores.Limit(1);
            while (!isEnough() && Take() is { } task)
            {
                if (!task.IsCompleted)
                    task.RunSynchronously(TaskScheduler.Default);
                Garbage.CollectIfDue();
            }
        }

        /// <summary>The work on the next item, not yet started; null if there is none, or too many results are waiting.</summary>
        private Task<TResult>? Take()
        {
            lock (reading)
            {
                if (hasEnded || IsFull())
                    return null;
                Task<TResult> task;
                try
                {
                    if (!source.MoveNext())
                    {
                        hasEnded = true;
                        return null;
                    }

                    var item = source.Current;
                    task = new(() => Job.Run(Job.Begin(), share: 0, () => work(item)));
                }
                catch (Exception error)
                {
                    hasEnded = true;
                    task = Task.FromException<TResult>(error);
                }

                lock (results)
                    results.Enqueue(task);
                return task;
            }
        }
    }
}
