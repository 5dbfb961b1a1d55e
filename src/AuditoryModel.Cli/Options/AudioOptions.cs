using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

/// <summary>Which part of each file is read.</summary>
internal sealed class AudioOptions
{
    private readonly NumberOption start = new("--start", "S", "Read files from this time");
    private readonly NumberOption end = new("--end", "S", "Read files up to this time");
    private readonly Option<int?> channel = new("--channel") { Description = "Read this channel, from 1 (default: their mean)", HelpName = "N" };

    public Symbol[] Symbols => [start, end, channel];

    public AudioReadOptions Read(ParseResult parsed, Terminal terminal, string name) => new()
    {
        StartSeconds = parsed.GetValue(start) ?? 0,
        EndSeconds = parsed.GetValue(end),
        Channel = parsed.GetValue(channel),
        OnWarning = warning => terminal.Say($"warning: {name}: {warning}"),
    };
}
