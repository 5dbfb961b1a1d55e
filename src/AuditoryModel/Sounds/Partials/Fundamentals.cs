using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>A note found among partials.</summary>
/// <param name="Hz">Its fundamental, which need not sound.</param>
/// <param name="Salience">1 for a clear note, falling to 0 for a weak one that may be a leftover of the others.</param>
internal readonly record struct Fundamental(double Hz, double Salience);

/// <summary>
/// Finds the notes in a set of partials, without allocating. The lowest strong partial that is not yet explained starts a
/// note, which explains one partial for each of its harmonics. A note that coincides with a harmonic of a lower one is missed.
/// </summary>
internal static class Fundamentals
{
    /// <summary>Room enough for the notes of any ordinary chord.</summary>
    public const int Most = 24;

    private const int MostPartials = 4096;

    /// <summary>The amplitude, against the strongest partial's, from which a partial may start a note.</summary>
    private const double LeastStart = 0.05;

    // A note fades in between these levels, against the strongest note's.
    private const double FaintDb = -20;
    private const double ClearDb = -10;

    /// <summary>How far a harmonic may lie from where it is expected, as a share of its frequency: 20 cents.</summary>
    private const double Tolerance = 0.0116;

    /// <summary>Writes the notes, and returns their number.</summary>
    public static int Find(PartialSet partials, Span<Fundamental> notes)
    {
        ReadOnlySpan<double> hz = partials.Hz.AsSpan(0, Math.Min(partials.Count, MostPartials));
        Span<bool> explained = stackalloc bool[hz.Length];
        Span<double> powers = stackalloc double[notes.Length];
        explained.Clear();
        double least = LeastStart * partials.Strongest();
        double strongest = 0;
        int count = 0;
        for (int i = 0; i < hz.Length && count < notes.Length; i++)
        {
            if (explained[i] || partials.Amplitude[i] < least)
                continue;
            int harmonic = HarmonicNumber(hz, i, explained);
            notes[count] = new(hz[i] / harmonic, 1);
            powers[count] = Explain(hz, partials.Amplitude, i, harmonic, explained);
            strongest = Math.Max(strongest, powers[count]);
            count++;
        }

        int kept = 0;
        for (int n = 0; n < count; n++)
        {
            double salience = (10 * Math.Log10(powers[n] / strongest) - FaintDb) / (ClearDb - FaintDb);
            if (salience > 0)
                notes[kept++] = new(notes[n].Hz, Math.Min(1, salience));
        }

        return kept;
    }

    /// <summary>
    /// Which harmonic a note's lowest partial is. The fundamental counts as missing only under an unbroken run of unexplained
    /// harmonics, longer than the notes of a just chord make by themselves.
    /// </summary>
    private static int HarmonicNumber(ReadOnlySpan<double> hz, int lowest, ReadOnlySpan<bool> explained)
    {
        const int Run = 6;
        const int Highest = 8;
        for (int harmonic = Highest; harmonic > 1; harmonic--)
        {
            double fundamentalHz = hz[lowest] / harmonic;
            int next = harmonic + 1;
            for (; next < harmonic + Run; next++)
            {
                int index = Nearest(hz, next * fundamentalHz, Tolerance / 4);
                if (index < 0 || explained[index])
                    break;
            }

            if (next == harmonic + Run)
                return harmonic;
        }

        return 1;
    }

    /// <summary>
    /// Marks the harmonics of a note, and returns the power that no earlier note had explained. A stiff string has
    /// (f/n)² = f0²·(1 + B·n²) (Fletcher 1964), so each harmonic is expected on the line through the first and the latest.
    /// </summary>
    private static double Explain(ReadOnlySpan<double> hz, double[] amplitudes, int lowest, int first, Span<bool> explained)
    {
        double firstSquare = hz[lowest] * hz[lowest] / (first * first);
        double stretch = 0;
        double power = 0;
        int latest = first;

        // Even harmonics may be absent, and higher up a few in a row may be too weak to find.
        for (int n = first; n <= latest + (latest < 4 ? 2 : 4); n++)
        {
            double rise = (double)n * n - first * first;
            int index = Nearest(hz, n * Math.Sqrt(firstSquare + stretch * rise), Math.Min(Tolerance, 0.25 / n));
            if (index < 0)
                continue;
            power += explained[index] ? 0 : amplitudes[index] * amplitudes[index];
            explained[index] = true;
            latest = n;
            if (n > first)
                stretch = Math.Max(0, (hz[index] * hz[index] / (n * n) - firstSquare) / rise);
        }

        return power;
    }

    /// <summary>The place of the partial nearest a frequency, or -1 if none is within the given share of it.</summary>
    [MethodImpl(Jit.Kernel)]
    private static int Nearest(ReadOnlySpan<double> hz, double targetHz, double share)
    {
        // A binary search without branches, which the processor could not foresee.
        int index = 0;
        for (int left = hz.Length; left > 1; left -= left / 2)
            index += left / 2 * Unsafe.BitCast<bool, byte>(hz[index + left / 2] <= targetHz);
        index += Unsafe.BitCast<bool, byte>(index + 1 < hz.Length && hz[index + 1] - targetHz <= targetHz - hz[index]);
        return Math.Abs(hz[index] - targetHz) <= share * targetHz ? index : -1;
    }
}
