using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>Aures's tonalness of one frame of 93 ms.</summary>
internal sealed class TonalnessFrame(SoundField soundField)
{
    public const int Length = 4096;
    public const int Hop = Length / 2;

    // Up to 14.1 kHz, where the highest third octave ends. The count is a multiple of every vector's.
    private const int Bins = 1312;
    private const double BinHz = (double)ModelRate.Hz / Length;

    // How much further the Blackman-Harris window's main lobe reaches than Hann's.
    private const int LobeBins = 2;

    // Aures's constants. The scale brings a tone of 1 kHz at 60 dB to 1.
    private const double Scale = 1.09;
    private const double ToneExponent = 0.29;
    private const double LoudnessExponent = 0.79;

    private static readonly Lazy<Tables> Shared = new(() => new());

    private readonly Tables tables = Shared.Value;
    private readonly CoreLoudness core = new(soundField);
    private readonly TonalComponents components = new(Bins, BinHz);
    private readonly double[] transform = new double[4 * Length];

    // Tones are found under Hann's narrow window. Its leakage would count as noise, so loudness is taken under Blackman-Harris.
    private readonly double[] tonePowers = new double[Bins];
    private readonly double[] loudnessPowers = new double[Bins];

    /// <inheritdoc cref="CoreLoudness.WasOverloaded"/>
    public bool WasOverloaded => core.WasOverloaded;

    /// <summary>The tonalness of <see cref="Length"/> samples of pressure, and their loudness.</summary>
    public (double Tonalness, double Sone) Measure(ReadOnlySpan<float> pressure)
    {
        Transform(pressure);
        double sone = Sone();
        if (sone == 0)
            return (0, 0);

        var tones = components.Find(tonePowers);
        RemoveTones(tones);
        double tonalShare = Math.Max(0, 1 - Sone() / sone);
        return (Scale * Math.Pow(ToneWeight(tones), ToneExponent) * Math.Pow(tonalShare, LoudnessExponent), sone);
    }

    private static double ToneWeight(ReadOnlySpan<TonalComponent> tones)
    {
        double squares = 0;
        for (int t = 0; t < tones.Length; t++)
        {
            double detuning = tones[t].Hz / 700 + 700 / tones[t].Hz;
            double byWidth = Math.Pow(0.13 / (tones[t].WidthBark + 0.13), 1 / ToneExponent);
            double byFrequency = 1 / Math.Sqrt(1 + 0.2 * detuning * detuning);
            double byExcess = 1 - Math.Exp(-Math.Max(0, TonalComponents.ExcessDb(tones, t)) / 15);
            double weight = byWidth * byFrequency * byExcess;
            squares += weight * weight;
        }

        return Math.Sqrt(squares);
    }

    /// <summary>Takes both spectra at once, one in each lane.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Transform(ReadOnlySpan<float> pressure)
    {
        Array.Clear(transform);
        for (int n = 0; n < Length; n++)
        {
            transform[4 * n] = pressure[n] * tables.Hann[n];
            transform[4 * n + 1] = pressure[n] * tables.BlackmanHarris[n];
        }

        tables.Fft.Forward(MemoryMarshal.Cast<double, Lanes128<double>>(transform.AsSpan()));
        for (int bin = 0; bin < Bins; bin++)
        {
            var parts = transform.AsSpan(4 * tables.Fft.Position[bin], 4);
            tonePowers[bin] = parts[0] * parts[0] + parts[2] * parts[2];
            loudnessPowers[bin] = parts[1] * parts[1] + parts[3] * parts[3];
        }
    }

    /// <summary>Cuts each run of overlapping main lobes down to the noise on either side of it.</summary>
    private void RemoveTones(ReadOnlySpan<TonalComponent> tones)
    {
        for (int t = 0; t < tones.Length; t++)
        {
            var (first, last) = tones[t].Bins;
            for (; t + 1 < tones.Length && tones[t + 1].Bins.First - last <= 2 * LobeBins + 1; t++)
            {
                first = Math.Min(first, tones[t + 1].Bins.First);
                last = Math.Max(last, tones[t + 1].Bins.Last);
            }

            first = Math.Max(0, first - LobeBins);
            last = Math.Min(Bins - 1, last + LobeBins);
            double below = first > 0 ? loudnessPowers[first - 1] : 0;
            double above = last + 1 < Bins ? loudnessPowers[last + 1] : 0;
            for (int bin = first; bin <= last; bin++)
                loudnessPowers[bin] = Math.Min(loudnessPowers[bin], (below + above) / 2);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private double Sone()
    {
        var spectrum = MemoryMarshal.Cast<double, Vector<double>>(loudnessPowers.AsSpan());
        Span<double> powers = stackalloc double[ThirdOctaveFilters.Bands];
        for (int band = 0; band < powers.Length; band++)
        {
            var response = MemoryMarshal.Cast<double, Vector<double>>(tables.Responses.AsSpan(band * Bins, Bins));
            var sum = Vector<double>.Zero;
            for (int v = 0; v < spectrum.Length; v++)
                sum += response[v] * spectrum[v];
            powers[band] = Vector.Sum(sum);
        }

        Span<double> cores = stackalloc double[CoreLoudness.Bands];
        core.Of(powers, cores);
        return LoudnessPattern.Sone(cores);
    }

    private sealed class Tables
    {
        [MethodImpl(Jit.Kernel)]
        public Tables()
        {
            for (int cell = 0; cell < Responses.Length; cell++)
                Responses[cell] = ThirdOctaveFilters.PowerResponse(cell / Bins, cell % Bins * BinHz);
        }

        public LaneFft<double> Fft { get; } = new(Length);

        public double[] Hann { get; } = ForPower(Windows.Hann(Length));

        public double[] BlackmanHarris { get; } = ForPower(Windows.BlackmanHarris(Length));

        public double[] Responses { get; } = new double[ThirdOctaveFilters.Bands * Bins];

        /// <summary>Scales a window so that the one-sided spectrum sums to the mean square.</summary>
        private static double[] ForPower(double[] window)
        {
            double scale = Math.Sqrt(2 / (Length * window.Sum(weight => weight * weight)));
            return Array.ConvertAll(window, weight => weight * scale);
        }
    }
}
