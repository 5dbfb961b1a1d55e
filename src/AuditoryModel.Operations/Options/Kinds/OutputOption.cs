using AuditoryModel.IO;

namespace AuditoryModel.Operations;

internal sealed class OutputOption : TextOption
{
    public OutputOption(string placeholder, string help)
        : base("output", placeholder, help) => Presence = Presence.Required;

    /// <summary>The path, once it is known to have one of the endings and not to be an input.</summary>
    public string Read(string[] endings, params IEnumerable<string> inputs)
    {
        string path = Value;
        if (!endings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            throw new BadInputException($"{path}: the output's name must end in {string.Join(" or ", endings)}");
        OutputFile.Check(path, inputs);
        return path;
    }
}
