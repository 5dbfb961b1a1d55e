namespace AuditoryModel.Operations;

/// <summary>Where an option may or must be given.</summary>
internal enum Presence
{
    Optional,
    Required,

    /// <summary>A program has another way to give the input or to take the result.</summary>
    RequiredInTerminal,
    TerminalOnly,
    ProgramsOnly,
}

/// <summary>An option or argument of a command, with the value that it was given.</summary>
/// <param name="name">Without dashes in front.</param>
/// <param name="placeholder">Stands for the value in the help.</param>
/// <param name="help">One line. The default takes the place of <c>{0}</c>, or else is added at the end.</param>
/// <param name="standard">The default, as it would be given.</param>
internal abstract class Option(string name, string placeholder, string help, string? standard)
{
    public string Name => name;

    public string Placeholder => placeholder;

    public string? Default => standard;

    public string Help =>
        standard is null ? help
        : help.Contains("{0}", StringComparison.Ordinal) ? help.Replace("{0}", standard, StringComparison.Ordinal)
        : $"{help} (default {standard})";

    /// <summary>Whether a shell gives it by its place rather than by its name.</summary>
    public bool IsArgument { get; init; }

    public Presence Presence { get; init; }

    /// <summary><c>switch</c>, <c>number</c>, <c>whole</c> or <c>text</c>.</summary>
    public virtual string Kind => "text";

    public abstract bool IsGiven { get; }

    /// <exception cref="BadInputException">The text is not of the option's kind.</exception>
    public abstract void Give(string text);

    protected BadInputException Refusal(string expected, string text) => new($"--{name} takes {expected}, not '{text}'");
}
