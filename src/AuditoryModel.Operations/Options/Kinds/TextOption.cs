namespace AuditoryModel.Operations;

internal class TextOption(string name, string placeholder, string help, string? standard = null)
    : Option(name, placeholder, help, standard)
{
    public string? Given { get; private set; }

    /// <summary>The text of an option that is required or has a default.</summary>
    public string Value => Given ?? Default ?? throw new BadInputException($"give --{Name}");

    public override bool IsGiven => Given is not null;

    public override void Give(string text) => Given = text;
}
