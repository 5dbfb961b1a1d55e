using System.CommandLine;
using System.CommandLine.Parsing;

namespace AuditoryModel.Cli;

/// <summary>The three standard streams. Data goes to the output, and everything else to the error stream.</summary>
internal sealed class Terminal(TextWriter output, Func<TextWriter> error, Func<Stream> input, Func<bool> isInteractive)
{
    private readonly Lock gate = new();
    private readonly List<string> closingWarnings = [];
    private readonly LossyFiles lossyFiles = new();

    // Refused input makes the exit status 1 even if other input was measured.
    private bool hasFailed;

    /// <summary>Shows how far long work is, until there is something else to show.</summary>
    public ProgressLine Progress => field ??= new(this);

    public TextWriter Output => output;

    public OutputFormat Format { get; set; }

    /// <summary>Whether someone is watching the error stream.</summary>
    public bool IsInteractive => isInteractive();

    /// <summary>Text from users, with the characters that would command a terminal made visible.</summary>
    public static string Printable(string text) =>
        text.AsSpan().ContainsAnyInRange('\0', '\u001F') || text.AsSpan().ContainsAnyInRange('\u007F', '\u009F')
            ? string.Concat(text.Select(c => char.IsControl(c) ? Invariant($"\\x{(int)c:x2}") : c.ToString()))
            : text;

    /// <summary>The command as typed, such as <c>auditory temperament rank</c>.</summary>
    public static string Path(ParseResult parsed)
    {
        string path = "";
        for (var result = parsed.CommandResult; result.Parent is CommandResult parent; result = parent)
            path = $" {result.Command.Name}{path}";
        return "auditory" + path;
    }

    public Stream OpenInput() => input();

    public void Fail(string message)
    {
        hasFailed = true;
        Say(message);
    }

    public void Say(string message)
    {
        Progress.Erase();
        Status($"auditory: {Printable(message)}\n");
    }

    public Action<string> WarnAbout(string name) => warning => Warn(name, warning);

    public void Warn(string? name, string warning)
    {
        if (!lossyFiles.Take(name, warning))
            Say(name is null ? $"warning: {warning}" : $"warning: {name}: {warning}");
    }

    /// <summary>Keeps a warning until the command has succeeded, so that a failure stays one line.</summary>
    public void WarnAtEnd(string warning) => closingWarnings.Add(warning);

    /// <summary>Warns of each option that was given. A refusal would stop scripts that pass one set to all.</summary>
    public void Unused(ParseResult parsed, string where, params IEnumerable<Symbol> options)
    {
        foreach (var option in options)
        {
            if (parsed.GetResult(option) is OptionResult { Implicit: false })
                WarnAtEnd($"{option.Name} has no effect {where}");
        }
    }

    /// <summary>Ends a command, and returns its exit status.</summary>
    public int Finish()
    {
        Progress.Erase();
        output.Flush();
        if (lossyFiles.Line is { } lossy)
            Say($"warning: {lossy}");
        if (hasFailed)
            return 1;
        foreach (string warning in closingWarnings.Distinct())
            Say($"warning: {warning}");
        return 0;
    }

    /// <summary>Writes to the error stream as it is.</summary>
    public void Status(string text)
    {
        lock (gate)
            error().Write(text);
    }

    public int Usage(ParseResult parsed, string cause)
    {
        string oneLine = string.Join(' ', cause.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        Fail($"{oneLine.TrimEnd('.')}; see '{Path(parsed)} --help'");
        return 2;
    }

    /// <summary>Starts the command's rows in the chosen format.</summary>
    public RowWriter Rows(params Column[] columns)
    {
        if (Format == OutputFormat.Table || !Console.IsOutputRedirected)
            Progress.Stop();
        return RowWriter.Create(Format, output, columns);
    }

    /// <summary>Words that help a reader of the table. Programs reading CSV or JSON do not get them.</summary>
    public void Explain(params IEnumerable<string> lines)
    {
        if (Format != OutputFormat.Table)
            return;
        output.WriteLine();
        foreach (string line in lines)
            output.WriteLine(Printable(line));
    }

    /// <summary>Works on all items over the cores. The bad ones are reported and left out; the rest keep their order.</summary>
    public List<(TItem Item, TResult Result)> Each<TItem, TResult>(
        IReadOnlyList<TItem> items, Func<TItem, string> name, Func<TItem, TResult> work)
        where TResult : class
    {
        object[] outcomes = Cores.Map<TItem, object>(items, item =>
        {
            using var warnings = Warnings.Listen(warning => WarnAbout(name(item))(warning));
            try
            {
                return work(item);
            }
            catch (Exception failure) when (BadInputException.Covers(failure))
            {
                return failure;
            }
        });
        var results = new List<(TItem, TResult)>();
        for (int i = 0; i < outcomes.Length; i++)
        {
            if (outcomes[i] is Exception failure)
                Fail($"{name(items[i])}: {failure.Message}");
            else
                results.Add((items[i], (TResult)outcomes[i]));
        }

        return results;
    }
}
