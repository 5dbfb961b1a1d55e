using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>The polyphase Kaiser low-pass for one pair of rates. Immutable and shared.</summary>
internal sealed class ResamplingFilter
{
    private const double AttenuationDb = 112;

    // Interpolating between this many phases per output period errs by less than -115 dB.
    private const int FinePhases = 1024;
    private static ResamplingFilter?[] recent = new ResamplingFilter?[4];
    private readonly (int From, int To) rates;

    [MethodImpl(Jit.Kernel)]
    private ResamplingFilter(int fromRate, int toRate)
    {
        rates = (fromRate, toRate);
        int divisor = (int)BigInteger.GreatestCommonDivisor(fromRate, toRate);
        (Up, Down) = (toRate / divisor, fromRate / divisor);
        Phases = Math.Min(Up, (int)Math.Ceiling(FinePhases * Math.Min(1, (double)toRate / fromRate)));

        // The stop band starts at the lower Nyquist frequency. Where that is audible, an image would beat with its
        // partial and a wide transition would drop partials, so it is narrow (40 Hz at a rate of 8 kHz);
        // otherwise it may start at 18 kHz.
        double nyquistHz = Math.Min(fromRate, toRate) / 2.0;
        double transitionHz = Math.Max(Math.Max(nyquistHz - 18_000, nyquistHz / 100), nyquistHz * nyquistHz / 400_000);
        double length = (AttenuationDb - 8) / (2.285 * 2 * Math.PI * transitionHz / fromRate);
        Taps = ((int)length + 31) / 32 * 32;
        double cutoff = (nyquistHz - transitionHz * length / Taps / 2) / fromRate, beta = Windows.KaiserBeta(AttenuationDb);

        Coefficients = new AlignedBuffer<float>((Phases + 1) * Taps);
        var row = new double[Taps];
        for (int phase = 0; 2 * phase <= Phases; phase++)
        {
            for (int n = 0; n < Taps; n++)
                row[n] = Windows.KaiserSinc(n - (Taps / 2 - 1) - (double)phase / Phases, cutoff, Taps / 2.0, beta);
            Windows.Normalise(row);
            Span<float> forward = Coefficients.Part(phase, Taps), mirrored = Coefficients.Part(Phases - phase, Taps);
            for (int n = 0; n < Taps; n++)
                forward[n] = mirrored[Taps - 1 - n] = (float)row[n];
        }
    }

    /// <summary>The ratio of the rates in lowest terms is <see cref="Up"/> over <see cref="Down"/>.</summary>
    public int Up { get; }

    public int Down { get; }

    /// <summary>Equal to <see cref="Up"/> for the usual rates; fewer, and interpolated, for odd ones.</summary>
    public int Phases { get; }

    /// <summary>Taps per phase, a multiple of 32.</summary>
    public int Taps { get; }

    /// <summary>Row <c>p</c> gives the signal at <c>p / Phases</c> samples after the one under tap <c>Taps / 2 - 1</c>.</summary>
    public AlignedBuffer<float> Coefficients { get; }

    public static ResamplingFilter For(int fromRate, int toRate)
    {
        var known = recent;
        foreach (var filter in known)
        {
            if (filter is not null && filter.rates.From == fromRate && filter.rates.To == toRate)
                return filter;
        }

        var made = new ResamplingFilter(fromRate, toRate);
        recent = [made, known[0], known[1], known[2]];
        return made;
    }
}
