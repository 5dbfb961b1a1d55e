using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Cli;

internal enum OutputFormat
{
    Table,
    Csv,
    Json,
}

/// <summary>The three standard streams. Data goes to the output, and everything else to the error stream.</summary>
internal sealed class Terminal(TextWriter output, Func<TextWriter> error, Func<Stream> input, Func<bool> isInteractive) : Call
{
    private readonly Lock gate = new();
    private string? picturePath;

    public TextWriter Output => output;

    public EnumOption<OutputFormat> Format { get; } = new("format", "table (default) to read; csv or json for programs");

    /// <summary>Whether someone is watching the error stream.</summary>
    public bool IsInteractive => isInteractive();

    /// <summary>The shells of Windows pass <c>*.wav</c> on as it is.</summary>
    public bool ExpandsWildcards { get; init; } = OperatingSystem.IsWindows();

    public override bool IsForReading => Format.Given is null or OutputFormat.Table;

    public override bool IsUnheard => StandardOutput.IsAbandoned;

    /// <summary>Shows how far long work is, until there is something else to show.</summary>
    private ProgressLine Progress => field ??= new(this);

    /// <summary>Runs a command whose options have been given, and returns its exit status.</summary>
    public int Run(Operation operation)
    {
        foreach (var paths in operation.Options.OfType<ListOption>().Where(option => option.IsArgument && ExpandsWildcards))
        {
            string[] expanded = [.. paths.Given.SelectMany(Wildcards.Expand)];
            paths.Given.Clear();
            paths.Given.AddRange(expanded);
        }

        using var watch = Cores.Watch(CancellationToken.None, Progress);
        operation.Execute(this);
        Progress.Erase();
        output.Flush();
        Finish();
        return HasFailed ? 1 : 0;
    }

    public override Stream OpenInput() => input();

    public override void ExpectPicture(string path)
    {
        Figure.Check(path);
        picturePath = path;
    }

    public override void Conclude(Operation operation)
    {
        if (picturePath is not null)
            Draw(operation, picturePath);
    }

    public override void Fail(string message)
    {
        base.Fail(message);
        Say(message);
    }

    public override void Remark(string message) => Say(message);

    public override void Say(string message)
    {
        Progress.Erase();
        Status($"auditory: {Printable.Of(message)}\n");
    }

    /// <summary>Writes to the error stream as it is.</summary>
    public void Status(string text)
    {
        lock (gate)
            error().Write(text);
    }

    public override RowWriter Rows(params Column[] columns)
    {
        if (IsForReading || !Console.IsOutputRedirected)
            Progress.Stop();
        return Format.Given switch
        {
            OutputFormat.Csv => new CsvRowWriter(output, columns),
            OutputFormat.Json => new JsonRowWriter(output, columns),
            _ => new TableRowWriter(output, columns),
        };
    }

    public override RowWriter? BatchRows(Column[] columns)
    {
        if (Format.Given == OutputFormat.Json)
            WarnAtEnd("--format has no effect on a batch, which is always CSV");
        return null;
    }

    public override void Explain(params IEnumerable<string> lines)
    {
        if (!IsForReading)
            return;
        output.WriteLine();
        foreach (string line in lines)
            output.WriteLine(Printable.Of(line));
    }

    /// <summary>A method of its own, so that the drawing library is loaded only when it is needed.</summary>
    private static void Draw(Operation operation, string path) => operation.Draw()?.Save(path);
}
