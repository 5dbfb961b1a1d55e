using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// The A-weighting of IEC 61672-1, annex E, at any sample rate. Its four low poles are bilinear high-passes. A short
/// symmetric filter supplies the rest of the curve, since a bilinear low-pass would lose 8 dB at 16 kHz.
/// </summary>
internal sealed class AWeighting
{
    private const double HighPoleHz = 12_194.22;
    private const double NormalisationDb = 2;
    private const double SettlingSeconds = 0.15;

    // This keeps the state out of the slow denormal range during silence.
    private const double Rest = 1e-30;
    private static readonly double[] LowPolesHz = [20.599, 20.599, 107.653, 737.862];

    private readonly double[] warpedPoles;
    private readonly double[] states = new double[LowPolesHz.Length];
    private readonly double[] taps;

    // Each sample is stored twice, so that the latest always lie in one piece.
    private readonly double[] recent;
    private int oldest;

    public AWeighting(int sampleRate)
    {
        warpedPoles = Array.ConvertAll(LowPolesHz, hz => Math.PI * hz / sampleRate);
        taps = Taps(sampleRate);
        recent = new double[2 * taps.Length];
    }

    /// <summary>The mean square of a signal after weighting.</summary>
    /// <remarks>
    /// A recording may be cut out of a low sound, and a filter at rest would hear a click there that outweighs it. So the
    /// filter first hears the start mirrored, unless it is quieter from rest, as it is for a sound that does begin there.
    /// </remarks>
    public static double MeanSquare(Signal signal)
    {
        using var reader = signal.Open();
        var block = new float[(int)(SettlingSeconds * signal.SampleRate)];
        int read = reader.Fill(block);
        float[] start = block[..read];
        var atRest = new AWeighting(signal.SampleRate);
        var running = new AWeighting(signal.SampleRate);
        running.Process([.. Enumerable.Range(1, read - 1).Select(n => 2 * start[0] - start[read - n])]);
        double fromRest = atRest.Energy([.. start]);
        double fromMirror = running.Energy(start);

        var filter = fromRest <= fromMirror ? atRest : running;
        double energy = Math.Min(fromRest, fromMirror);
        long length = read;
        for (; (read = reader.Fill(block)) > 0; length += read)
            energy += filter.Energy(block.AsSpan(0, read));
        return energy / length;
    }

    /// <summary>Filters the next samples in place.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Process(Span<float> samples)
    {
        for (int n = 0; n < samples.Length; n++)
        {
            double value = samples[n];
            for (int pole = 0; pole < states.Length; pole++)
            {
                value = (value - states[pole]) / (1 + warpedPoles[pole]);
                states[pole] += 2 * warpedPoles[pole] * value + Rest;
            }

            recent[oldest] = value;
            recent[oldest + taps.Length] = value;
            oldest = (oldest + 1) % taps.Length;
            double sum = 0;
            for (int tap = 0; tap < taps.Length; tap++)
                sum += taps[tap] * recent[oldest + tap];
            samples[n] = (float)sum;
        }
    }

    /// <summary>The cosine series of the gain that the high-passes leave to be made up.</summary>
    private static double[] Taps(int sampleRate)
    {
        int reach = Math.Max(16, sampleRate / 3000);
        int points = 8 * reach;
        var taps = new double[2 * reach + 1];
        for (int point = 0; point < points; point++)
        {
            double radians = Math.PI * (point + 0.5) / points;
            double hz = radians * sampleRate / (2 * Math.PI);
            double warpedHz = Math.Tan(radians / 2) * sampleRate / Math.PI;
            double gain = Math.Pow(10, NormalisationDb / 20) / (1 + Math.Pow(hz / HighPoleHz, 2));
            gain *= HighPassGain(hz) / HighPassGain(warpedHz);
            for (int tap = 0; tap < taps.Length; tap++)
                taps[tap] += gain * Math.Cos(radians * (tap - reach)) / points;
        }

        return taps;
    }

    private static double HighPassGain(double hz) =>
        LowPolesHz.Aggregate(1.0, (gain, poleHz) => gain * hz / double.Hypot(hz, poleHz));

    private double Energy(Span<float> samples)
    {
        Process(samples);
        return SampleStatistics.Of(samples).SumOfSquares;
    }
}
