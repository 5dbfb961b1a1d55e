namespace AuditoryModel;

/// <summary>What every model measures: notes in a timbre, or a recording, together with the level at which it is heard.</summary>
public sealed class Sound
{
    private readonly ExtentOnDemand extent;
    private readonly ExtentOnDemand audibleExtent;

    private Sound(Signal signal, Tone[]? tones, Level level, ExtentOnDemand? extent = null)
    {
        Signal = signal;
        Tones = tones;
        WrittenHz = FundamentalsHz(tones);
        Level = level;
        this.extent = extent ?? new(signal, double.PositiveInfinity);
        audibleExtent = level.IsFullScale ? new(signal, level.InaudibleSwing) : this.extent;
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

    /// <summary>The notes that it was made from, even in a timbre whose partials are not known; null if there are none.</summary>
    internal double[]? WrittenHz { get; private init; }

    /// <summary>Whether the waveform went through a lossy codec.</summary>
    internal bool IsLossy { get; private init; }

    /// <summary>Null unless the waveform is the mean of several channels.</summary>
    internal ChannelMix? Mix { get; private init; }

    /// <summary>The sound without the ends that are faint beside the rest of it.</summary>
    internal SoundExtent Extent => Find(extent);

    /// <summary>The same, but where levels are as recorded, an end is left out only if it cannot be heard either.</summary>
    internal SoundExtent AudibleExtent => Find(audibleExtent);

    /// <summary>A recording.</summary>
    public static Sound Of(Signal signal) => new(signal, null, Level.Default);

    /// <summary>
    /// One second of steady partials, in sine phase. Those from 22.05 kHz up are left out of the waveform,
    /// and reading it is refused if that leaves none.
    /// </summary>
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

    /// <summary>
    /// A chord of any duration, synthesised at any rate. Upper partials from half the rate up are left out of the waveform.
    /// </summary>
    /// <exception cref="BadInputException">
    /// The rate is too low for a tone's fundamental, or for all its partials. At 44.1 kHz this is thrown only when the
    /// waveform is read, since models that sum known partials need none.
    /// </exception>
    public static Sound Of(Chord chord, Timbre timbre, double seconds, int sampleRate)
    {
        long length = (long)Math.Round(
            sampleRate * BadInputException.Within(seconds, 0.001, Limits.MaxSynthesisSeconds, "the duration", "s"));
        var tones = new List<Tone>();
        int count = 0;
        double highestToneHz = 0;
        foreach (double hz in chord.FrequenciesHz)
        {
            var partials = timbre.Partials(hz);
            highestToneHz = Math.Max(highestToneHz, Math.Max(hz, LowestHz(partials ?? [])));
            if (partials is null)
                continue;
            tones.Add(new(hz, partials, timbre.Phons(hz)));
            count += partials.Length;
            if (count > Limits.MaxPartials)
            {
                throw new BadInputException(Invariant(
                    $"a sound may have at most {Limits.MaxPartials} partials; use fewer tones or harmonics"));
            }
        }

        var signal = Signal.FromReader(Play, sampleRate);
        if (sampleRate != ModelRate.Hz)
            RequireRateFor(highestToneHz, sampleRate);
        return new(signal, tones.Count > 0 ? [.. tones] : null, Level.Default) { WrittenHz = [.. chord.FrequenciesHz] };

        SampleReader Play()
        {
            RequireRateFor(highestToneHz, sampleRate);
            return Voice.Mix(timbre.Play(chord, sampleRate), length);
        }
    }

    /// <summary>The waveform alone, so that models must find the partials in it as they would in a recording.</summary>
    public Sound AsRecording() => new(Signal, null, Level, extent) { IsLossy = IsLossy, Mix = Mix };

    /// <summary>The same sound at another level.</summary>
    public Sound At(Level level) => new(Signal, Tones, level, extent) { WrittenHz = WrittenHz, IsLossy = IsLossy, Mix = Mix };

    internal static Sound OfFile(Signal signal, bool isLossy, ChannelMix? mix) =>
        new(signal, null, Level.Default) { IsLossy = isLossy, Mix = mix };

    internal static double[]? FundamentalsHz(Tone[]? tones) =>
        tones?[0].FundamentalHz is null ? null : Array.ConvertAll(tones, tone => tone.FundamentalHz!.Value);

    /// <summary>The lowest partial that sounds; 0 if none does.</summary>
    private static double LowestHz(Partial[] partials)
    {
        double lowestHz = double.PositiveInfinity;
        foreach (var partial in partials)
        {
            if (partial.Amplitude != 0)
                lowestHz = Math.Min(lowestHz, partial.FrequencyHz);
        }

        return double.IsFinite(lowestHz) ? lowestHz : 0;
    }

    private static void RequireRateFor(double toneHz, int sampleRate)
    {
        if (2 * toneHz >= sampleRate)
        {
            throw new BadInputException(Invariant(
                $"a tone at {toneHz:0.#} Hz needs a sample rate above {Math.Floor(2 * toneHz):0} Hz, not {sampleRate} Hz"));
        }
    }

    /// <summary>A part of a sound's waveform, with the tones that it was made from if they are known.</summary>
    internal static Sound Excerpt(Signal signal, Tone[]? tones, Level level) => new(signal, tones, level);

    /// <summary>The pass that finds an extent also finds what mixing loses.</summary>
    private SoundExtent Find(ExtentOnDemand wanted)
    {
        var found = wanted.Value;
        Mix?.Check(Level);
        return found;
    }

    /// <summary>Unlike <see cref="Lazy{T}"/>, this does not remember that a reading was cancelled.</summary>
    private sealed class ExtentOnDemand(Signal signal, double mostSilentSwing)
    {
        private readonly Lock gate = new();
        private SoundExtent? known;

        public SoundExtent Value
        {
            get
            {
                lock (gate)
                    return known ??= new(signal, mostSilentSwing);
            }
        }
    }
}
