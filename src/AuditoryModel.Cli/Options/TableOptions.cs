using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

/// <summary>How the rows of a sound table become sounds.</summary>
internal sealed class TableOptions(string defaultTimbre = "saw")
{
    private readonly Option<bool> fromNotes = new("--from-notes") { Description = "Use a row's notes even where it has a file" };
    private readonly AudioOptions audio = new();

    public NoteOptions Notes { get; } = new(defaultTimbre);

    public LevelOptions Level { get; } = new();

    public Symbol[] Symbols => [fromNotes, .. Notes.Symbols, .. Level.Symbols, .. audio.Symbols];

    public SoundTableOptions Read(ParseResult parsed) => Notes.Read(parsed) with { FromNotes = parsed.GetValue(fromNotes) };

    public IReadOnlyList<SoundRow> Rows(ParseResult parsed, string path)
    {
        var options = Read(parsed);
        Level.Read(parsed);
        return Terminal.About(path, () => SoundTable.Read(path, options));
    }

    public Sound Open(ParseResult parsed, Terminal terminal, SoundRow row) =>
        row.ToSound(audio.Read(parsed, terminal, row.File ?? row.Id)).At(Level.Read(parsed));

    /// <summary>Measures the rows on all cores; the bad ones are reported and left out.</summary>
    public List<(SoundRow Row, double[] Values)> Measure(
        ParseResult parsed, Terminal terminal, IReadOnlyList<SoundRow> rows, IReadOnlyList<Model> models) =>
        terminal.Each(rows, row => row.File ?? row.Id, row => Models.Measure(Open(parsed, terminal, row), models));
}
