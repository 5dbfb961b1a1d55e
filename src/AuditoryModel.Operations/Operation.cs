using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

/// <summary>One run of one command. A front end gives values to its options, and then runs it once.</summary>
internal abstract class Operation(string description, string example)
{
    private readonly WholeOption threads = new("threads", "N", "Use at most this many cores");

    public string Description => description;

    /// <summary>A line for a shell, which runs in an empty folder.</summary>
    public string Example => example;

    /// <summary>The arguments and options, in the order in which the help lists them.</summary>
    public Option[] Options => [.. Declared, threads];

    protected virtual Option[] Declared => [];

    public void Execute(Call call)
    {
        using var cap = Cores.Limit(threads.Given ?? Cores.Available);
        using var warnings = Warnings.Listen(warning => call.Warn(null, warning));
        Run(call);
        call.Conclude(this);
    }

    /// <summary>
    /// The picture of what the run found; null if it found nothing. It stands apart from the run so that a front end which
    /// never asks for it needs no drawing library.
    /// </summary>
    public virtual Figure? Draw() => null;

    protected abstract void Run(Call call);
}
