using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

internal sealed class OutputOption : Option<string>
{
    public OutputOption(string helpName, string description)
        : base("--output", "-o") => (HelpName, Description, Required) = (helpName, description, true);

    /// <summary>The path, once it is known to have one of the endings and not to be an input.</summary>
    public string Read(ParseResult parsed, string[] endings, params IEnumerable<string> inputs)
    {
        string path = parsed.GetRequiredValue(this);
        if (!endings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            throw new BadInputException($"{path}: the output's name must end in {string.Join(" or ", endings)}");
        OutputFile.Check(path, inputs);
        return path;
    }
}
