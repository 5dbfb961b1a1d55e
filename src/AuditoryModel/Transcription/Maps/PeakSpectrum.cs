using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>A peak of a spectrum, with the level of the sine that would make it.</summary>
internal readonly record struct Peak(float Hz, float LevelDb);

/// <summary>The Hann spectrum of a frame at <see cref="PitchGrid.RateHz"/> in dB SPL, and its peaks.</summary>
internal sealed class PeakSpectrum
{
    private readonly int length;
    private readonly RealFft fft;
    private readonly int[] maxima;
    private readonly GridSampler sampler;
    private readonly float[] levelsDb;

    public PeakSpectrum(int length)
    {
        // A sine of amplitude A peaks at A·length/4, and its RMS is A/√2.
        double[] window = Array.ConvertAll(Windows.Hann(length), weight => weight * 2 * Math.Sqrt(2) / length);
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)length);
        this.length = length;
        fft = new(window, size, size / 2);
        maxima = new int[size / 4];
        levelsDb = new float[size / 2];
        BinHz = (float)PitchGrid.RateHz / size;
        sampler = new(levelsDb.Length, hz => hz / BinHz);
    }

    public float BinHz { get; }

    public ReadOnlySpan<float> LevelsDb => levelsDb;

    public float LevelDbAt(int gridBin) => sampler.At(levelsDb, gridBin);

    /// <summary>Takes the frame around a sample, which must lie half a window inside the samples.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Load(ReadOnlySpan<float> samples, int centre)
    {
        fft.Forward(samples[(centre - length / 2)..]);
        for (int k = 0; k < levelsDb.Length; k += Vector<float>.Count)
            (Simd.Log(new Vector<float>(fft.Power, k) + new Vector<float>(1e-12f)) * (10 / MathF.Log(10))).CopyTo(levelsDb, k);
    }

    /// <summary>Lists the peaks above a level, lowest first, each from the parabola through its three bins.</summary>
    [MethodImpl(Jit.Kernel)]
    public void FindPeaks(float floorDb, List<Peak> peaks)
    {
        peaks.Clear();
        float[] db = levelsDb;
        foreach (int k in Spans.Maxima(db, first: 2, floorDb, maxima))
        {
            float slope = (db[k + 1] - db[k - 1]) / 2;
            float shift = slope / (2 * db[k] - db[k - 1] - db[k + 1]);

            // Beside a null the parabola is steep, and would add more than a window can lose between bins.
            peaks.Add(new((k + shift) * BinHz, db[k] + float.MinNative(slope * shift / 2, 1.5f)));
        }
    }
}
