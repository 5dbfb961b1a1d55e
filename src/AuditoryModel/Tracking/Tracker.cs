namespace AuditoryModel;

/// <summary>
/// Tracks a live stream: push blocks of any size in, and frames come out. It allocates nothing once running, and the frames
/// do not depend on the sizes of the blocks. Use it from one thread at a time.
/// </summary>
/// <remarks>
/// With <see cref="Level.FullScale"/> the input keeps its calibrated level. With <see cref="Level.Rms"/> the whole sound is not
/// yet known, so each frame is scaled by the RMS of the frames up to it, silence left out.
/// </remarks>
public sealed class Tracker
{
    private const double LookaheadSeconds = 0.08;

    // Level and pitch are followed in steps no longer than this, whatever the hop: a lone frame of noise can look voiced.
    private const double LongestStepSeconds = 0.01;

    // A live input is run at this gain whatever its level turns out to be, which suits samples from 1e-8 to 1e8.
    private const double ProvisionalGain = 1e5;
    private readonly Action<TrackFrame> onFrame;
    private readonly TrackSource source;
    private readonly SoundExtent? extent;
    private readonly Resampler? resampler;
    private readonly ModelWindow models;
    private readonly PitchCandidates candidates;
    private readonly PitchPath path;
    private readonly TrackPart part;
    private readonly long firstStep;
    private readonly PressureHistory pressure = new();
    private readonly float[] block = new float[Chain.BlockLength];
    private readonly double?[] values;
    private readonly (double? LevelDb, double Gain)[] levels;
    private readonly int sampleRate;
    private readonly int lookahead;
    private readonly int ahead;
    private readonly double hopSeconds;
    private readonly int stepsPerHop;
    private readonly double pushGain;
    private RunningLevel running;
    private int filled;
    private long pushed;
    private long heard;
    private long steps;
    private long firstSoundingStep = long.MaxValue;
    private bool finished;

    /// <param name="sampleRate">The rate of the samples that will be pushed.</param>
    /// <param name="settings">What to track.</param>
    /// <param name="level">How samples become sound pressure.</param>
    /// <param name="onFrame">
    /// Called from <see cref="Push"/> and <see cref="Finish"/>. The frame's values are valid only during the call.
    /// </param>
    public Tracker(int sampleRate, TrackSettings settings, Level level, Action<TrackFrame> onFrame)
        : this(sampleRate, settings, level, onFrame, whole: null, TrackPart.Whole)
    {
    }

    /// <summary>Where the <c>whole</c> sound is known, the samples that are pushed are already its pressure.</summary>
    internal Tracker(
        int sampleRate, TrackSettings settings, Level level, Action<TrackFrame> onFrame, Sound? whole, TrackPart part)
    {
        this.part = part;
        running = part.Before;
        this.sampleRate = Signal.CheckRate(sampleRate);
        this.onFrame = onFrame;
        hopSeconds = settings.HopSeconds;
        stepsPerHop = StepsPerHop(hopSeconds);
        firstStep = (long)Math.Ceiling(part.Origin / (StepSeconds(hopSeconds) * ModelRate.Hz));
        double liveGain = level.IsFullScale ? level.Gain(1) : ProvisionalGain;
        pushGain = whole is null ? liveGain : 1;
        bool levelIsKnown = whole is not null || level.IsFullScale;
        extent = whole?.Extent;
        source = new(pressure, extent?.Gain(level) ?? liveGain, levelIsKnown, level, whole?.Tones, hopSeconds);
        resampler = sampleRate == ModelRate.Hz ? null : new(sampleRate, ModelRate.Hz);
        lookahead = (int)(LookaheadSeconds * stepsPerHop / hopSeconds + 1e-9);
        models = new(settings, source);
        path = new(hopSeconds / stepsPerHop, lookahead, settings.PitchConstants);
        values = new double?[settings.Models.Count];
        levels = new (double?, double)[lookahead + 1];
        candidates = new(models.PitchChain, settings.Cochlea, settings.PitchRange, settings.PitchConstants, part.Origin);
        int forPitch = (int)SamplesIn(lookahead) + 1 + candidates.Ahead;
        ahead = Math.Max(forPitch, values.Length > 0 ? ModelFollower.Window / 2 : 0) + models.Delay + Chain.OutputLag;
    }

    /// <summary>
    /// How far the input can be past a frame's time when the frame comes out: 0.25 s at the usual settings. The models need a
    /// whole window, so the frames of the first 0.24 s come out together with the one at that time.
    /// </summary>
    public double LatencySeconds =>
        (double)(ahead + Chain.BlockLength) / ModelRate.Hz + (resampler?.Lookahead + 1.0 ?? 0) / sampleRate;

    /// <summary>The time of the first sample; 0 by default.</summary>
    public double StartSeconds { get; init; }

    /// <summary>Takes the next mono samples.</summary>
    /// <exception cref="BadInputException">A sample is NaN or infinite. None of the block has been taken.</exception>
    public void Push(ReadOnlySpan<float> samples)
    {
        if (finished)
            throw new InvalidOperationException("The track has been finished.");
        SampleStatistics.OfFinite(samples, StartSeconds + (double)pushed / sampleRate, sampleRate);
        pushed += samples.Length;
        Take(samples);
    }

    /// <summary>Ends the stream, and gives the frames that were waiting for more of it.</summary>
    public void Finish()
    {
        if (finished)
            return;
        Span<float> zeros = stackalloc float[256];
        for (int left = resampler?.Lookahead ?? 0; left > 0; left -= zeros.Length)
            Take(zeros[..Math.Min(left, zeros.Length)]);
        finished = true;
        while (Centre(steps) < pressure.Count)
        {
            block.AsSpan(filled).Clear();
            RunBlock();
        }
    }

    /// <summary>The time between the moments at which level and pitch are followed.</summary>
    internal static double StepSeconds(double hopSeconds) => hopSeconds / StepsPerHop(hopSeconds);

    private static int StepsPerHop(double hopSeconds) => (int)Math.Ceiling(hopSeconds / LongestStepSeconds - 1e-9);

    private long SamplesIn(long stepCount) => (long)Math.Round((double)stepCount / stepsPerHop * hopSeconds * ModelRate.Hz);

    /// <summary>Steps and samples are counted from the start of the part.</summary>
    private long Centre(long step) => SamplesIn(firstStep + step) - part.Origin;

    /// <summary>Near an end of the sound the models take the nearest whole window, clear of the onset.</summary>
    private long ModelCentre(long step) => values.Length == 0
        ? Centre(step)
        : Math.Min(Math.Max(Centre(step), SteadyAnalysis.Onset + ModelFollower.Window / 2), finished
            ? pressure.Count - ModelFollower.Window / 2
            : long.MaxValue);

    private void Take(ReadOnlySpan<float> samples)
    {
        while (!samples.IsEmpty)
        {
            var room = resampler is null ? block.AsSpan(filled) : resampler.InputBuffer();
            int count = Math.Min(room.Length, samples.Length);
            samples[..count].CopyTo(room);
            samples = samples[count..];
            if (resampler is null)
            {
                Accept(count);
                continue;
            }

            resampler.Commit(count);
            while (resampler.Drain(block.AsSpan(filled)) is > 0 and var drained)
                Accept(drained);
        }
    }

    private void Accept(int count)
    {
        var fresh = block.AsSpan(filled, count);
        for (int n = 0; pushGain != 1 && n < fresh.Length; n++)
            fresh[n] *= (float)pushGain;
        pressure.Add(fresh);
        filled += count;
        if (filled == block.Length)
            RunBlock();
    }

    private void RunBlock()
    {
        models.Feed(block);
        candidates.Advance();
        filled = 0;
        heard += block.Length;
        for (; Centre(steps) < pressure.Count && Math.Max(Centre(steps), ModelCentre(steps)) + ahead <= heard; steps++)
        {
            Job.ThrowIfCancelled();
            while (path.Count <= steps + lookahead && Centre(path.Count) < pressure.Count)
                AddLevelAndPitch(path.Count);
            long sample = part.Origin + Centre(steps);
            if ((firstStep + steps) % stepsPerHop == 0 && sample >= part.From && sample < part.To)
                Emit(steps);
        }
    }

    private void Emit(long step)
    {
        var (levelDb, gain) = levels[step % levels.Length];
        if ((levelDb is null && IsAtAnEnd(step)) || pressure.Count < ModelFollower.Window)
            Array.Clear(values);
        else if (values.Length > 0)
            models.Read(Centre(step), ModelCentre(step), gain, isPause: levelDb is null, values);
        var (pitchHz, strength) = path.PitchAt(step);
        double seconds = StartSeconds + (firstStep + step) / stepsPerHop * hopSeconds;
        onFrame(new(seconds, levelDb, pitchHz, values) { PitchStrength = levelDb is null ? null : strength });
    }

    /// <summary>
    /// Silence around a scaled sound is no part of it, while a recording at its own level counts from start to finish.
    /// Nothing tells a live stream's end from a pause.
    /// </summary>
    private bool IsAtAnEnd(long step) =>
        !source.Level.IsFullScale && !(extent?.IsBetweenEnds(part.Origin + Centre(step)) ?? step > firstSoundingStep);

    private void AddLevelAndPitch(long step)
    {
        var level = source.Level;
        double power = pressure.PowerAround(Centre(step));
        running.Add(power);
        double gain = source.LevelIsKnown ? 1 : running.Gain(level);
        double db = 10 * Math.Log10(power * gain * gain);
        double wholeDb = level.IsFullScale ? 10 * Math.Log10(running.Power) : level.Db;
        bool sounds = db > (level.IsFullScale ? 0 : level.Db + RunningLevel.SilentDb);
        levels[step % levels.Length] = (sounds ? db : null, gain);
        if (sounds)
            firstSoundingStep = Math.Min(firstSoundingStep, step);
        Span<PitchCandidate> found = stackalloc PitchCandidate[PitchPath.States];
        candidates.Find(Centre(step), sounds ? db - wholeDb : null, found);
        path.Add(found);
    }
}
