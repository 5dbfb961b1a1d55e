using System.Numerics;

namespace AuditoryModel;

/// <summary>
/// Walks through a recording in frames of 1.5 s that overlap by half, which resolve partials 3 Hz apart. A frame is halved, down
/// to 0.37 s, where its notes change or its window misses an attack: notes in succession are not taken for a chord, and a
/// struck note is judged where it is loud.
/// </summary>
internal sealed class PartialFrames
{
    public const int Longest = 1 << 16, Shortest = 1 << 14;

    /// <summary>0.1 s, the least that tells anything about partials.</summary>
    public const int LeastLength = 4410;

    [ThreadStatic]
    private static List<PartialFinder>? idleFinders;

    private readonly Level level;
    private readonly double gain;
    private readonly bool resolves;
    private readonly Action<PartialSet, double> onFrame;

    private PartialFrames(Sound sound, bool resolves, Action<PartialSet, double> onFrame)
    {
        level = sound.Level;
        gain = sound.Extent.Gain(level);
        this.resolves = resolves;
        this.onFrame = onFrame;
    }

    /// <summary>
    /// Calls <paramref name="onFrame"/> with each frame's partials and the energy of the stretch that it stands for.
    /// With <paramref name="resolves"/>, steady sinusoids that share a peak are parted.
    /// </summary>
    public static void Scan(Sound sound, Action<PartialSet, double> onFrame, int longest = Longest, bool resolves = false)
    {
        sound.Extent.Require(LeastLength);
        long length = sound.Extent.SoundingLength;
        long loaded = 0;
        var frame = new float[Math.Min(length, longest)];
        long stretches = length <= longest ? 1 : (2 * length + longest - 1) / longest;
        var walk = new PartialFrames(sound, resolves, onFrame);
        using var pressure = sound.Extent.OpenSounding(sound.Level);
        for (long s = 0; s < stretches; s++)
        {
            long from = s * length / stretches, to = (s + 1) * length / stretches;
            long start = Math.Clamp((from + to - frame.Length) / 2, 0, length - frame.Length);
            int fresh = (int)(start + frame.Length - loaded);
            frame.AsSpan(fresh).CopyTo(frame);
            var end = frame.AsSpan(frame.Length - fresh);
            end[pressure.Fill(end)..].Clear();
            loaded += fresh;
            walk.Visit(frame, (int)(from - start), (int)(to - start));
        }
    }

    /// <summary>
    /// Finders are costly to set up, so each thread keeps one of each size. One in use is off the list,
    /// because a user's model may start another scan while it reads a frame.
    /// </summary>
    private static PartialFinder Rent(int length)
    {
        idleFinders ??= [];
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)length);
        int index = idleFinders.FindIndex(idle => idle.Size == size);
        if (index < 0)
            return new(size);
        var finder = idleFinders[index];
        idleFinders.RemoveAt(index);
        return finder;
    }

    private static void Return(PartialFinder finder) => (idleFinders ??= []).Add(finder);

    private void Visit(ReadOnlySpan<float> frame, int from, int to)
    {
        double energy = SampleStatistics.Of(frame[from..to]).SumOfSquares;
        if (energy == 0)
            return;
        var finder = Rent(frame.Length);
        var partials = finder.Find(frame, level, gain, resolves);
        int half = Math.Max(frame.Length / 2, Shortest), middle = (from + to) / 2;
        bool missesTheEnergy = 4 * finder.MeanSquare < energy / (to - from);
        if (3 * half > 2 * frame.Length || !(missesTheEnergy || finder.HoldsAChange(frame)))
        {
            onFrame(partials, energy);
            Return(finder);
            return;
        }

        Return(finder);
        foreach (var (first, last) in (ReadOnlySpan<(int, int)>)[(from, middle), (middle, to)])
        {
            int start = Math.Clamp((first + last - half) / 2, 0, frame.Length - half);
            Visit(frame.Slice(start, half), Math.Max(0, first - start), Math.Min(half, last - start));
        }
    }
}
