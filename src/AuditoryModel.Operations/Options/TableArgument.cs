using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>A table, by its path or, from a program, as text.</summary>
internal sealed class TableArgument(string name, string help, Presence presence = Presence.RequiredInTerminal)
{
    private readonly TextOption path = new(name, "", help) { IsArgument = true, Presence = presence };
    private readonly TextOption csv =
        new("csv", "TEXT", "The text of a table, in place of its path") { Presence = Presence.ProgramsOnly };

    public Option[] All => [path, csv];

    public bool IsGiven => path.IsGiven || csv.IsGiven;

    public bool IsFolder => path.Given is { } given && Directory.Exists(SystemPath.Of(given));

    /// <summary>The path, or what messages call the text.</summary>
    public string Name => (path.Given, csv.Given) switch
    {
        ({ } given, null) => given,
        (null, { } text) when text.Length <= Limits.MaxTextBytes => "the table",
        (null, { }) => throw new BadInputException(Invariant($"the table is over {Limits.MaxTextBytes >> 20} MB as text")),
        _ => throw new BadInputException($"give either --{name} or --csv"),
    };

    public IReadOnlyList<SoundRow> Rows(SoundTableOptions options) => BadInputException.About(
        Name, () => csv.Given is { } text ? SoundTable.Parse(text, folder: "", options) : SoundTable.Read(Name, options));

    /// <summary>The dyad profile; null if it is a sound table.</summary>
    public DyadProfile? Profile(SoundTableOptions options) => BadInputException.About(
        Name, () => csv.Given is { } text ? DyadProfile.Parse(text, options) : DyadProfile.Read(Name, options));
}
