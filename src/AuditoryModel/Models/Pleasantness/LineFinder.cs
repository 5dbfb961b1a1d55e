using System.Numerics;
using System.Runtime.CompilerServices;
using FftFlat;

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
    private readonly RealFourierTransform fft;
    private readonly double[] window;
    private readonly double[] bins;
    private readonly Moments[] candidates;
    private readonly double[] sortedPowers;
    private readonly SpectralLines lines = new();

    public LineFinder(int length)
    {
        this.length = length;
        binHz = (double)ModelRate.Hz / length;
        filter = new(length);
        fft = new(length / 2);
        window = Windows.Hann(length / 2);
        bins = new double[length / 2 + 2];
        candidates = new Moments[length / 8];
        sortedPowers = new double[candidates.Length];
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
                onFrame(finder.Find(frame), energy);
        }

        idle = finder;
    }

    /// <summary>The lines of a frame, in a set that the next call overwrites.</summary>
    public SpectralLines Find(ReadOnlySpan<float> frame)
    {
        int count = CutAtValleys(Transform(frame));

        // Parseval's theorem, for one side of the spectrum and a window whose mean square is 3/8.
        double framePower = SampleStatistics.Of(frame).SumOfSquares / length * window.Length * window.Length * 3 / 16;
        KeepStrongest(candidates.AsSpan(0, count), AliasShare * framePower);
        return lines;
    }

    [MethodImpl(Jit.Kernel)]
    private Span<Complex> Transform(ReadOnlySpan<float> frame)
    {
        var halved = filter.Apply(frame);
        for (int n = 0; n < halved.Length; n += Vector<float>.Count)
        {
            int next = n + Vector<double>.Count;
            Vector.Widen(new Vector<float>(halved[n..]), out var first, out var second);
            (first * new Vector<double>(window, n)).CopyTo(bins, n);
            (second * new Vector<double>(window, next)).CopyTo(bins, next);
        }

        return fft.Forward(bins);
    }

    /// <summary>Fills the candidates and returns their number. The bin in a valley goes half to each side.</summary>
    [MethodImpl(Jit.Kernel)]
    private int CutAtValleys(ReadOnlySpan<Complex> spectrum)
    {
        int first = (int)Math.Ceiling(LowestHz / binHz);
        int last = (int)(HighestHz / binHz);
        int count = 0;
        double before = PowerOf(spectrum[first - 1]);
        double power = PowerOf(spectrum[first]);
        double bin = first;
        Moments line = default;
        for (int k = first; k <= last; k++)
        {
            double after = PowerOf(spectrum[k + 1]);
            if (power < before && power <= after)
            {
                line = line.With(bin, power / 2);
                candidates[count] = Faded(line);
                count++;
                line = default(Moments).With(bin, power / 2);
            }
            else
            {
                line = line.With(bin, power);
            }

            before = power;
            power = after;
            bin++;
        }

        candidates[count] = Faded(line);
        return count + 1;

        static double PowerOf(Complex value) => value.Real * value.Real + value.Imaginary * value.Imaginary;
    }

    [MethodImpl(Jit.Inline)]
    private Moments Faded(Moments line)
    {
        if (line.First * binHz <= FadeHz * line.Power)
            return line;
        double amplitude = (HighestHz - line.First / line.Power * binHz) / (HighestHz - FadeHz);
        double share = amplitude * amplitude;
        return new(share * line.Power, share * line.First, share * line.Second);
    }

    /// <summary>The floor is taken off every line, so that one rises through it from nothing.</summary>
    [MethodImpl(Jit.Kernel)]
    private void KeepStrongest(ReadOnlySpan<Moments> found, double leastFloor)
    {
        double strongest = 0;
        double total = 0;
        foreach (var line in found)
        {
            strongest = line.Power > strongest ? line.Power : strongest;
            total += line.Power;
        }

        double floor = RaisedFloor(found, Math.Max(leastFloor, SpectralLines.FaintestPower * strongest));
        double kept = 0;
        int count = 0;
        foreach (var line in found)
        {
            if (!(line.Power > floor))
                continue;
            double centre = line.First / line.Power;
            double variance = line.Second / line.Power - centre * centre - WindowVariance;
            lines.Hz[count] = (float)(centre * binHz);
            lines.Power[count] = (float)((line.Power - floor) / strongest);
            lines.WidthHz[count] = (float)(2 * Math.Sqrt(Math.Max(0, variance)) * binHz);
            kept += line.Power - floor;
            count++;
        }

        lines.Count = count;
        lines.TonalShare = count == 0 ? 0 : kept / total;
    }

    /// <summary>The floor, raised until no more lines lie above it than a set holds.</summary>
    [MethodImpl(Jit.Kernel)]
    private double RaisedFloor(ReadOnlySpan<Moments> found, double floor)
    {
        int above = 0;
        foreach (var line in found)
        {
            sortedPowers[above] = line.Power;
            above += line.Power > floor ? 1 : 0;
        }

        if (above <= SpectralLines.Most)
            return floor;
        sortedPowers.AsSpan(0, above).Sort();
        return sortedPowers[above - SpectralLines.Most - 1];
    }

    /// <summary>The sums over a run of bins of the power, and of the power times the bin's number and its square.</summary>
    private readonly record struct Moments(double Power, double First, double Second)
    {
        [MethodImpl(Jit.Inline)]
        public Moments With(double bin, double power) => new(Power + power, First + power * bin, Second + power * bin * bin);
    }
}
