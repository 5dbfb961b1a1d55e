namespace AuditoryModel.Operations;

/// <summary>An option that may be repeated.</summary>
internal sealed class ListOption(string name, string placeholder, string help, string? standard = null)
    : Option(name, placeholder, help, standard)
{
    public List<string> Given { get; } = [];

    public override bool IsGiven => Given.Count > 0;

    public override void Give(string text) => Given.Add(text);
}
