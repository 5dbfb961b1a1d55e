namespace AuditoryModel.Operations;

internal sealed class CochleaOptions
{
    private static readonly CochleaSettings Standard = CochleaSettings.Default;
    private readonly WholeOption channels = new("channels", "N", "Gammatone channels", Standard.Channels);
    private readonly NumberOption low = new("low", "HZ", "Centre of the lowest channel", Standard.LowHz);
    private readonly NumberOption high = new("high", "HZ", "Centre of the highest channel", Standard.HighHz);
    private readonly EnumOption<ChannelSpacing> spacing = new("spacing", "Scale of the channels' steps", Standard.Spacing);
    private readonly ChoiceOption<OuterEar> outerEar =
        new("outer-ear", "The outer and middle ear", ("threshold", OuterEar.Threshold), ("none", OuterEar.None));
    private readonly ChoiceOption<Filterbank> filterbank =
        new("filterbank", "The inner ear", ("gammatone", Filterbank.Gammatone), ("carfac", Filterbank.Carfac));

    public Option[] All => [outerEar, .. AfterOuterEar];

    public Option[] AfterOuterEar => [filterbank, channels, low, high, spacing];

    /// <summary>The ear, with a warning for each option that it cannot follow.</summary>
    public CochleaSettings Read(Call call)
    {
        if (filterbank.Read() == Filterbank.Carfac)
            call.Unused("on carfac, which has its own 83 channels", channels, low, high, spacing);
        return Read();
    }

    public CochleaSettings Read()
    {
        var settings = new CochleaSettings
        {
            Channels = channels.Value,
            LowHz = low.Value,
            HighHz = high.Value,
            OuterEar = outerEar.Read(),
            Filterbank = filterbank.Read(),
            Spacing = spacing.Value,
        };
        settings.CentresHz();
        return settings;
    }
}
