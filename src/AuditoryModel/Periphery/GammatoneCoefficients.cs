using System.Numerics;

namespace AuditoryModel;

/// <summary>The tables of a <see cref="GammatoneBank"/>, laid out for one vector width. Immutable and shared.</summary>
internal sealed class GammatoneCoefficients
{
    /// <summary>The samples that one table spans.</summary>
    public const int Run = 32;

    /// <summary>Vectors per group: four for each sample of a run, then the pole to the power of <see cref="Run"/>.</summary>
    public const int Rows = 4 * Run + 2;

    private const double BandwidthErb = 1.019, HairCellHz = 1000;
    private static GammatoneCoefficients? latest;
    private readonly CochleaSettings settings;
    private readonly AlignedBuffer<float> tables;

    private GammatoneCoefficients(CochleaSettings settings, VectorWidth width)
    {
        this.settings = settings;
        Width = width;
        CentresHz = settings.CentresHz();
        int lanes = (int)width;
        Groups = (CentresHz.Length + lanes - 1) / lanes;
        tables = new(Groups * Rows * lanes);
        for (int channel = 0; channel < Groups * lanes; channel++)
        {
            // Spare lanes repeat the last channel.
            double hz = CentresHz[Math.Min(channel, CentresHz.Length - 1)];
            double radius = Math.Exp(-2 * Math.PI * BandwidthErb * CochleaSettings.ErbHz(hz) / ModelRate.Hz);
            var turn = Complex.FromPolarCoordinates(1, 2 * Math.PI * hz / ModelRate.Hz);
            Complex pole = radius * turn, power = 1;
            double centreGain = ((Math.Pow(1 - radius, -4) + Complex.Pow(1 - radius / (turn * turn), -4)) / 2).Magnitude;

            // The rectifier passes a positive factor unchanged, so the low-pass's own gain can be applied here.
            double gain = EnvelopeGain / centreGain;
            var table = tables.Part(channel / lanes, Rows * lanes)[(channel % lanes)..];
            for (int n = 0; n < Run; n++)
            {
                power *= pole;
                Set(table, 4 * n, 1 / power);
                Set(table, 4 * n + 2, gain * Complex.Conjugate(power));
            }

            Set(table, 4 * Run, power);
        }

        void Set(Span<float> table, int row, Complex value) =>
            (table[row * lanes], table[(row + 1) * lanes]) = ((float)value.Real, (float)value.Imaginary);
    }

    /// <summary>The pole of the first-order Butterworth low-pass (step 6), whose zero lies at the Nyquist frequency.</summary>
    public static double HairCellPole => Math.Tan(Math.PI / 4 - Math.PI * HairCellHz / ModelRate.Hz);

    /// <summary>The gain at a channel's centre before the low-pass, which makes up for it.</summary>
    public static double EnvelopeGain => (1 - HairCellPole) / 2;

    public VectorWidth Width { get; }

    public double[] CentresHz { get; }

    /// <summary>A group is as many neighbouring channels as fill one vector.</summary>
    public int Groups { get; }

    /// <summary>
    /// A channel's delay in samples, averaged over its pass band by power. That is 7/8 of its delay at the centre,
    /// 4/(2π·bandwidth), plus about two samples for the hair cell.
    /// </summary>
    public static double GroupDelay(double centreHz) =>
        3.5 * ModelRate.Hz / (2 * Math.PI * BandwidthErb * CochleaSettings.ErbHz(centreHz)) + 2;

    public static GammatoneCoefficients For(CochleaSettings settings, VectorWidth width) =>
        latest is { } known && known.Width == width && known.settings == settings ? known : latest = new(settings, width);

    public ReadOnlySpan<float> Table(int group) => tables.Part(group, Rows * (int)Width);
}
