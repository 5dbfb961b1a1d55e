using System.Runtime.CompilerServices;

namespace AuditoryModel.IO;

/// <summary>Takes the mean of interleaved channels, and keeps account of the power that this loses. DC does not count.</summary>
internal sealed class ChannelMixer(int channels)
{
    private readonly double[] sums = new double[channels];
    private double channelSquares;
    private double meanSquares;
    private long count;

    /// <summary>How far the mean's power is below the mean of the channels' powers, so far; 0 in silence.</summary>
    public double LossDb
    {
        get
        {
            double ofChannels = (channelSquares - sums.Sum(sum => sum * sum) / count) / channels;
            double ofMean = meanSquares - Math.Pow(sums.Average(), 2) / count;

            // Below this, what is left after taking out the DC is rounding.
            double floor = 1e-9 * channelSquares / channels;
            return ofChannels > 1e3 * floor ? 10 * Math.Log10(ofChannels / Math.Max(ofMean, floor)) : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Mix(ReadOnlySpan<float> frames, Span<float> mono)
    {
        mono.Clear();
        for (int c = 0; c < channels; c++)
        {
            double sum = 0;
            double squares = 0;
            for (int n = 0; n < mono.Length; n++)
            {
                float sample = frames[n * channels + c];
                mono[n] += sample;
                sum += sample;
                squares += (double)sample * sample;
            }

            sums[c] += sum;
            channelSquares += squares;
        }

        float share = 1f / channels;
        double ofMean = 0;
        foreach (ref float sample in mono)
        {
            sample *= share;
            ofMean += (double)sample * sample;
        }

        meanSquares += ofMean;
        count += mono.Length;
    }
}
