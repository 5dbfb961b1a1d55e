namespace AuditoryModel;

/// <summary>The scale on which the channels of a cochlea are equally spaced.</summary>
public enum ChannelSpacing
{
    /// <summary>Traunmüller's Bark scale, as in Skovenborg and Nielsen (2002).</summary>
    Bark,

    /// <summary>Glasberg and Moore's ERB rate, as in the HUTear toolbox that they used.</summary>
    Erb,
}

/// <summary>The stages of the ear, and the layout of its channels. The defaults are the paper's.</summary>
public sealed record CochleaSettings
{
    /// <summary>64 channels from 50 Hz to 16 kHz in equal steps of Bark.</summary>
    public static CochleaSettings Default { get; } = new();

    /// <summary>The number of channels, from 2 to 512.</summary>
    public int Channels
    {
        get;
        init => field = (int)BadInputException.Within(value, 2, Limits.MaxCochleaChannels, "the number of channels");
    } = 64;

    /// <summary>The centre of the lowest channel, from 20 Hz.</summary>
    public double LowHz { get; init => field = BadInputException.Within(value, 20, 20_000, "the lowest channel", "Hz"); } = 50;

    /// <summary>The centre of the highest channel, up to 20 kHz.</summary>
    public double HighHz
    {
        get;
        init => field = BadInputException.Within(value, 20, 20_000, "the highest channel", "Hz");
    } = 16_000;

    /// <summary>The scale of the steps between channels.</summary>
    public ChannelSpacing Spacing { get; init => field = Setting.Defined(value, "the spacing"); }

    /// <summary>The first stage; <see cref="OuterEar.Threshold"/> by default.</summary>
    public OuterEar OuterEar { get; init => field = Setting.Given(value, "the outer ear"); } = OuterEar.Threshold;

    /// <summary>The second stage; <see cref="Filterbank.Gammatone"/> by default. It may keep to channels of its own.</summary>
    public Filterbank Filterbank { get; init => field = Setting.Given(value, "the filterbank"); } = Filterbank.Gammatone;

    /// <summary>The third stage. If null, CARFAC has its own and any other filterbank <see cref="HairCells.Rectifier"/>.</summary>
    public HairCells? HairCells { get; init; }

    /// <summary>The hair cells that follow the filterbank; null where they are part of it.</summary>
    internal HairCells? Cells => HairCells ?? (Filterbank == Filterbank.Carfac ? null : HairCells.Rectifier);

    /// <summary>Whether the filterbank and the hair cells are the built-in ones, which run as one kernel.</summary>
    internal bool IsFused => Filterbank == Filterbank.Gammatone && Cells == HairCells.Rectifier;

    internal bool ScalesWithLevel => OuterEar.ScalesWithLevel && Filterbank.ScalesWithLevel && Cells?.ScalesWithLevel == true;

    internal double SettlingSeconds => OuterEar.SettlingSeconds + Filterbank.SettlingSeconds + (Cells?.SettlingSeconds ?? 0);

    /// <summary>In samples.</summary>
    internal int OuterEarDelay =>
        ModelRate.Samples(BadInputException.Within(OuterEar.DelaySeconds, 0, 0.25, "the outer ear's delay", "s"));

    /// <summary>The centre frequency of each channel, lowest first.</summary>
    public double[] CentresHz()
    {
        double[] centres = [.. Filterbank.CentresHz(AskedCentresHz())];
        BadInputException.Within(centres.Length, 2, Limits.MaxCochleaChannels, "the number of the filterbank's channels");
        for (int c = 0; c < centres.Length; c++)
        {
            if (!(centres[c] > (c == 0 ? 0 : centres[c - 1]) && centres[c] < ModelRate.Hz / 2.0))
                throw new BadInputException("the centres of the filterbank's channels must rise, from above 0 to below 22050 Hz");
        }

        return centres;
    }

    /// <summary>By how many samples a channel's activity lags the outer ear's output.</summary>
    internal double ChannelDelay(double centreHz) =>
        ModelRate.Hz * (Filterbank.DelaySeconds(centreHz) + (Cells?.DelaySeconds ?? 0));

    private double[] AskedCentresHz()
    {
        if (LowHz >= HighHz)
            throw new BadInputException(Invariant($"the lowest channel ({LowHz} Hz) must lie below the highest ({HighHz} Hz)"));
        var centres = new double[Channels];
        for (int c = 0; c < Channels; c++)
            centres[c] = FromScale(double.Lerp(ToScale(LowHz), ToScale(HighHz), (double)c / (Channels - 1)));
        return centres;
    }

    /// <summary>The equivalent rectangular bandwidth of the ear (Glasberg and Moore 1990).</summary>
    internal static double ErbHz(double hz) => 24.7 * (4.37 * hz / 1000 + 1);

    // Bark and ERB rate without their offsets and factors, which equal steps do not need.
    private double ToScale(double hz) => Spacing == ChannelSpacing.Bark ? hz / (1960 + hz) : Math.Log(4.37 * hz / 1000 + 1);

    private double FromScale(double place) =>
        Spacing == ChannelSpacing.Bark ? 1960 * place / (1 - place) : (Math.Exp(place) - 1) * 1000 / 4.37;
}
