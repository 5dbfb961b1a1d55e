using System.Collections.Concurrent;

namespace AuditoryModel;

/// <summary>Costly things that threads use in turn. No more are made than are in use at once.</summary>
internal sealed class Pool<T>(Func<T> create)
{
    private readonly ConcurrentStack<T> idle = [];

    public T Take() => idle.TryPop(out var thing) ? thing : create();

    public void Return(T thing) => idle.Push(thing);
}
