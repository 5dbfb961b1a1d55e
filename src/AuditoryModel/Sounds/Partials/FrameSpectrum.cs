using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FftFlat;

namespace AuditoryModel;

/// <summary>The Blackman-Harris spectrum of frames of one length, and when within the frame each bin's energy falls.</summary>
internal sealed class FrameSpectrum
{
    private readonly double[] window;
    private readonly double[] plain;
    private readonly double[] timed;
    private readonly RealFourierTransform fft;

    public FrameSpectrum(int length)
    {
        window = Windows.BlackmanHarris(length);
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)length);
        (fft, plain, timed, Power) = (new(size), new double[size + 2], new double[size + 2], new double[size / 2]);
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

    public double[] Power { get; }

    public double MeanSquare { get; private set; }

    public ReadOnlySpan<Complex> Bins => MemoryMarshal.Cast<double, Complex>(plain);

    /// <summary>The magnitude at the peak of a sine of amplitude 1.</summary>
    public double PeakPerAmplitude { get; }

    /// <summary>The root of the power summed over the peak of a sine of amplitude 1.</summary>
    public double LobePerAmplitude { get; }

    /// <summary>The mean fourth power of a steady sine's windowed envelope, over its squared mean square.</summary>
    public double SteadyKurtosis { get; }

    [MethodImpl(Jit.Kernel)]
    public void Load(ReadOnlySpan<float> frame)
    {
        for (int n = 0; n < window.Length; n++)
            plain[n] = window[n] * frame[n];
        plain.AsSpan(window.Length).Clear();
        var bins = fft.Forward(plain);
        double total = 0;
        for (int k = 0; k < Power.Length; k++)
            total += Power[k] = bins[k].Real * bins[k].Real + bins[k].Imaginary * bins[k].Imaginary;
        MeanSquare = total / (2 * LobePerAmplitude * LobePerAmplitude);
    }

    /// <summary>Prepares <see cref="Time"/> for the frame that was loaded.</summary>
    [MethodImpl(Jit.Kernel)]
    public void LoadTimes(ReadOnlySpan<float> frame)
    {
        double step = 1.0 / window.Length;
        for (int n = 0; n < window.Length; n++)
            timed[n] = (n * step - 0.5) * window[n] * frame[n];
        timed.AsSpan(window.Length).Clear();
        fft.Forward(timed);
    }

    /// <summary>The centre in time of the energy in a run of bins, from -0.5 to 0.5 of the frame.</summary>
    public double Time(int first, int last)
    {
        double moment = 0, power = 0;
        for (int k = first; k <= last; k++)
        {
            moment += timed[2 * k] * plain[2 * k] + timed[2 * k + 1] * plain[2 * k + 1];
            power += Power[k];
        }

        return moment / power;
    }
}
