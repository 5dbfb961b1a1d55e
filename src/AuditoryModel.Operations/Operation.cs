using System.Text.Json.Nodes;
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

    /// <summary>The options that a program or a page may give.</summary>
    public Option[] ProgramOptions => Array.FindAll(Options, option => option.Presence != Presence.TerminalOnly);

    /// <summary>Gives the options their values by name, as a program or a page does.</summary>
    public void Give(string command, IEnumerable<(string Name, string Value)> given)
    {
        var options = ProgramOptions;
        foreach (var same in given.GroupBy(one => one.Name.Replace('_', '-'), one => one.Value))
        {
            var option = Array.Find(options, option => option.Name == same.Key) ?? throw new BadInputException(
                $"'{same.Key.Replace('-', '_')}' is not an option of {command}; "
                + $"it takes {string.Join(", ", options.Select(known => $"--{known.Name}"))}");
            if (same.Count() > 1 && option is not ListOption)
                throw new BadInputException($"--{option.Name} takes one value");
            foreach (string value in same)
                option.Give(value);
        }

        if (Array.Find(options, option => option is { Presence: Presence.Required, IsGiven: false }) is { } missing)
            throw new BadInputException($"{command} needs --{missing.Name}");
    }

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

    /// <summary>What the lab needs beside the rows to draw and play what the run found.</summary>
    public virtual JsonNode? Show() => null;

    protected abstract void Run(Call call);
}
