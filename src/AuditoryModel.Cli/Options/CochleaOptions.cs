using System.CommandLine;

namespace AuditoryModel.Cli;

internal sealed class CochleaOptions
{
    private readonly Option<int?> channels =
        new("--channels") { Description = "Gammatone channels (default 64)", HelpName = "N" };
    private readonly NumberOption low = new("--low", "HZ", "Centre of the lowest channel (default 50)");
    private readonly NumberOption high = new("--high", "HZ", "Centre of the highest channel (default 16000)");
    private readonly Option<ChannelSpacing> spacing =
        new("--spacing") { Description = "Scale of the channels' steps (default Bark)" };

    public Symbol[] Symbols => [channels, low, high, spacing];

    public CochleaSettings Read(ParseResult parsed)
    {
        var standard = CochleaSettings.Default;
        var settings = new CochleaSettings
        {
            Channels = parsed.GetValue(channels) ?? standard.Channels,
            LowHz = parsed.GetValue(low) ?? standard.LowHz,
            HighHz = parsed.GetValue(high) ?? standard.HighHz,
            Spacing = parsed.GetValue(spacing),
        };
        settings.CentresHz();
        return settings;
    }
}
