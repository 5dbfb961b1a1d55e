using AuditoryModel.IO;

namespace AuditoryModel.Operations;

internal sealed class PlotOption : TextOption
{
    public PlotOption(string picture)
        : base("plot", "FILE.png|svg", $"Draw {picture}") => Presence = Presence.TerminalOnly;

    /// <summary>
    /// Asks for the picture, if there is to be one, once it is known that it can be written and replaces no input.
    /// </summary>
    public void Request(Call call, params IEnumerable<string> inputs)
    {
        if (Given is not { } path)
            return;
        call.ExpectPicture(path);
        OutputFile.Check(path, inputs);
    }
}
