using System.Numerics;

namespace AuditoryModel;

/// <summary>
/// The third-octave filters of ISO 532-1, annex A, from 25 Hz to 12.5 kHz. Each is three second-order sections, whose
/// numerators are (1 + 1/z)², 1 - 1/z² and (1 - 1/z)².
/// </summary>
internal static class ThirdOctaveFilters
{
    public const int Bands = 28;
    public const int Sections = 3;
    public const int RateHz = 48_000;

    private const int Columns = 1 + 2 * Sections;

    // A row for each band: its gain, then for each section a1 + 2 and 1 - a2.
    private static ReadOnlySpan<double> Table =>
    [
        4.30764e-11, 6.70260e-4, 6.59453e-4, 3.75071e-4, 3.61926e-4, 3.06523e-4, 2.97634e-4,
        8.59340e-11, 8.47258e-4, 8.30131e-4, 4.76448e-4, 4.55616e-4, 3.88773e-4, 3.74685e-4,
        1.71424e-10, 1.07210e-3, 1.04496e-3, 6.06567e-4, 5.73553e-4, 4.94004e-4, 4.71677e-4,
        3.41944e-10, 1.35836e-3, 1.31535e-3, 7.74327e-4, 7.22007e-4, 6.29154e-4, 5.93771e-4,
        6.82035e-10, 1.72380e-3, 1.65564e-3, 9.91780e-4, 9.08866e-4, 8.03529e-4, 7.47455e-4,
        1.36026e-9, 2.19188e-3, 2.08388e-3, 1.27545e-3, 1.14406e-3, 1.02976e-3, 9.40900e-4,
        2.71261e-9, 2.79386e-3, 2.62274e-3, 1.64828e-3, 1.44006e-3, 1.32520e-3, 1.18438e-3,
        5.40870e-9, 3.57182e-3, 3.30071e-3, 2.14252e-3, 1.81258e-3, 1.71397e-3, 1.49082e-3,
        1.07826e-8, 4.58305e-3, 4.15355e-3, 2.80413e-3, 2.28135e-3, 2.23006e-3, 1.87646e-3,
        2.14910e-8, 5.90655e-3, 5.22622e-3, 3.69947e-3, 2.87118e-3, 2.92205e-3, 2.36178e-3,
        4.28228e-8, 7.65243e-3, 6.57493e-3, 4.92540e-3, 3.61318e-3, 3.86007e-3, 2.97240e-3,
        8.54316e-8, 1.00023e-2, 8.29610e-3, 6.63788e-3, 4.55999e-3, 5.15982e-3, 3.75306e-3,
        1.70009e-7, 1.31230e-2, 1.04220e-2, 9.02274e-3, 5.73132e-3, 6.94543e-3, 4.71734e-3,
        3.38215e-7, 1.73693e-2, 1.30947e-2, 1.24176e-2, 7.20526e-3, 9.46002e-3, 5.93145e-3,
        6.71990e-7, 2.31934e-2, 1.64308e-2, 1.73009e-2, 9.04761e-3, 1.30358e-2, 7.44926e-3,
        1.33531e-6, 3.13292e-2, 2.06370e-2, 2.44342e-2, 1.13731e-2, 1.82108e-2, 9.36778e-3,
        2.65172e-6, 4.28261e-2, 2.59325e-2, 3.49619e-2, 1.43046e-2, 2.57855e-2, 1.17912e-2,
        5.25477e-6, 5.91733e-2, 3.25054e-2, 5.06072e-2, 1.79513e-2, 3.69401e-2, 1.48094e-2,
        1.03780e-5, 8.26348e-2, 4.05894e-2, 7.40348e-2, 2.24476e-2, 5.34977e-2, 1.85371e-2,
        2.04870e-5, 1.17018e-1, 5.08116e-2, 1.09516e-1, 2.81387e-2, 7.85097e-2, 2.32872e-2,
        4.05198e-5, 1.67714e-1, 6.37872e-2, 1.63378e-1, 3.53729e-2, 1.16419e-1, 2.93723e-2,
        7.97914e-5, 2.42528e-1, 7.98576e-2, 2.45161e-1, 4.43370e-2, 1.73972e-1, 3.70015e-2,
        1.56511e-4, 3.53142e-1, 9.96330e-2, 3.69163e-1, 5.53535e-2, 2.61399e-1, 4.65428e-2,
        3.04954e-4, 5.16316e-1, 1.24177e-1, 5.55473e-1, 6.89403e-2, 3.93998e-1, 5.86715e-2,
        5.99157e-4, 7.56635e-1, 1.55023e-1, 8.34281e-1, 8.58123e-2, 5.94547e-1, 7.43960e-2,
        1.16544e-3, 1.10165, 1.91713e-1, 1.23939, 1.05243e-1, 8.91666e-1, 9.40354e-2,
        2.27488e-3, 1.58477, 2.39049e-1, 1.80505, 1.28794e-1, 1.32500, 1.21333e-1,
        3.91006e-3, 2.50630, 1.42308e-1, 2.19464, 2.76470e-1, 1.90231, 1.47304e-1,
    ];

    public static double CentreHz(int band) => 1000 * Math.Pow(10, (band - 16) / 10.0);

    public static double Gain(int band) => Table[band * Columns];

    public static double A1(int band, int section) => Table[band * Columns + 1 + 2 * section] - 2;

    public static double A2(int band, int section) => 1 - Table[band * Columns + 2 + 2 * section];

    /// <summary>The share of a sinusoid's power that a band passes.</summary>
    public static double PowerResponse(int band, double hz)
    {
        var delay = Complex.FromPolarCoordinates(1, -2 * Math.PI * hz / RateHz);
        Complex response = Gain(band);
        for (int section = 0; section < Sections; section++)
            response *= (1 - delay * delay) / (1 + delay * (A1(band, section) + delay * A2(band, section)));
        return response.Real * response.Real + response.Imaginary * response.Imaginary;
    }
}
