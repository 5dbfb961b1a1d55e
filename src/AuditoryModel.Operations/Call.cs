using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>Takes the next rows of a matrix.</summary>
internal delegate void MatrixWriter(ReadOnlySpan<float> rows);

/// <summary>What a front end supplies to an operation: somewhere to put its rows and its messages.</summary>
internal abstract class Call
{
    private readonly List<string> closingWarnings = [];
    private readonly LossyFiles lossyFiles = new();
    private readonly HeardNotes heardNotes = new();

    /// <summary>Refused input fails the call even if other input was measured.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>Whether a person reads the rows, so that they may be laid out as several tables.</summary>
    public virtual bool IsForReading => false;

    /// <summary>Whether the reader of the rows has left, as <c>head</c> does.</summary>
    public virtual bool IsUnheard => false;

    /// <summary>False for a page, which takes <see cref="Operation.Show"/> instead.</summary>
    public virtual bool TakesMatrices => true;

    /// <summary>The caller's own samples; null if there are none.</summary>
    public virtual AudioSource? Samples => null;

    /// <summary>Starts the command's rows.</summary>
    public abstract RowWriter Rows(params Column[] columns);

    /// <summary>Takes a copy of the rows that go into a batch's file; null if none is wanted.</summary>
    public virtual RowWriter? BatchRows(Column[] columns) => Rows(columns);

    /// <summary>Starts a matrix of times by channels, for a caller that named no output file.</summary>
    public virtual MatrixWriter Matrix(long rows, int columns, double rateHz) => throw new BadInputException("give --output");

    public virtual Stream OpenInput() => throw new BadInputException("only the command line has standard input");

    /// <summary>Asks for <see cref="Operation.Draw"/> to be saved after the run, or refuses before the work is done.</summary>
    public virtual void ExpectPicture(string path) =>
        throw new BadInputException($"{path}: only the command line draws pictures");

    /// <summary>The front end's turn after a run, still within its limit of cores.</summary>
    public virtual void Conclude(Operation operation)
    {
    }

    /// <summary>Whether the text of a <c>sound</c> names a file rather than a chord.</summary>
    public virtual bool IsFile(string sound) => true;

    protected static bool FileExists(string path) => InputFile.Exists(path);

    /// <summary>Words that help a reader of the table, after an empty line. Programs do not get them.</summary>
    public virtual void Explain(params IEnumerable<string> lines)
    {
    }

    /// <summary>Tells a person what a program can see in the rows.</summary>
    public virtual void Remark(string message)
    {
    }

    /// <summary>Passes on one line that is no failure. It may be called on any thread.</summary>
    public abstract void Say(string message);

    public virtual void Fail(string message) => HasFailed = true;

    public Action<string> WarnAbout(string name) => warning => Warn(name, warning);

    public void Warn(string? name, string warning)
    {
        if (!lossyFiles.Take(name, warning) && !heardNotes.Take(name, warning))
            Say(name is null ? $"warning: {warning}" : $"warning: {name}: {warning}");
    }

    /// <summary>Keeps a warning until the command has succeeded, so that a failure stays one line.</summary>
    public void WarnAtEnd(string warning)
    {
        lock (closingWarnings)
            closingWarnings.Add(warning);
    }

    /// <summary>Warns of each option that was given. A refusal would stop scripts that pass one set to all.</summary>
    public void Unused(string where, params Option[] options)
    {
        foreach (var option in options)
        {
            if (option.IsGiven)
                WarnAtEnd($"--{option.Name} has no effect {where}");
        }
    }

    /// <summary>Gives the warnings that were kept for the end.</summary>
    public void Finish()
    {
        foreach (string line in heardNotes.Lines)
            Say($"note: {line}");
        if (lossyFiles.Line is { } lossy)
            Say($"warning: {lossy}");
        if (HasFailed)
            return;
        foreach (string warning in closingWarnings.Distinct())
            Say($"warning: {warning}");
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
                Fail(BadInputException.Named(name(items[i]), failure));
            else
                results.Add((items[i], (TResult)outcomes[i]));
        }

        return results;
    }
}
