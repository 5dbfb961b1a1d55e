namespace AuditoryModel;

/// <summary>Tells of values that can be given but may mislead, such as that of a sound outside a model's range.</summary>
public static class Warnings
{
    private static readonly AsyncLocal<Listener?> Current = new();

    /// <summary>
    /// Hands <paramref name="onWarning"/> each different warning from the calls made from here, once, until the result is
    /// disposed. Only the innermost listener is told.
    /// </summary>
    public static IDisposable Listen(Action<string> onWarning)
    {
        var listener = new Listener(onWarning, Current.Value);
        Current.Value = listener;
        return listener;
    }

    /// <summary>Gives a warning of one line, as a model of your own may.</summary>
    public static void Give(string warning) => Current.Value?.Hear(warning);

    private sealed class Listener(Action<string> onWarning, Listener? outer) : IDisposable
    {
        private readonly HashSet<string> heard = [];

        public void Hear(string warning)
        {
            lock (heard)
            {
                if (heard.Add(warning))
                    onWarning(warning);
            }
        }

        public void Dispose() => Current.Value = outer;
    }
}
