using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>The peaks of one frame, from which a note gets its exact frequency and its level.</summary>
internal sealed class FramePeaks
{
    private const int Harmonics = 8;

    /// <summary>How far a harmonic may lie from where it is expected, as a share of its frequency: 45 cents.</summary>
    private const double Tolerance = 0.026;

    /// <summary>Below this the long window is read, since the short one does not part the partials of a chord.</summary>
    private const double CrowdedHz = 500;

    private const double LackingDb = 35;

    public List<Peak> Long { get; } = [];

    public List<Peak> Short { get; } = [];

    /// <summary>
    /// The fundamental near <paramref name="roughHz"/>, and the power of its harmonics. It is the weighted median of what
    /// the harmonics say, so one that is mixed with another note's does no harm. Low ones weigh most: stiff strings stretch
    /// the others.
    /// </summary>
    public (double Hz, double Power) Fit(double roughHz)
    {
        Span<double> fundamentalsHz = stackalloc double[Harmonics];
        Span<double> weights = stackalloc double[Harmonics];
        int count = 0;
        double power = 0;
        double totalWeight = 0;
        for (int harmonic = 1; harmonic <= Harmonics; harmonic++)
        {
            double hz = harmonic * roughHz;
            if (Strongest(hz < CrowdedHz ? Long : Short, hz) is not { } peak)
                continue;
            double amplitude = Math.Pow(10, peak.LevelDb / 20);
            power += amplitude * amplitude;
            fundamentalsHz[count] = peak.Hz / harmonic;
            weights[count] = Math.Sqrt(amplitude) / (harmonic * harmonic);
            totalWeight += weights[count++];
        }

        fundamentalsHz[..count].Sort(weights[..count]);
        double weightBelow = 0;
        for (int i = 0; i < count; i++)
        {
            weightBelow += weights[i];
            if (2 * weightBelow >= totalWeight)
                return (fundamentalsHz[i], power);
        }

        return (roughHz, power);
    }

    /// <summary>Whether nothing sounds at a fundamental whose harmonics have this power.</summary>
    public bool Lacks(double fundamentalHz, double power) =>
        !(Strongest(Long, fundamentalHz)?.LevelDb > 10 * Math.Log10(power) - LackingDb);

    private static Peak? Strongest(List<Peak> peaks, double hz)
    {
        var all = CollectionsMarshal.AsSpan(peaks);
        Peak? strongest = null;
        for (int i = ~all.BinarySearch(new Threshold(hz * (1 - Tolerance))); i < all.Length; i++)
        {
            if (all[i].Hz > hz * (1 + Tolerance))
                break;
            if (!(strongest?.LevelDb > all[i].LevelDb))
                strongest = all[i];
        }

        return strongest;
    }

    /// <summary>Equals no peak, so a search for it finds the first peak above it.</summary>
    private readonly struct Threshold(double hz) : IComparable<Peak>
    {
        public int CompareTo(Peak other) => hz < other.Hz ? -1 : 1;
    }
}
