namespace AuditoryModel;

/// <summary>Where in a long sound a <see cref="Tracker"/> starts to listen.</summary>
/// <param name="Origin">The first sample that is pushed.</param>
/// <param name="From">The frames centred from this sample on are wanted.</param>
/// <param name="To">Those from this one on are not.</param>
/// <param name="Before">The level of the sound before the origin.</param>
internal sealed record TrackPart(long Origin, long From, long To, RunningLevel Before)
{
    public static TrackPart Whole { get; } = new(0, 0, long.MaxValue, default);
}

/// <summary>Tracks a long sound in segments, each by a tracker that has first settled on what precedes its frames.</summary>
internal static class SegmentedTrack
{
    /// <summary>20.48 s, which the blocks and the frames of every model divide.</summary>
    private const int Step = 441 * Chain.BlockLength;

    /// <summary>The window of the models, and the syllable before a pitch.</summary>
    private const double LeastLeadSeconds = 0.75;

    /// <summary>Whether a sound is long enough to cut, and its models settle soon enough.</summary>
    public static bool Suits(Sound sound, TrackSettings settings) =>
        sound.Extent.WholeLength > 3 * Step / 2 && Segments.Allow(SettlingSeconds(settings));

    public static IEnumerable<TrackFrame> Of(Sound sound, TrackSettings settings)
    {
        long length = sound.Extent.WholeLength;
        int lead = ModelRate.Samples(LeastLeadSeconds + SettlingSeconds(settings));
        int latency = ModelRate.Samples(Start(TrackPart.Whole, _ => { }).LatencySeconds);
        var segments = new Segments(Step, lead + latency + Chain.BlockLength, (length - lead + Step - 1) / Step);
        var levels = sound.Level.IsFullScale ? LevelsBefore(sound, Tracker.StepSeconds(settings.HopSeconds)) : null;
        using var pressure = sound.Extent.OpenWhole(sound.Level);
        foreach (var frame in segments.Map(pressure, Follow).SelectMany(frames => frames))
            yield return frame;

        Tracker Start(TrackPart part, Action<TrackFrame> onFrame) =>
            new(ModelRate.Hz, settings, sound.Level, onFrame, sound, part) { StartSeconds = sound.Signal.StartSeconds };

        List<TrackFrame> Follow(long number, ReadOnlyMemory<float> samples)
        {
            long origin = number * Step;
            long from = number == 0 ? 0 : origin + lead;
            var part = new TrackPart(origin, from, origin + Step + lead, levels?[(int)number] ?? default);
            var frames = new List<TrackFrame>((int)(Step / (settings.HopSeconds * ModelRate.Hz)) + 1);
            var tracker = Start(part, frame => frames.Add(frame with { Values = [.. frame.Values] }));
            tracker.Push(samples.Span[..(int)Math.Min(samples.Length, length - origin)]);
            if (length - origin <= samples.Length)
                tracker.Finish();
            return frames;
        }
    }

    private static double SettlingSeconds(TrackSettings settings) =>
        new ModelPlan(settings.Models).Groups.Select(group => group.Input.SettlingSeconds)
            .Append(settings.Cochlea.SettlingSeconds).Max();

    /// <summary>At a recording's own level, how quiet a frame is depends on all that went before it.</summary>
    private static List<RunningLevel> LevelsBefore(Sound sound, double stepSeconds)
    {
        using var unreported = Job.Begin()?.Part(0);
        using var pressure = sound.Extent.OpenWhole(sound.Level);
        var levels = new List<RunningLevel>();
        var running = default(RunningLevel);
        var block = new float[Chain.BlockLength];
        for (long position = 0; pressure.Fill(block) is > 0 and var count; position += count)
        {
            if (position % Step == 0)
                levels.Add(running);
            double rms = SampleStatistics.Of(block.AsSpan(0, count)).Rms;
            running.Add(rms * rms, frames: count / (stepSeconds * ModelRate.Hz));
        }

        return levels;
    }
}
