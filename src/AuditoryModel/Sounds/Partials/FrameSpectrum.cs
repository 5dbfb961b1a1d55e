using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>The Blackman-Harris spectrum of frames of one length, and when within the frame each bin's energy falls.</summary>
internal sealed class FrameSpectrum
{
    private readonly double[] window;
    private readonly RealFft plain;
    private readonly Complex[] run;
    private RealFft? timed;

    public FrameSpectrum(int length)
    {
        window = Windows.BlackmanHarris(length);
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)length);
        plain = new(window, size, size / 2);
        run = new Complex[size / 2];
        double sum = 0, squares = 0, fourths = 0;
        foreach (double weight in window)
            (sum, squares, fourths) = (sum + weight, squares + weight * weight, fourths + weight * weight * weight * weight);
        (BinHz, Padding) = ((double)ModelRate.Hz / size, (double)size / length);
        (PeakPerAmplitude, LobePerAmplitude) = (sum / 2, Math.Sqrt(size * squares) / 2);
        SteadyKurtosis = size * fourths / (squares * squares);
    }

    public int Length => window.Length;

    public double BinHz { get; }

    /// <summary>Bins of the transform to one bin of the window.</summary>
    public double Padding { get; }

    public float[] Power => plain.Power;

    public double MeanSquare => PowerIn(0, Power.Length - 1) / (2 * LobePerAmplitude * LobePerAmplitude);

    /// <summary>The magnitude at the peak of a sine of amplitude 1.</summary>
    public double PeakPerAmplitude { get; }

    /// <summary>The root of the power summed over the peak of a sine of amplitude 1.</summary>
    public double LobePerAmplitude { get; }

    /// <summary>The mean fourth power of a steady sine's windowed envelope, over its squared mean square.</summary>
    public double SteadyKurtosis { get; }

    public void Load(ReadOnlySpan<float> frame) => plain.Forward(frame);

    /// <summary>A run of bins, in a buffer that the next call overwrites.</summary>
    [MethodImpl(Jit.Kernel)]
    public ReadOnlySpan<Complex> Bins(int first, int last)
    {
        for (int k = first; k <= last; k++)
            run[k - first] = new(plain.Real[k], plain.Imaginary[k]);
        return run.AsSpan(0, last - first + 1);
    }

    [MethodImpl(Jit.Kernel)]
    public double PowerIn(int first, int last)
    {
        double total = 0;
        foreach (float bin in Power.AsSpan(first..(last + 1)))
            total += bin;
        return total;
    }

    /// <summary>Prepares <see cref="Time"/> for the frame that was loaded.</summary>
    public void LoadTimes(ReadOnlySpan<float> frame)
    {
        timed ??= new([.. window.Select((weight, n) => ((double)n / Length - 0.5) * weight)], 2 * Power.Length, Power.Length);
        timed.Forward(frame);
    }

    /// <summary>The centre in time of the energy in a run of bins, from -0.5 to 0.5 of the frame.</summary>
    public double Time(int first, int last)
    {
        double moment = 0;
        for (int k = first; k <= last; k++)
            moment += timed!.Real[k] * plain.Real[k] + timed.Imaginary[k] * plain.Imaginary[k];
        return moment / PowerIn(first, last);
    }
}
