namespace AuditoryModel;

/// <summary>What can be read off the cochlea.</summary>
[Flags]
internal enum Readouts
{
    None = 0,
    Beats = 1,
    Correlogram = 2,

    /// <summary>The fine structure of the low channels, for the pitch tracker's own windows.</summary>
    PitchStructure = 4,
    Modulation = 8,

    /// <summary>The beats of the channels above 300 Hz alone.</summary>
    HighBeats = 16,

    /// <summary>The correlogram is wanted for every frame of a track, so its transforms are not padded.</summary>
    EveryFrame = 32,
}

/// <summary>One cochlea and the spectra that are gathered from it, for a whole sound or for one moment of a track.</summary>
internal sealed class CochleaSpectra
{
    /// <summary>The length in samples of the analysis window, 186 ms. Windows overlap by half.</summary>
    public const int Window = 8192;

    public const int Hop = Window / 2;

    private readonly BeatSpectrum? beats;
    private readonly BeatSpectrum? modulation;
    private readonly Correlogram? correlogram;

    /// <param name="settings">The filterbank.</param>
    /// <param name="readouts">What is wanted.</param>
    /// <param name="span">How many samples back from the newest a window may start.</param>
    /// <param name="width">The vector width; the best available if null.</param>
    public CochleaSpectra(CochleaSettings settings, Readouts readouts, int span = Window, VectorWidth? width = null)
    {
        Settings = settings;
        Readouts = readouts;
        var outputs = new ChainOutputs(
            Span(Readouts.Beats | Readouts.HighBeats), Span(Readouts.Correlogram), Span(Readouts.Modulation),
            (readouts & Readouts.PitchStructure) != 0 ? Chain.OutputLag : 0)
        {
            LowestBeatHz = (readouts & Readouts.Beats) != 0 ? 0 : 300,
        };
        Chain = new(settings, outputs, width);
        var spectra = new List<ChannelSpectra>();
        if (Chain.Beats is { } slow)
            spectra.Add((beats = new(slow)).Spectra);
        if (Chain.FineStructure is { } fine)
            spectra.Add((correlogram = new(fine, Window, isPadded: (readouts & Readouts.EveryFrame) == 0)).Spectra);
        if (Chain.Envelope is { } envelope)
            spectra.Add((modulation = new(envelope)).Spectra);
        Spectra = [.. spectra];

        int Span(Readouts readout) => (readouts & readout) != 0 ? span + Chain.OutputLag : 0;
    }

    public CochleaSettings Settings { get; }

    public Readouts Readouts { get; }

    public Chain Chain { get; }

    public ChannelSpectra[] Spectra { get; }

    public BeatSpectrum Beats => beats ?? throw new InvalidOperationException("The beat spectrum was not asked for.");

    /// <summary>The spectra of the channels' envelopes.</summary>
    public BeatSpectrum Modulation =>
        modulation ?? throw new InvalidOperationException("The modulation spectrum was not asked for.");

    public Correlogram Correlogram => correlogram ?? throw new InvalidOperationException("The correlogram was not asked for.");

    public bool IsReady(long startSample)
    {
        foreach (var spectra in Spectra)
        {
            if (!spectra.IsReady(startSample))
                return false;
        }

        return true;
    }

    public void AddFrame(long startSample)
    {
        foreach (var spectra in Spectra)
            spectra.AddFrame(startSample);
    }

    /// <summary>Starts a new stream.</summary>
    public void Reset()
    {
        Chain.Reset();
        Clear();
    }

    /// <summary>Forgets the frames added so far.</summary>
    public void Clear()
    {
        foreach (var spectra in Spectra)
            spectra.Clear();
    }
}
