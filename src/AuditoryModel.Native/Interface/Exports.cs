using System.Runtime.InteropServices;

namespace AuditoryModel.Native;

/// <summary>The entry point that native/loader.c calls. No exception leaves it.</summary>
internal static unsafe class Exports
{
    private const int PollMilliseconds = 50;

    [UnmanagedCallersOnly(EntryPoint = "auditory_engine_call")]
    public static Status Call(NativeRequest* request, NativeResult** result)
    {
        try
        {
            return Answer(*request, result);
        }
        catch (Exception)
        {
            // There was no memory even for the message.
            return Status.Failed;
        }
    }

    private static Status Answer(NativeRequest request, NativeResult** result)
    {
        var warnings = new List<string>();
        try
        {
            using var listener = Warnings.Listen(warnings.Add);
            using var table = request.ShouldStop is null ? Run(request) : RunWatched(request);
            *result = ResultBlock.Write(table, warnings, error: null);
            return Status.Ok;
        }
        catch (Exception error)
        {
            var (status, message) = error switch
            {
                OperationCanceledException => (Status.Stopped, "stopped"),
                OutOfMemoryException => (Status.Failed, "out of memory"),
                _ when BadInputException.Covers(error) => (Status.BadInput, error.Message),
                _ => (Status.Failed, $"a fault in the library: {error.GetType().Name}: {error.Message}"),
            };
            using var empty = new Table();
            *result = ResultBlock.Write(empty, warnings, message.ReplaceLineEndings(" "));
            return status;
        }
    }

    /// <summary>Works on another thread, since Python and R may only be asked about Ctrl-C on their own.</summary>
    private static Table RunWatched(NativeRequest request)
    {
        using var stop = new CancellationTokenSource();
        using var watch = Cores.Watch(stop.Token, progress: null);
        var work = Task.Run(() => Run(request));
        while (Task.WaitAny([work], PollMilliseconds) < 0)
        {
            if (!stop.IsCancellationRequested && request.ShouldStop(request.Context) != 0)
                stop.Cancel();
        }

        var table = work.GetAwaiter().GetResult();
        if (stop.IsCancellationRequested)
            table.Dispose();
        stop.Token.ThrowIfCancellationRequested();
        return table;
    }

    private static Table Run(NativeRequest request)
    {
        if (request.OptionCount > 0 && (request.OptionNames is null || request.OptionValues is null))
            throw new BadInputException("the request counts options, but has no names or no values");
        var options = new List<(string, string)>();
        for (long i = 0; i < request.OptionCount; i++)
            options.Add((Text(request.OptionNames[i]), Text(request.OptionValues[i])));
        var samples = request.Samples is null ? null : new SampleBuffer(request);
        return Function.Run(Text(request.Function), new(options, samples));
    }

    private static string Text(byte* utf8) =>
        Marshal.PtrToStringUTF8((nint)utf8) ?? throw new BadInputException("a name or value in the request is NULL");
}
