namespace AuditoryModel;

/// <summary>
/// Aures's sensory pleasantness (1985), from roughness R, sharpness S, tonalness T and loudness N:
/// <c>exp(-0.55·R) · exp(-0.113·S) · (1.24 - exp(-2.2·T)) · exp(-(0.023·N)²)</c>.
/// The constants could not be checked against the paper, so each is a setting.
/// </summary>
public sealed record Aures : Model
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("aures"), ModelFamily.SoundQuality, Direction.Consonant, "none",
        "about 1 for a soft pure tone; roughness, sharpness, noise and loudness each lower it", "Aures 1985");

    /// <summary>The cost of an asper; 0.55 by default.</summary>
    public double PerAsper { get; init => field = Weight(value); } = 0.55;

    /// <summary>The cost of an acum; 0.113 by default.</summary>
    public double PerAcum { get; init => field = Weight(value); } = 0.113;

    /// <summary>What the factor for tonalness rises towards; 1.24 by default.</summary>
    public double TonalLimit { get; init => field = BadInputException.Within(value, 1, 100, "the tonal limit"); } = 1.24;

    /// <summary>How fast it rises; 2.2 by default.</summary>
    public double PerTonalness { get; init => field = Weight(value); } = 2.2;

    /// <summary>The cost of a sone; 0.023 by default.</summary>
    public double PerSone { get; init => field = Weight(value); } = 0.023;

    /// <summary>The field in which the sound is heard; free by default.</summary>
    public SoundField Field { get; init => field = Setting.Defined(value, "the sound field"); }

    internal override int NewestRevision => 2;

    internal override Model[] Parts =>
    [
        new EcmaRoughness { Field = Field, Revision = Revision },
        new Sharpness { Field = Field, Revision = Revision },
        new Tonalness { Field = Field, Revision = Revision },
        new Loudness { Field = Field, Revision = Revision },
    ];

    /// <summary>
    /// The measures <c>roughness</c>, <c>sharpness</c>, <c>tonalness</c> and <c>loudness</c>, each with its factor.
    /// The factors multiply to the value.
    /// </summary>
    /// <exception cref="BadInputException">The sound is silent or too short.</exception>
    public IReadOnlyList<(string Term, double Measure, double Factor)> Factors(Sound sound)
    {
        var parts = Models.MeasureEach(sound, Parts);
        if (parts.FirstOrDefault(part => part.Refusal is not null).Refusal is { } reason)
            throw new BadInputException(reason);
        string[] names = ["roughness", "sharpness", "tonalness", "loudness"];
        return [.. parts.Select((part, index) => (names[index], part.Value, Factor(index, part.Value)))];
    }

    internal override double Combine(ReadOnlySpan<double> parts)
    {
        double product = 1;
        for (int part = 0; part < parts.Length; part++)
            product *= Factor(part, parts[part]);
        return product;
    }

    private static double Weight(double value) => BadInputException.Within(value, 0, 100, "a constant of aures");

    private double Factor(int part, double measure) => part switch
    {
        0 => Math.Exp(-PerAsper * measure),
        1 => Math.Exp(-PerAcum * measure),
        2 => TonalLimit - Math.Exp(-PerTonalness * measure),
        _ => Math.Exp(-Math.Pow(PerSone * measure, 2)),
    };
}
