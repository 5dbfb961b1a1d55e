namespace AuditoryModel;

/// <summary>The scale on which the channels of a cochlea are equally spaced.</summary>
public enum ChannelSpacing
{
    /// <summary>Traunmüller's Bark scale, as in Skovenborg and Nielsen (2002).</summary>
    Bark,

    /// <summary>Glasberg and Moore's ERB rate, as in the HUTear toolbox that they used.</summary>
    Erb,
}

/// <summary>The layout of the gammatone filterbank. The defaults are the paper's.</summary>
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
    public ChannelSpacing Spacing { get; init; }

    /// <summary>The centre frequency of each channel, lowest first.</summary>
    public double[] CentresHz()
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
