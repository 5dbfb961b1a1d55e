using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>Finds the <see cref="SpectralLines"/> of frames of one length, a power of two, without allocating.</summary>
internal sealed class LineFinder
{
    private const double LowestHz = 16;

    // Lines fade out towards the top of the band, so that a partial does not vanish at once.
    private const double FadeHz = 7200;
    private const double HighestHz = 9000;

    // Below this share of the frame's power, a line may be an alias of what lies above the band.
    private const double AliasShare = 1e-6;

    // The variance of a steady partial's power under a Hann window, in squared bins, wherever it lies between two bins.
    private const double WindowVariance = 1.0 / 3;

    [ThreadStatic]
    private static LineFinder? idle;

    private readonly int length;
    private readonly double binHz;
    private readonly HalfRateFilter filter;
    private readonly RealFft fft;
    private readonly Cut[] cuts;
    private readonly double[] powers;
    private readonly double[] candidates;
    private readonly double[] spare;
    private readonly SpectralLines lines = new();

    public LineFinder(int length)
    {
        this.length = length;
        binHz = (double)ModelRate.Hz / length;
        filter = new(length);
        fft = new(Windows.Hann(length / 2), length / 2, (int)(HighestHz / binHz) + 2);
        cuts = new Cut[length / 8];
        powers = new double[cuts.Length];
        candidates = new double[cuts.Length];
        spare = new double[cuts.Length];
    }

    /// <summary>
    /// Calls <paramref name="onFrame"/> for frames of 0.37 s that overlap by half, with the energy of the part of the sound
    /// that each stands for. A shorter sound has frames of a half or a quarter of that.
    /// </summary>
    public static void Scan(Sound sound, Action<SpectralLines, double> onFrame)
    {
        sound.Extent.Require(PartialFrames.LeastLength);
        long length = sound.Extent.SoundingLength;
        var frame = new float[Math.Min(1L << BitOperations.Log2((ulong)length), PartialFrames.Shortest)];
        var finder = idle?.length == frame.Length ? idle : new(frame.Length);
        idle = null;

        long frames = (2 * length + frame.Length - 1) / frame.Length;
        long loaded = 0;
        using var pressure = sound.Extent.OpenSounding(sound.Level);
        for (long f = 0; f < frames; f++)
        {
            long from = f * length / frames;
            long to = (f + 1) * length / frames;
            long start = Math.Clamp((from + to - frame.Length) / 2, 0, length - frame.Length);
            int fresh = (int)(start + frame.Length - loaded);
            frame.AsSpan(fresh).CopyTo(frame);
            var end = frame.AsSpan(frame.Length - fresh);
            end[pressure.Fill(end)..].Clear();
            loaded += fresh;

            double energy = SampleStatistics.Of(frame.AsSpan((int)(from - start), (int)(to - from))).SumOfSquares;
            if (energy > 0)
                onFrame(finder.Find(frame, finder.filter.Apply(frame)), energy);
        }

        idle = finder;
    }

    /// <summary>The lines of a frame, in a set that the next call overwrites.</summary>
    /// <param name="frame">The samples.</param>
    /// <param name="halved">The same through a <see cref="HalfRateFilter"/>.</param>
    public SpectralLines Find(ReadOnlySpan<float> frame, ReadOnlySpan<float> halved)
    {
        fft.Forward(halved);
        int count = CutAtValleys();

        // Parseval's theorem, for one side of the spectrum and a window whose mean square is 3/8.
        double framePower = (double)Spans.Dot(frame, frame) / length * halved.Length * halved.Length * 3 / 16;
        KeepStrongest(count, AliasShare * framePower);
        return lines;
    }

    /// <summary>Cuts the band at its ends and in the middle of each valley's bin, and returns the number of lines.</summary>
    [MethodImpl(Jit.Kernel)]
    private int CutAtValleys()
    {
        int first = (int)Math.Ceiling(LowestHz / binHz);
        int last = (int)(HighestHz / binHz);
        var spectrum = fft.Power.AsSpan(0, last + 2);
        var found = cuts.AsSpan();
        found[0] = new(first - 0.5, 0, 0);
        int count = 1;
        double bin = first;
        double below = 0;
        double moment = 0;
        double before = spectrum[first - 1];
        double power = spectrum[first];

        // Valleys come at random, so every bin writes a cut, and only a valley keeps it.
        foreach (double after in spectrum[(first + 1)..])
        {
            double half = power / 2;
            found[count] = new(bin, below + half, moment + half * bin);
            count += Unsafe.BitCast<bool, byte>(power < before & power <= after);
            below += power;
            moment += power * bin;
            before = power;
            power = after;
            bin++;
        }

        found[count] = new(last + 0.5, below, moment);
        return count;
    }

    [MethodImpl(Jit.Inline)]
    private double FadedPower(in Cut start, in Cut end)
    {
        double power = end.PowerBelow - start.PowerBelow;
        if (end.Bin * binHz <= FadeHz || !(power > 0))
            return power;
        double hz = (end.MomentBelow - start.MomentBelow) / power * binHz;
        double amplitude = double.ClampNative((HighestHz - hz) * (1 / (HighestHz - FadeHz)), 0, 1);
        return amplitude * amplitude * power;
    }

    /// <summary>The centroid and the variance of the power between two cuts, in bins.</summary>
    [MethodImpl(Jit.Inline)]
    private (double Centre, double Variance) Shape(in Cut start, in Cut end)
    {
        double power = end.PowerBelow - start.PowerBelow;
        double centre = (end.MomentBelow - start.MomentBelow) / power;
        double squares = 0;
        for (double bin = Math.Ceiling(start.Bin); bin <= end.Bin; bin++)
        {
            double share = double.MinNative(1, double.MinNative(bin - start.Bin, end.Bin - bin) + 0.5);
            squares += share * fft.Power[double.ConvertToIntegerNative<int>(bin)] * (bin - centre) * (bin - centre);
        }

        return (centre, squares / power);
    }

    /// <summary>The floor is taken off every line, so that one rises through it from nothing.</summary>
    [MethodImpl(Jit.Kernel)]
    private void KeepStrongest(int lineCount, double leastFloor)
    {
        var found = powers.AsSpan(0, lineCount);
        double strongest = 0;
        double total = 0;
        for (int line = 0; line < found.Length; line++)
        {
            double power = FadedPower(cuts[line], cuts[line + 1]);
            found[line] = power;
            strongest = double.MaxNative(strongest, power);
            total += power;
        }

        double floor = RaisedFloor(found, Math.Max(leastFloor, SpectralLines.FaintestPower * strongest));
        double kept = 0;
        int count = 0;
        for (int line = 0; line < found.Length; line++)
        {
            if (!(found[line] > floor))
                continue;
            var (centre, variance) = Shape(cuts[line], cuts[line + 1]);
            lines.Hz[count] = (float)(centre * binHz);
            lines.Power[count] = (float)((found[line] - floor) / strongest);
            lines.WidthHz[count] = (float)(2 * Math.Sqrt(double.MaxNative(0, variance - WindowVariance)) * binHz);
            kept += found[line] - floor;
            count++;
        }

        lines.Count = count;
        lines.TonalShare = count == 0 ? 0 : kept / total;
    }

    /// <summary>The floor, raised until no more lines lie above it than a set holds.</summary>
    [MethodImpl(Jit.Kernel)]
    private double RaisedFloor(ReadOnlySpan<double> found, double floor)
    {
        // Selection: each round keeps the side of a pivot that holds the strongest of the lines without room.
        var rest = candidates.AsSpan(0, Keep(found, floor, double.PositiveInfinity, candidates));
        for (int room = SpectralLines.Most; rest.Length > room;)
        {
            double pivot = rest[rest.Length / 2];
            int stronger = Keep(rest, pivot, double.PositiveInfinity, spare);
            if (stronger > room)
            {
                spare.AsSpan(0, stronger).CopyTo(rest);
                rest = rest[..stronger];
                continue;
            }

            int weaker = Keep(rest, 0, pivot, rest);
            room -= rest.Length - weaker;
            if (room < 0)
                return pivot;
            rest = rest[..weaker];
        }

        return floor;
    }

    /// <summary>Copies the values between two others, without a branch, and returns their number.</summary>
    [MethodImpl(Jit.Kernel)]
    private static int Keep(ReadOnlySpan<double> values, double low, double high, Span<double> kept)
    {
        int count = 0;
        foreach (double value in values)
        {
            kept[count] = value;
            count += Unsafe.BitCast<bool, byte>(value > low & value < high);
        }

        return count;
    }

    /// <summary>A place in the spectrum, with the sums up to it of the power, and of the power times the bin's number.</summary>
    private readonly record struct Cut(double Bin, double PowerBelow, double MomentBelow);
}
