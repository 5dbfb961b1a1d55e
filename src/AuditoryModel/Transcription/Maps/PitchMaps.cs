using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>What is known of each bin of pitch in a frame.</summary>
internal enum PitchMap
{
    /// <summary>The levels of the peaks in 372 ms, which parts a semitone at 100 Hz.</summary>
    LongPeaks,

    /// <summary>The same in 128 ms, which follows vibrato and quick notes.</summary>
    Peaks,

    /// <summary>How far those peaks stand above the spectrum around them.</summary>
    Prominence,

    /// <summary>The level in 128 ms, peak or not.</summary>
    Level,

    /// <summary>The level in 46 ms, which shows onsets.</summary>
    ShortLevel,
    EarSpectrum,
    EarCorrelation,

    /// <summary>The bin's place on the grid.</summary>
    Height,
}

/// <summary>
/// Makes every <see cref="PitchMap"/> of a stretch of sound, frame by frame, with values from 0 to 1. Levels are taken against
/// the sound's recent level, so that a quiet passage looks like a loud one.
/// </summary>
internal sealed class PitchMaps
{
    public const int Count = (int)PitchMap.Height + 1;
    public const int FrameSize = PitchGrid.PartialBins * Count;

    /// <summary>The frames of sound that are needed before the first frame, and after the last.</summary>
    public const int FramesBefore = 64;
    public const int FramesAfter = 10;

    private const int LowHop = PitchGrid.Hop / Chain.FineFactor;
    private const float RangeDb = 60;
    private const float MostProminenceDb = 30;

    // The recent level falls by 13 dB a second, but not so far that the hiss of a pause would look like music.
    private const float FallDbPerFrame = 0.3f;
    private const float LowestReferenceDb = 30;

    /// <summary>
    /// Flat to 4.5 kHz, and 60 dB down from 6.2 kHz. The resampler's far steeper filter would cost a fifth of all.
    /// </summary>
    private static readonly float[] LowPass = Array.ConvertAll(Windows.LowPass(96, 5350.0 / ModelRate.Hz, 60), tap => (float)tap);

    private readonly PeakSpectrum longSpectrum = new(4096);
    private readonly PeakSpectrum spectrum = new(1408);
    private readonly PeakSpectrum shortSpectrum = new(512);
    private readonly EarSummary ear = new();
    private readonly float[] levelSums = new float[1025];
    private float[] samples = [];
    private float[] hopLevelsDb = [];
    private ReadOnlyMemory<float> pressure;

    /// <summary>Takes sound at 60 dB SPL overall, in which frame 0 is centred <see cref="FramesBefore"/> hops in.</summary>
    public void Start(ReadOnlyMemory<float> stretch)
    {
        pressure = stretch;
        if (samples.Length != stretch.Length / Chain.FineFactor)
        {
            samples = new float[stretch.Length / Chain.FineFactor];
            hopLevelsDb = new float[samples.Length / LowHop];
        }

        Decimate(stretch.Span);
        for (int hop = 0; hop < hopLevelsDb.Length; hop++)
            hopLevelsDb[hop] = (float)(20 * Math.Log10(SampleStatistics.Of(samples.AsSpan(hop * LowHop, LowHop)).Rms + 1e-6));
        ear.Start(FramesBefore * PitchGrid.Hop);
    }

    /// <summary>Writes the maps of a frame, bin after bin, and lists its peaks. The frames must rise from call to call.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Read(int frame, Span<float> maps, FramePeaks peaks)
    {
        int hop = frame + FramesBefore;
        float floorDb = ReferenceDb(hop) - RangeDb;
        longSpectrum.Load(samples, hop * LowHop);
        spectrum.Load(samples, hop * LowHop);
        shortSpectrum.Load(samples, hop * LowHop);
        ear.Load(pressure.Span, hop * PitchGrid.Hop);
        maps.Clear();
        for (int bin = 0; bin < PitchGrid.PartialBins; bin++)
        {
            var cell = maps.Slice(bin * Count, Count);
            cell[(int)PitchMap.Level] = Unit((spectrum.LevelDbAt(bin) - floorDb) / RangeDb);
            cell[(int)PitchMap.ShortLevel] = Unit((shortSpectrum.LevelDbAt(bin) - floorDb) / RangeDb);
            cell[(int)PitchMap.EarSpectrum] = Unit(MathF.Sqrt(ear.SpectrumAt(bin)) / 4);
            cell[(int)PitchMap.EarCorrelation] = Unit(0.3f + ear.CorrelationAt(bin));
            cell[(int)PitchMap.Height] = (float)bin / PitchGrid.PartialBins;
        }

        longSpectrum.FindPeaks(floorDb, peaks.Long);
        foreach (var peak in peaks.Long)
            Mark(maps, PitchMap.LongPeaks, BinOf(peak), (peak.LevelDb - floorDb) / RangeDb);

        spectrum.FindPeaks(floorDb, peaks.Short);
        var levelsDb = spectrum.LevelsDb;
        float sum = 0;
        for (int k = 0; k < levelsDb.Length; k++)
            levelSums[k + 1] = sum += float.MaxNative(levelsDb[k], floorDb);
        foreach (var peak in peaks.Short)
        {
            float bin = BinOf(peak);
            Mark(maps, PitchMap.Peaks, bin, (peak.LevelDb - floorDb) / RangeDb);
            Mark(maps, PitchMap.Prominence, bin, (peak.LevelDb - MeanDbAround(peak)) / MostProminenceDb);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Decimate(ReadOnlySpan<float> stretch)
    {
        // No frame reaches the few samples at each end that the filter cannot.
        float[] taps = LowPass;
        for (int start = 0; start + taps.Length <= stretch.Length; start += Chain.FineFactor)
        {
            var sum = Vector<float>.Zero;
            for (int n = 0; n < taps.Length; n += Vector<float>.Count)
                sum = Simd.MulAdd(new(taps, n), new Vector<float>(stretch[(start + n)..]), sum);
            samples[(start + taps.Length / 2) / Chain.FineFactor] = Vector.Sum(sum);
        }
    }

    private static float Unit(float value) => float.MinNative(float.MaxNative(value, 0), 1);

    [MethodImpl(Jit.Inline)]
    private static float BinOf(Peak peak) =>
        12 * PitchGrid.BinsPerSemitone * MathF.Log2(peak.Hz / 440) + (float)PitchGrid.BinOfMidi(69);

    /// <summary>Marks the two bins beside a peak. The nearer gets all its height, unless it lies near their border.</summary>
    [MethodImpl(Jit.Inline)]
    private static void Mark(Span<float> maps, PitchMap map, float bin, float height)
    {
        if (bin is < 0 or >= PitchGrid.PartialBins - 1)
            return;
        int below = (int)bin;
        ref float lower = ref maps[below * Count + (int)map];
        ref float upper = ref maps[(below + 1) * Count + (int)map];
        lower = float.MaxNative(lower, Unit(height) * Unit(1.7f * (below + 1 - bin)));
        upper = float.MaxNative(upper, Unit(height) * Unit(1.7f * (bin - below)));
    }

    [MethodImpl(Jit.Inline)]
    private float MeanDbAround(Peak peak)
    {
        int centre = (int)(peak.Hz / spectrum.BinHz);
        int reach = 12 + centre / 8;
        int first = Math.Max(0, centre - reach);
        int end = Math.Min(spectrum.LevelsDb.Length, centre + reach);
        return (levelSums[end] - levelSums[first]) / (end - first);
    }

    private float ReferenceDb(int hop)
    {
        float referenceDb = LowestReferenceDb;
        for (int other = hop - FramesBefore; other < hop + FramesAfter / 2; other++)
            referenceDb = float.MaxNative(referenceDb, hopLevelsDb[other] - FallDbPerFrame * Math.Abs(hop - other));
        return referenceDb;
    }
}
