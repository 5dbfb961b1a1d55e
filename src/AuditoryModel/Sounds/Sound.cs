namespace AuditoryModel;

/// <summary>What every model measures: notes in a timbre, or a recording, together with the level at which it is heard.</summary>
public sealed class Sound
{
    private readonly ExtentOnDemand extent;

    private Sound(Signal signal, Tone[]? tones, Level level, ExtentOnDemand? extent = null)
    {
        Signal = signal;
        Tones = tones;
        Level = level;
        this.extent = extent ?? new(signal);
    }

    /// <summary>The waveform. For notes it is synthesised on demand, and its peaks may exceed 1.</summary>
    public Signal Signal { get; }

    /// <summary>The level at which the sound is heard; 60 dB SPL unless set with <see cref="At"/>.</summary>
    public Level Level { get; }

    /// <summary>The length of the whole signal. The first use reads it through.</summary>
    /// <exception cref="BadInputException">The signal is empty, silent or damaged.</exception>
    public double Seconds => Extent.Seconds;

    /// <summary>The tones, where their partials are known; null for a recording.</summary>
    internal Tone[]? Tones { get; }

    internal SoundExtent Extent => extent.Value;

    /// <summary>A recording.</summary>
    public static Sound Of(Signal signal) => new(signal, null, Level.Default);

    /// <summary>One second of steady partials, in sine phase.</summary>
    public static Sound Of(IEnumerable<Partial> partials)
    {
        // A timbre of these partials on a tone of 16 Hz, a power of two, keeps their frequencies exact.
        var timbre = Timbre.FromPartials("partials", partials.Select(partial => (partial.FrequencyHz / 16, partial.Amplitude)));
        var sound = Of(Chord.FromHz(16), timbre);
        return new(sound.Signal, [sound.Tones![0] with { FundamentalHz = null }], Level.Default);
    }

    /// <summary>One second of a chord.</summary>
    public static Sound Of(Chord chord, Timbre timbre) => Of(chord, timbre, seconds: 1, ModelRate.Hz);

    /// <summary>A chord of any duration.</summary>
    public static Sound Of(Chord chord, Timbre timbre, double seconds) => Of(chord, timbre, seconds, ModelRate.Hz);

    /// <summary>A chord of any duration, synthesised at any rate.</summary>
    public static Sound Of(Chord chord, Timbre timbre, double seconds, int sampleRate)
    {
        long length = (long)Math.Round(
            sampleRate * BadInputException.Within(seconds, 0.001, Limits.MaxSynthesisSeconds, "the duration", "s"));
        var tones = new List<Tone>();
        int count = 0;
        foreach (double hz in chord.FrequenciesHz)
        {
            if (timbre.Partials(hz) is not { } partials)
                continue;
            tones.Add(new(hz, partials, timbre.Phons(hz)));
            if ((count += partials.Length) > Limits.MaxPartials)
            {
                throw new BadInputException(Invariant(
                    $"a sound may have at most {Limits.MaxPartials} partials; use fewer tones or harmonics"));
            }
        }

        var signal = Signal.FromReader(() => Voice.Mix(timbre.Play(chord, sampleRate), length), sampleRate);
        return new(signal, tones.Count > 0 ? [.. tones] : null, Level.Default);
    }

    /// <summary>The waveform alone, so that models must find the partials in it as they would in a recording.</summary>
    public Sound AsRecording() => new(Signal, null, Level, extent);

    /// <summary>The same sound at another level.</summary>
    public Sound At(Level level) => new(Signal, Tones, level, extent);

    /// <summary>A part of a sound's waveform, with the tones that it was made from if they are known.</summary>
    internal static Sound Excerpt(Signal signal, Tone[]? tones, Level level) => new(signal, tones, level);

    /// <summary>Unlike <see cref="Lazy{T}"/>, this does not remember that a reading was cancelled.</summary>
    private sealed class ExtentOnDemand(Signal signal)
    {
        private readonly Lock gate = new();
        private SoundExtent? known;

        public SoundExtent Value
        {
            get
            {
                lock (gate)
                    return known ??= new(signal);
            }
        }
    }
}
