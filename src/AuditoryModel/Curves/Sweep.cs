namespace AuditoryModel;

/// <summary>A fixed tone, and the intervals from it at which further tones are tried.</summary>
/// <param name="BaseHz">The fixed tone.</param>
public sealed record Sweep(double BaseHz)
{
    /// <summary>The fixed tone.</summary>
    public double BaseHz { get; init => field = CheckBase(value); } = CheckBase(BaseHz);

    /// <summary>The first interval; 0 by default.</summary>
    public double FromCents { get; init => field = Setting.Finite(value, "the start of the sweep"); }

    /// <summary>The last interval, if the steps reach it; 1200 by default.</summary>
    public double ToCents { get; init => field = Setting.Finite(value, "the end of the sweep"); } = 1200;

    /// <summary>The step; 5 cents by default.</summary>
    public double StepCents
    {
        get;
        init => field = value > 0 && double.IsFinite(value)
            ? value
            : throw new BadInputException(Invariant($"a sweep needs a step above 0, not {value}"));
    } = 5;

    /// <summary>The timbre of all tones.</summary>
    public Timbre Timbre { get; init => field = Setting.Given(value, "the timbre"); } = Timbre.Saw;

    /// <summary>The level of each chord.</summary>
    public Level Level { get; init => field = Setting.Given(value, "the level"); } = Level.Default;

    /// <summary>The fixed tone together with tones at the given intervals from it.</summary>
    public Sound SoundAt(params ReadOnlySpan<double> cents)
    {
        var tones = new double[cents.Length + 1];
        for (int t = 0; t < tones.Length; t++)
            tones[t] = t == 0 ? BaseHz : BaseHz * Cents.ToRatio(cents[t - 1]);
        return Sound.Of(Chord.FromHz(tones), Timbre).At(Level);
    }

    /// <summary>The intervals, in cents.</summary>
    /// <exception cref="BadInputException">There are too many, or they leave the range of tones.</exception>
    public IReadOnlyList<double> Steps() => Steps(dimensions: 1);

    /// <summary>The intervals, once it is known that they are in range and that a grid of them is within the limit.</summary>
    internal double[] Steps(int dimensions)
    {
        if (ToCents < FromCents)
            throw new BadInputException("a sweep needs an end that is not below its start");
        double count = Math.Floor((ToCents - FromCents) / StepCents + 1e-9) + 1;
        double points = Math.Pow(count, dimensions);
        if (!(points <= Limits.MaxCurvePoints))
        {
            throw new BadInputException(Invariant(
                $"the sweep has {points:G10} points and the limit is {Limits.MaxCurvePoints}; use a larger step"));
        }

        SoundAt(FromCents);
        SoundAt(ToCents);
        return [.. Enumerable.Range(0, (int)count).Select(step => FromCents + step * StepCents)];
    }

    private static double CheckBase(double hz) =>
        BadInputException.Within(hz, Limits.MinToneHz, Limits.MaxToneHz, "the base tone", "Hz");
}
