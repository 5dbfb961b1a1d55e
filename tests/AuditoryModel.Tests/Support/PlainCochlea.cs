using System.Numerics;

namespace AuditoryModel.Tests;

/// <summary>The model in float64, one sample and one channel at a time, with full-rate transforms from FftSharp.</summary>
internal static class PlainCochlea
{
    private const double Rate = 44_100;

    public static double[] Ear(double[] pressure)
    {
        var output = new double[pressure.Length];
        double[] taps = EarResponse.Taps;
        for (int n = 0; n < output.Length; n++)
        {
            for (int k = 0; k <= Math.Min(n, taps.Length - 1); k++)
                output[n] += taps[k] * pressure[n - k];
        }

        return output;
    }

    public static double[] Channel(double[] input, double hz) => HairCell(Membrane(input, hz));

    public static double[] HairCell(double[] membrane)
    {
        double warped = Math.Tan(Math.PI * 1000 / Rate);
        var output = new double[membrane.Length];
        double lastIn = 0;
        double lastOut = 0;
        for (int n = 0; n < membrane.Length; n++)
        {
            double rectified = Math.Max(0, membrane[n]);
            lastOut = (warped * (rectified + lastIn) + (1 - warped) * lastOut) / (1 + warped);
            lastIn = rectified;
            output[n] = lastOut;
        }

        return output;
    }

    public static double[] Membrane(double[] input, double hz)
    {
        double angle = 2 * Math.PI * hz / Rate;
        var pole = Complex.FromPolarCoordinates(Math.Exp(-2 * Math.PI * 1.019 * Erb(hz) / Rate), angle);
        var delay = Complex.FromPolarCoordinates(1, -angle);
        double gain = (Complex.Pow(1 - pole * delay, -4) + Complex.Pow(1 - Complex.Conjugate(pole) * delay, -4)).Magnitude / 2;
        var stages = new Complex[4];
        var output = new double[input.Length];
        for (int n = 0; n < input.Length; n++)
        {
            Complex z = input[n];
            for (int s = 0; s < 4; s++)
                z = stages[s] = pole * stages[s] + z;
            output[n] = z.Real / gain;
        }

        return output;
    }

    public static double Sc(float[] samples)
    {
        double gain = 1000 / Math.Sqrt(samples.Average(x => (double)x * x));
        double[] inner = Ear(Array.ConvertAll(samples, x => gain * x));
        double[] window = [.. Enumerable.Range(0, 8192)
            .Select(n => 0.42 - 0.5 * Math.Cos(Math.PI * n / 4096) + 0.08 * Math.Cos(Math.PI * n / 2048))];
        var spectra = new List<Complex[]>();
        foreach (double hz in CochleaSettings.Default.CentresHz().Where(hz => hz - Erb(hz) / 2 > 300))
        {
            double[] activity = Channel(inner, hz);
            for (int start = 2205; start + 8192 <= activity.Length; start += 4096)
            {
                double[] frame = activity[start..(start + 8192)];
                double mean = frame.Zip(window, (x, w) => x * w).Sum() / window.Sum();
                spectra.Add(FftSharp.FFT.Forward([.. frame.Zip(window, (x, w) => (x - mean) * w)])[..64]);
            }
        }

        double scale = 2 / (Rate * window.Sum(w => w * w));
        return 100 - Enumerable.Range(0, 64)
            .Where(bin => bin * Rate / 8192 is >= 15 and <= 300)
            .Average(bin =>
                20 * Math.Log10(scale * spectra.Average(spectrum => Math.Pow(spectrum[bin].Magnitude, 2)) + 1e-6) + 102);
    }

    private static double Erb(double hz) => 24.7 + 0.107939 * hz;
}
