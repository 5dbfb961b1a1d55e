namespace AuditoryModel;

/// <summary>
/// What one pass over a signal tells before it is analysed: its length, where the sound lies, its DC and its RMS.
/// </summary>
internal sealed class SoundExtent
{
    private const int BlockLength = 8192;

    // Short signals are kept, so that they are decoded or synthesised once.
    private const int KeptLength = 1 << 19;

    // An end is silent while it swings by less than this share of the whole signal's swing: -40 dB, which is above room
    // tone. A sound that dies too fast to be analysed then is given its decay down to -70 dB.
    private const double SilentShare = 1e-2, DeepSilentShare = 3e-4, ShortSeconds = 0.3;

    private readonly Signal signal;
    private readonly long start;
    private readonly long loudestBlock;
    private readonly SampleStatistics sounding;

    /// <param name="source">The signal.</param>
    /// <param name="mostSilentSwing">An end that swings by more is never silent, however loud the rest is.</param>
    public SoundExtent(Signal source, double mostSilentSwing)
    {
        SampleStatistics whole = SampleStatistics.Empty, tail = SampleStatistics.Empty, deepTail = SampleStatistics.Empty;
        var kept = new List<ReadOnlyMemory<float>>();
        var block = GC.AllocateUninitializedArray<float>(BlockLength);
        double mostEnergy = 0;
        using (var reader = source.Open())
        {
            for (int read; (read = reader.Fill(block)) > 0;)
            {
                var samples = block.AsSpan(0, read);
                var stretch = SampleStatistics.OfFinite(
                    samples, source.StartSeconds + (double)whole.Length / source.SampleRate, source.SampleRate);
                if (stretch.Rms * stretch.Rms * read is var energy && energy > mostEnergy)
                {
                    mostEnergy = energy;
                    loudestBlock = whole.Length;
                }

                whole += stretch;
                tail = QuietEnd(tail, samples, stretch, SilentSwing(SilentShare));
                deepTail = QuietEnd(deepTail, samples, stretch, SilentSwing(DeepSilentShare));
                if (whole.Length <= KeptLength)
                {
                    kept.Add(block.AsMemory(0, read));
                    block = GC.AllocateUninitializedArray<float>(BlockLength);
                }
            }
        }

        if (whole.Length == 0)
            throw new BadInputException("holds no samples");
        signal = whole.Length <= KeptLength ? Signal.InMemory([.. kept], source.SampleRate, source.StartSeconds) : source;
        Length = whole.Length;
        WholeRms = whole.Rms;
        if (whole.Swing == 0)
            throw new BadInputException("is silent, so there is nothing to measure") { IsSilent = true };

        var head = QuietStart(block, SilentSwing(SilentShare));
        if ((whole - head - tail).Length < ShortSeconds * source.SampleRate)
            tail = deepTail;
        start = head.Length;
        sounding = whole - head - tail;
        if (sounding.Length < 2 || sounding.Rms == 0)
        {
            const string Message = "is silent but for one step or click, so there is nothing to measure";
            throw new BadInputException(Message) { IsSilent = true };
        }

        double SilentSwing(double share) => Math.Min(share * whole.Swing, mostSilentSwing);
    }

    /// <summary>Samples in the whole signal, at its own rate.</summary>
    public long Length { get; }

    public double Seconds => (double)Length / signal.SampleRate;

    /// <summary>The RMS of the whole signal's samples, without DC.</summary>
    public double WholeRms { get; }

    /// <summary>The duration without the silence at the ends.</summary>
    public double SoundingSeconds => (double)sounding.Length / signal.SampleRate;

    /// <summary>Samples from <see cref="OpenSounding"/>.</summary>
    public long SoundingLength => AtModelRate(sounding.Length);

    /// <summary>Samples from <see cref="OpenWhole"/>.</summary>
    public long WholeLength => AtModelRate(Length);

    /// <summary>The largest sample, without DC.</summary>
    public double Peak => Math.Max(sounding.Max - sounding.Mean, sounding.Mean - sounding.Min);

    /// <summary>Whether a sample from <see cref="OpenWhole"/> lies between the silent ends.</summary>
    public bool IsBetweenEnds(long sample) => sample >= AtModelRate(start) && sample < AtModelRate(start + sounding.Length);

    /// <summary>The factor from samples to pressure in units of 20 µPa.</summary>
    public double Gain(Level level) => level.Gain(sounding.Rms);

    /// <summary>The sound without the silence at its ends, as pressure at <see cref="ModelRate"/>.</summary>
    public SampleReader OpenSounding(Level level) => Open(level, start, sounding.Length, sounding.Mean);

    /// <summary>The whole signal, as pressure at <see cref="ModelRate"/>.</summary>
    public SampleReader OpenWhole(Level level) => Open(level, 0, Length, sounding.Mean);

    /// <summary>The whole signal or only its sound, as pressure at its own rate.</summary>
    public Signal Pressure(Level level, bool withEnds) =>
        withEnds ? Pressure(level, 0, Length, sounding.Mean) : Pressure(level, start, sounding.Length, sounding.Mean);

    /// <summary>At most so many seconds of the sound, around where it is loudest.</summary>
    public Signal Loudest(double seconds)
    {
        long count = Math.Min(sounding.Length, (long)(seconds * signal.SampleRate));
        long first = Math.Clamp(loudestBlock - count / 2, start, start + sounding.Length - count);
        return Pressure(Level.Default, first, count, sounding.Mean);
    }

    /// <summary>
    /// The whole signal for someone who looks at the samples. The mean of a short waveform is not quite 0, and taking it out
    /// would add an offset, so only a mean above 5 % of the RMS counts as DC.
    /// </summary>
    public SampleReader OpenWaveform(Level level) =>
        Open(level, 0, Length, Math.Abs(sounding.Mean) > 0.05 * sounding.Rms ? sounding.Mean : 0);

    /// <summary>Refuses a sound shorter than <paramref name="samples"/> at <see cref="ModelRate"/>.</summary>
    public void Require(int samples) => Require(samples, SoundingSeconds);

    /// <summary>As <see cref="Require(int)"/>, with the silence at the ends counted.</summary>
    public void RequireWhole(int samples) => Require(samples, Seconds);

    private static void Require(int samples, double seconds)
    {
        if (seconds * ModelRate.Hz < samples - 1e-6)
        {
            double needed = Math.Ceiling(100.0 * samples / ModelRate.Hz) / 100;
            throw new BadInputException(Invariant(
                $"is too short: it has {Math.Floor(1000 * seconds + 1e-6) / 1000:0.000} s of sound, and {needed:0.00} s is needed"))
            {
                IsTooShort = true,
            };
        }
    }

    /// <summary>Carries the quiet run at the end of the signal so far over one more block.</summary>
    private static SampleStatistics QuietEnd(SampleStatistics tail, ReadOnlySpan<float> block, SampleStatistics whole, double swing)
    {
        // The run was taken as far back as it could go, so it needs some slack to stay in one piece.
        if (whole.Swing <= swing)
            return (tail + whole).Swing <= 2 * swing ? tail + whole : whole;
        tail = SampleStatistics.Empty;
        for (int n = block.Length - 1; (tail + SampleStatistics.Of(block[n])).Swing <= swing; n--)
            tail += SampleStatistics.Of(block[n]);
        return tail;
    }

    private SampleStatistics QuietStart(float[] block, double swing)
    {
        var head = SampleStatistics.Empty;
        using var reader = signal.Open();
        for (int read; (read = reader.Fill(block)) > 0;)
        {
            var longer = head + SampleStatistics.Of(block.AsSpan(0, read));
            if (longer.Swing > swing)
            {
                for (int n = 0; (head + SampleStatistics.Of(block[n])).Swing <= swing; n++)
                    head += SampleStatistics.Of(block[n]);
                break;
            }

            head = longer;
        }

        return head;
    }

    private SampleReader Open(Level level, long first, long count, double offset) =>
        Pressure(level, first, count, offset).Resample(ModelRate.Hz).Open();

    private Signal Pressure(Level level, long first, long count, double offset)
    {
        SampleReader Scaled() =>
            new WatchedReader(new ScaledReader(signal.Open(), first, count, (float)offset, Gain(level)), count);
        return Signal.Derived(Scaled, signal.SampleRate);
    }

    private long AtModelRate(long samples) => (samples * ModelRate.Hz + signal.SampleRate - 1) / signal.SampleRate;
}
