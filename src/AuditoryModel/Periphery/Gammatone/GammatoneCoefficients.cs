using System.Numerics;

namespace AuditoryModel;

/// <summary>The tables of a <see cref="GammatoneBank"/>, laid out for one vector width. Immutable and shared.</summary>
internal sealed class GammatoneCoefficients
{
    /// <summary>The samples that one table spans.</summary>
    public const int Run = 32;

    /// <summary>Vectors per group: four for each sample of a run, then the pole to the power of <see cref="Run"/>.</summary>
    public const int Rows = 4 * Run + 2;

    public const double BandwidthErb = 1.019;

    private const double HairCellHz = 1000;
    private static GammatoneCoefficients? latest;
    private readonly AlignedBuffer<float> tables;

    private GammatoneCoefficients(ChannelLayout layout)
    {
        Layout = layout;
        int lanes = layout.Lanes;
        tables = new(layout.Groups * Rows * lanes);
        for (int channel = 0; channel < layout.Groups * lanes; channel++)
        {
            // Spare lanes repeat the last channel.
            double hz = layout.CentresHz[Math.Min(channel, layout.CentresHz.Length - 1)];
            double radius = Math.Exp(-2 * Math.PI * BandwidthErb * CochleaSettings.ErbHz(hz) / ModelRate.Hz);
            var turn = Complex.FromPolarCoordinates(1, 2 * Math.PI * hz / ModelRate.Hz);
            Complex pole = radius * turn;
            Complex power = 1;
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

    public ChannelLayout Layout { get; }

    public static GammatoneCoefficients For(ChannelLayout layout)
    {
        var known = latest;
        if (known?.Layout.Width == layout.Width && known.Layout.CentresHz.AsSpan().SequenceEqual(layout.CentresHz))
            return known;
        known = new(layout);
        latest = known;
        return known;
    }

    public ReadOnlySpan<float> Table(int group) => tables.Part(group, Rows * Layout.Lanes);
}
