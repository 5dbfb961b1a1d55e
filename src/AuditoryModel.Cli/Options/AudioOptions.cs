using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

/// <summary>Which part of each file is read, and how if it has no header.</summary>
internal sealed class AudioOptions
{
    private readonly NumberOption start = new("--start", "S", "Read files from this time");
    private readonly NumberOption end = new("--end", "S", "Read files up to this time");
    private readonly Option<int?> channel =
        new("--channel") { Description = "Read this channel, from 1 (default: their mean)", HelpName = "N" };
    private readonly Option<int?> rate =
        new("--rate") { Description = "The input is raw PCM at this sample rate", HelpName = "HZ" };
    private readonly Option<string?> raw =
        new("--raw") { Description = "Its encoding: s16le (default), s24le, f32le, u8…", HelpName = "ENCODING" };
    private readonly Option<int?> rawChannels =
        new("--raw-channels") { Description = "Its number of channels (default 1)", HelpName = "N" };

    public Symbol[] Symbols => [start, end, channel, rate, raw, rawChannels];

    public AudioReadOptions Read(ParseResult parsed) => new()
    {
        StartSeconds = parsed.GetValue(start) ?? 0,
        EndSeconds = parsed.GetValue(end),
        Channel = parsed.GetValue(channel),
        Raw = parsed.GetValue(rate) is { } hz ? new(hz, parsed.GetValue(raw) ?? "s16le", parsed.GetValue(rawChannels) ?? 1)
            : parsed.GetValue(raw) is null && parsed.GetValue(rawChannels) is null ? null
            : throw new BadInputException("raw PCM does not say its sample rate; add --rate HZ"),
    };

    public AudioReadOptions Read(ParseResult parsed, Terminal terminal, string name) =>
        Read(parsed) with { OnWarning = terminal.WarnAbout(name) };
}
