using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Parts steady sinusoids whose lobes overlap, which would otherwise be one peak with a height that depends on their phases.
/// Peaks are replaced only where sinusoids explain their bins almost exactly, so noise, decays and vibrato stay as they are.
/// </summary>
internal sealed class PeakResolver(FrameSpectrum spectrum)
{
    /// <summary>The share of the bins' power that a fit may leave unexplained.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>The factor by which a further sinusoid must lower the misfit, and by which that must top the noise.</summary>
    private const double Significant = 30;

    /// <summary>The side lobes of other partials leave about this share unexplained.</summary>
    private const double Leakage = 1e-9;

    // In bins of the window: half a lobe, and the reach of two lobes with a sinusoid hidden on the flank of one.
    private const int LobeBins = 4;
    private const int OverlapBins = 11;
    private const int MostHidden = 3;

    private readonly SinusoidFit fit = new();
    private readonly SpectralPeak[] resolved = new SpectralPeak[spectrum.Power.Length / 2];

    /// <summary>Rewrites the first <paramref name="count"/> peaks, and returns their new number.</summary>
    public int Resolve(SpectralPeak[] peaks, int count, double weakestAmplitude)
    {
        int written = 0;
        int start = 0;
        while (start < count)
        {
            int end = start + 1;
            while (end < count && peaks[end].First - peaks[end - 1].Last < OverlapBins * spectrum.Padding)
                end++;
            var cluster = peaks.AsSpan(start..end);
            bool hasRoom = written + count - start + MostHidden <= resolved.Length;
            int found = hasRoom ? Fit(cluster, resolved.AsSpan(written)) : 0;
            if (found == 0)
            {
                cluster.CopyTo(resolved.AsSpan(written));
                found = cluster.Length;
            }

            written += found;
            start = end;
        }

        int kept = 0;
        foreach (var peak in resolved.AsSpan(0, written))
        {
            if (!peak.IsSteady || peak.Amplitude > weakestAmplitude)
                peaks[kept++] = peak;
        }

        return kept;
    }

    /// <summary>Writes the fewest sinusoids that explain a cluster, and returns their number; 0 to leave it as it is.</summary>
    private int Fit(ReadOnlySpan<SpectralPeak> cluster, Span<SpectralPeak> sinusoids)
    {
        int lobe = (int)(LobeBins * spectrum.Padding);
        int first = Math.Max(1, cluster[0].First - lobe);
        int last = Math.Min(spectrum.Power.Length - 1, cluster[^1].Last + lobe);
        int bins = last - first + 1;
        if (cluster.Length > SinusoidFit.MostSinusoids || bins > SinusoidFit.MostBins)
            return 0;
        double power = spectrum.PowerIn(first, last);
        double noise = bins * Floor(first - 3 * lobe, last + 3 * lobe);
        if (noise > Tolerance * power)
            return 0;

        fit.Load(spectrum.Bins(first, last), spectrum.Padding);
        foreach (var peak in cluster)
            fit.Add((peak.Hz / spectrum.BinHz - first) / spectrum.Padding);
        int most = Math.Min(SinusoidFit.MostSinusoids, cluster.Length + MostHidden);
        int found = 0;
        double toBeat = Tolerance * power;
        while (true)
        {
            fit.Refine();
            bool fits = fit.Misfit < toBeat;
            if (fits)
            {
                toBeat = fit.Misfit / Significant;
                if (fit.Count > 1 && IsDetermined() && !IsVibrato())
                    found = Write(sinusoids, first, last);
            }

            bool isExact = fits && fit.Misfit < Math.Max(Significant * noise, Leakage * power);
            if (isExact || fit.Count == most || (!fits && toBeat < Tolerance * power))
                return found;
            fit.AddAtWorstBin();
        }
    }

    /// <summary>The mean power of the quietest three neighbouring bins in a range.</summary>
    [MethodImpl(Jit.Kernel)]
    private double Floor(int first, int last)
    {
        float[] power = spectrum.Power;
        float least = float.MaxValue;
        for (int k = Math.Max(1, first); k < Math.Min(last, power.Length - 1); k++)
            least = float.MinNative(least, power[k - 1] + power[k] + power[k + 1]);
        return least / 3;
    }

    /// <summary>
    /// Close sinusoids can mimic any smooth decay or glide, but then their frequencies hardly matter to the fit. Those of
    /// real ones are pinned down to a small part of the gaps between them.
    /// </summary>
    private bool IsDetermined()
    {
        const double ShareOfGap = 0.15;
        const double LeastGapBins = 0.02;
        var positions = fit.Positions;
        for (int i = 1; i < positions.Length; i++)
        {
            double gap = positions[i] - positions[i - 1];
            if (!(gap > LeastGapBins && Math.Max(fit.Leeway(i - 1), fit.Leeway(i)) < ShareOfGap * gap))
                return false;
        }

        return true;
    }

    /// <summary>The side bands of a vibrato are evenly spaced, and the beats between neighbours cancel.</summary>
    private bool IsVibrato()
    {
        if (fit.Count < 3)
            return false;
        var positions = fit.Positions;
        double spacing = (positions[^1] - positions[0]) / (fit.Count - 1);
        if (spacing * spectrum.Padding * spectrum.BinHz > PartialFinder.VibratoHz)
            return false;
        Complex together = 0;
        double apart = 0;
        for (int i = 1; i < fit.Count; i++)
        {
            if (Math.Abs(positions[i] - positions[i - 1] - spacing) > 0.2 * spacing)
                return false;
            var beat = fit.Amplitudes[i] * Complex.Conjugate(fit.Amplitudes[i - 1]);
            together += beat;
            apart += beat.Magnitude;
        }

        return together.Magnitude < apart / 3;
    }

    /// <summary>Returns 0 if a sinusoid lies outside the bins, where it only stands in for a neighbour's flank.</summary>
    private int Write(Span<SpectralPeak> sinusoids, int first, int last)
    {
        for (int i = 0; i < fit.Count; i++)
        {
            double bin = first + fit.Positions[i] * spectrum.Padding;
            if (bin < first || bin > last)
                return 0;
            double amplitude = fit.Amplitudes[i].Magnitude / spectrum.PeakPerAmplitude;
            sinusoids[i] = new(bin * spectrum.BinHz, amplitude, (int)bin, (int)bin, IsSteady: true);
        }

        return fit.Count;
    }
}
