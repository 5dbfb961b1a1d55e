using System.Runtime.InteropServices;
using AuditoryModel.IO;

namespace AuditoryModel.Native;

/// <summary>The entry point that native/loader.c and Python's host call. No exception leaves it.</summary>
internal static unsafe class Exports
{
    private const int PollMilliseconds = 50;

    [UnmanagedCallersOnly(EntryPoint = "auditory_engine_call")]
    public static Status Call(NativeRequest* request, NativeResult** result, double* progress)
    {
        try
        {
            using var call = new ProgramCall();
            var status = Answer(call, *request, progress);
            *result = ResultBlock.Write(call);
            return status;
        }
        catch (Exception)
        {
            // There was no memory even for the message.
            return Status.Failed;
        }
    }

    private static Status Answer(ProgramCall call, NativeRequest request, double* progress)
    {
        try
        {
            if (request.ShouldStop is null)
                Run(call, request);
            else
                RunWatched(call, request, progress);
            return call.HasFailed ? Status.BadInput : Status.Ok;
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
            call.Abandon(message);
            return status;
        }
    }

    /// <summary>Works on another thread, since Python and R may only be asked about Ctrl-C on their own.</summary>
    private static void RunWatched(ProgramCall call, NativeRequest request, double* progress)
    {
        var latest = new LatestProgress();
        using var stop = new CancellationTokenSource();
        using var watch = Cores.Watch(stop.Token, latest);
        var work = Task.Run(() => Run(call, request));
        while (Task.WaitAny([work], PollMilliseconds) < 0)
        {
            *progress = latest.Share;
            if (!stop.IsCancellationRequested && request.ShouldStop(request.Context) != 0)
                stop.Cancel();
        }

        work.GetAwaiter().GetResult();
        stop.Token.ThrowIfCancellationRequested();
    }

    private static void Run(ProgramCall call, NativeRequest request)
    {
        if (request.OptionCount > 0 && (request.OptionNames is null || request.OptionValues is null))
            throw new BadInputException("the request counts options, but has no names or no values");
        var options = new List<(string, string)>();
        for (long i = 0; i < request.OptionCount; i++)
            options.Add((Text(request.OptionNames[i]), Text(request.OptionValues[i])));
        var samples = request.Samples is null ? null : new AudioSource(() => new SampleBuffer(request));
        call.Run(Text(request.Function), options, samples);
    }

    private static string Text(byte* utf8) =>
        Marshal.PtrToStringUTF8((nint)utf8) ?? throw new BadInputException("a name or value in the request is NULL");

    private sealed class LatestProgress : IProgress<double>
    {
        public double Share { get; private set; }

        public void Report(double value) => Share = value;
    }
}
