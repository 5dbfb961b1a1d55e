namespace AuditoryModel;

/// <summary>A harmonic series, possibly stretched. Without a count it runs up to the model's Nyquist frequency.</summary>
internal sealed class HarmonicTimbre : Timbre
{
    private readonly int? count;
    private readonly int from;
    private readonly double exponent;
    private readonly double ratio;
    private readonly double stretch;

    public HarmonicTimbre(
        string name, int? count, double? rolloffDb = null, double? ratio = null, double octave = 2, int from = 1)
        : base(name)
    {
        if (rolloffDb is not null && ratio is not null)
            throw new BadInputException("a timbre takes rolloff or ratio, not both");
        BadInputException.Within(count ?? 1, 1, Limits.MaxPartials, "the number of harmonics");
        this.count = count;
        this.from = (int)BadInputException.Within(from, 1, count ?? Limits.MaxPartials, "the lowest harmonic");
        this.ratio = BadInputException.Within(ratio ?? 1, 0, 1, "the ratio between harmonics");
        exponent = rolloffDb is { } db
            ? BadInputException.Within(db, -24, 120, "the roll-off", "dB per octave") / (20 * Math.Log10(2))
            : ratio is null ? 1 : 0;
        stretch = Math.Log2(BadInputException.Within(octave, 1.1, 4, "the octave ratio"));
    }

    internal override Partial[] Partials(double fundamentalHz)
    {
        int highest = count ?? (int)Math.Ceiling(ModelRate.Hz / 2.0 / fundamentalHz) - 1;
        var partials = new Partial[Math.Max(0, highest - from + 1)];
        for (int n = from; n <= highest; n++)
            partials[n - from] = new(fundamentalHz * Power(n, stretch), Power(ratio, n - 1) / Power(n, exponent));
        return partials;
    }

    /// <summary>A sawtooth needs only trivial powers, and a score needs millions of them.</summary>
    private static double Power(double x, double exponent) => x == 1 || exponent == 1 ? x : Math.Pow(x, exponent);
}
