using System.CommandLine;
using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Cli;

internal sealed class PlotOption : Option<string?>
{
    public PlotOption(string picture)
        : base("--plot") => (HelpName, Description) = ("FILE.png|svg", $"Draw {picture}");

    /// <summary>The path, if one was given, once it is known that a picture can be written there.</summary>
    public string? Read(ParseResult parsed, params IEnumerable<string> inputs)
    {
        if (parsed.GetValue(this) is not { } path)
            return null;
        Check(path, inputs);
        return path;
    }

    /// <summary>Apart from <see cref="Read"/>, so that the drawing library is loaded only when it is needed.</summary>
    public static void Check(string path, IEnumerable<string> inputs)
    {
        Figure.Check(path);
        OutputFile.Check(path, inputs);
    }
}
