using AuditoryModel.IO;

namespace AuditoryModel.Native;

/// <summary>A call from C, Python or R. It keeps the rows and the messages until the operation has ended.</summary>
internal sealed class ProgramCall : Call, IDisposable
{
    private readonly List<string> warnings = [];
    private Wording wording = new([]);
    private AudioSource? samples;
    private string function = "";

    public List<Cells> Columns { get; } = [];

    public Matrix? Floats { get; private set; }

    /// <summary>The first failure. Any others are among the warnings.</summary>
    public string? Error { get; private set; }

    public IReadOnlyList<string> Warnings => warnings;

    public override AudioSource? Samples => samples;

    public void Run(string name, List<(string Name, string Value)> given, AudioSource? buffer)
    {
        function = name;
        samples = buffer;
        var operation = Catalogue.Create(name) ?? throw new BadInputException(
            $"'{name}' is not a function; there are {string.Join(", ", Catalogue.All.Select(entry => entry.Name))}");
        var options = operation.ProgramOptions;
        wording = new(options);
        operation.Give(name, given);
        if (samples is not null && !Array.Exists(options, option => option.Name == "sound"))
            throw new BadInputException($"{name} takes no samples");
        operation.Execute(this);
        Finish();
        if (Columns.Find(column => column.Name == "error")?.Texts is { } errors)
        {
            for (int row = 0; row < errors.Count; row++)
                errors[row] = errors[row] is { } error ? wording.Of(error) : null;
        }
    }

    /// <summary>Drops the rows of a call that did not reach its end.</summary>
    public void Abandon(string cause)
    {
        Columns.Clear();
        Dispose();
        Fail(cause);
    }

    public override RowWriter Rows(params Column[] columns)
    {
        var table = new Table(columns);

        // Callers that were written for one sound count these two functions' columns without its name.
        Columns.AddRange(function is "consonance" or "pitch" ? [.. table.Columns[1..], table.Columns[0]] : table.Columns);
        return table;
    }

    public override MatrixWriter Matrix(long rows, int columns, double rateHz)
    {
        Floats = new(rows, columns, rateHz);
        return Floats.Append;
    }

    /// <summary>In a chord, a full stop is a decimal point, and so a digit follows it.</summary>
    public override bool IsFile(string sound) =>
        FileExists(sound)
        || (Path.GetExtension(sound) is [_, var first, _, ..] ending && char.IsLetter(first) && !ending.Contains(' '));

    public override void Say(string message)
    {
        lock (warnings)
            warnings.Add(wording.Of(message));
    }

    public override void Fail(string message)
    {
        base.Fail(message);
        if (Error is null)
            Error = wording.Of(message);
        else
            Say(message);
    }

    public void Dispose()
    {
        Floats?.Dispose();
        Floats = null;
    }
}
