using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>The Blackman-Harris spectrum of a frame, and when within the frame each bin's energy falls.</summary>
/// <param name="size">The power of two to which frames are padded.</param>
internal sealed class FrameSpectrum(int size)
{
    /// <summary>The longest run that <see cref="Bins"/> gives.</summary>
    public const int MostBins = 1024;

    private readonly double[] window = new double[size];
    private readonly RealFft plain = new([], size, size / 2);
    private readonly Complex[] run = new Complex[MostBins];
    private RealFft? timed;
    private int length;
    private bool isTimed;

    public double BinHz { get; } = (double)ModelRate.Hz / size;

    /// <summary>Bins of the transform to one bin of the window.</summary>
    public double Padding => (double)size / length;

    public float[] Power => plain.Power;

    public double MeanSquare => PowerIn(0, Power.Length - 1) / (2 * LobePerAmplitude * LobePerAmplitude);

    /// <summary>The magnitude at the peak of a sine of amplitude 1.</summary>
    public double PeakPerAmplitude { get; private set; }

    /// <summary>The root of the power summed over the peak of a sine of amplitude 1.</summary>
    public double LobePerAmplitude { get; private set; }

    /// <summary>The mean fourth power of a steady sine's windowed envelope, over its squared mean square.</summary>
    public double SteadyKurtosis { get; private set; }

    public void Load(ReadOnlySpan<float> frame)
    {
        if (frame.Length != length)
            FitWindow(frame.Length);
        plain.Forward(frame);
    }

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
    [MethodImpl(Jit.Kernel)]
    public void LoadTimes(ReadOnlySpan<float> frame)
    {
        timed ??= new([], size, size / 2);
        if (!isTimed)
        {
            for (int n = 0; n < length; n++)
                window[n] *= (double)n / length - 0.5;
            timed.SetWindow(window.AsSpan(0, length));
            isTimed = true;
        }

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

    [MethodImpl(Jit.Kernel)]
    private void FitWindow(int frameLength)
    {
        length = frameLength;
        isTimed = false;
        var weights = window.AsSpan(0, length);
        Windows.BlackmanHarris(weights);
        plain.SetWindow(weights);
        double sum = 0, squares = 0, fourths = 0;
        foreach (double weight in weights)
            (sum, squares, fourths) = (sum + weight, squares + weight * weight, fourths + weight * weight * weight * weight);
        PeakPerAmplitude = sum / 2;
        LobePerAmplitude = Math.Sqrt(size * squares) / 2;
        SteadyKurtosis = size * fourths / (squares * squares);
    }
}
