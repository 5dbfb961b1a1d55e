namespace AuditoryModel;

/// <summary>Filters the next samples of one stream into channels, and keeps what it needs of the past.</summary>
/// <param name="input">Any number of samples from the outer ear, at 44.1 kHz.</param>
/// <param name="channels">Receives a value for each sample and channel, interleaved, with the lowest channel first.</param>
public delegate void FilterbankProcessor(ReadOnlySpan<float> input, Span<float> channels);

/// <summary>The second stage: from the outer ear's output to the motion of each place on the basilar membrane.</summary>
public abstract record Filterbank : Stage
{
    /// <summary>Fourth-order gammatones, 1.019 ERB wide, with gain 1 at their centres.</summary>
    public static Filterbank Gammatone { get; } = new GammatoneFilterbank();

    /// <summary>
    /// Lyon's cascade of asymmetric resonators with fast-acting compression. It has its own 83 channels, hair cells and units.
    /// </summary>
    public static Filterbank Carfac { get; } = new CarfacFilterbank();

    /// <summary>The centres of its channels, rising, given those that the settings ask for; by default the same.</summary>
    public virtual IReadOnlyList<double> CentresHz(IReadOnlyList<double> askedHz) => askedHz;

    /// <summary>By how much a channel lags the input. Pitch tracks allow for it, up to 20 ms.</summary>
    public virtual double DelaySeconds(double centreHz) => 0;

    /// <summary>Starts a stream with the channels that <see cref="CentresHz"/> gave.</summary>
    public abstract FilterbankProcessor Start(IReadOnlyList<double> centresHz);

    /// <summary>The factor that brings the activity to the built-in chain's scale before anything is read off it.</summary>
    internal virtual double ReadoutGain => 1;
}
