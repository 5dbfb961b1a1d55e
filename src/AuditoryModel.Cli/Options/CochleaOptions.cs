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
    private readonly ChoiceOption<OuterEar> outerEar =
        new("--outer-ear", "The outer and middle ear", ("threshold", OuterEar.Threshold), ("none", OuterEar.None));
    private readonly ChoiceOption<Filterbank> filterbank =
        new("--filterbank", "The inner ear", ("gammatone", Filterbank.Gammatone), ("carfac", Filterbank.Carfac));

    public Symbol[] Symbols => [outerEar, .. AfterOuterEar];

    public Symbol[] AfterOuterEar => [filterbank, channels, low, high, spacing];

    /// <summary>The ear, with a warning for each option that it cannot follow.</summary>
    public CochleaSettings Read(ParseResult parsed, Terminal terminal)
    {
        if (filterbank.Read(parsed) == Filterbank.Carfac)
            terminal.Unused(parsed, "on carfac, which has its own 83 channels", channels, low, high, spacing);
        return Read(parsed);
    }

    public CochleaSettings Read(ParseResult parsed)
    {
        var standard = CochleaSettings.Default;
        var settings = new CochleaSettings
        {
            Channels = parsed.GetValue(channels) ?? standard.Channels,
            LowHz = parsed.GetValue(low) ?? standard.LowHz,
            HighHz = parsed.GetValue(high) ?? standard.HighHz,
            OuterEar = outerEar.Read(parsed),
            Filterbank = filterbank.Read(parsed),
            Spacing = parsed.GetValue(spacing),
        };
        settings.CentresHz();
        return settings;
    }
}
