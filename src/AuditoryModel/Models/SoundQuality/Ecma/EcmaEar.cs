using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>The fade-in of clause 5.1.2, and the outer and middle ear of clause 5.1.3.</summary>
internal sealed class EcmaEar(SoundField soundField)
{
    private const int FadeLength = 240;
    private const int Sections = 8;

    // 280 dB SPL. Below this, the squares that later stages take stay within a float.
    private const double HighestPressure = 1e14;

    // This keeps the state out of the slow denormal range during silence.
    private const double Rest = 1e-12;
    private readonly double[] state = new double[2 * Sections];

    // The first two sections are what a frontal free field adds to a diffuse one.
    private readonly int firstSection = soundField == SoundField.Diffuse ? 2 : 0;
    private int faded;

    // b0, b1, b2, a1 and a2 of each second-order section.
    private static ReadOnlySpan<double> Coefficients =>
    [
        1.015896020, -1.925298878, 0.922118060, -1.925298878, 0.938014081,
        0.958943219, -1.806088012, 0.876438778, -1.806088012, 0.835381997,
        0.961371976, -1.763632154, 0.821787992, -1.763632154, 0.783159968,
        2.225803504, -1.434650485, -0.498204282, -1.434650485, 0.727599221,
        0.471735128, -0.366091797, 0.244144704, -0.366091797, -0.284120168,
        0.115267140, 0, -0.115267140, -1.796002567, 0.805837816,
        0.988029297, -1.912433803, 0.926131550, -1.912433803, 0.914160847,
        1.952237687, 0.162319983, -0.667994113, 0.162319983, 0.284243574,
    ];

    /// <summary>Filters the next samples in place.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Process(Span<float> pressure)
    {
        var coefficients = Coefficients;
        var delays = state.AsSpan(0, 2 * Sections);
        for (int n = 0; n < pressure.Length; n++)
        {
            double value = Math.Clamp(pressure[n], -HighestPressure, HighestPressure);
            if (faded < FadeLength)
            {
                value *= 0.5 - 0.5 * Math.Cos(Math.PI * faded / FadeLength);
                faded++;
            }

            for (int section = firstSection; section < Sections; section++)
                value = Step(value, coefficients.Slice(5 * section, 5), delays.Slice(2 * section, 2));
            pressure[n] = (float)value;
        }
    }

    [MethodImpl(Jit.Inline)]
    private static double Step(double input, ReadOnlySpan<double> section, Span<double> delays)
    {
        double output = double.MultiplyAddEstimate(section[0], input, delays[0]);
        delays[0] = double.MultiplyAddEstimate(section[1], input, delays[1]) - section[3] * output;
        delays[1] = double.MultiplyAddEstimate(section[2], input, Rest) - section[4] * output;
        return output;
    }
}
