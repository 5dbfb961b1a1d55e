namespace AuditoryModel;

/// <summary>What is followed over time, and how closely.</summary>
public sealed record TrackSettings
{
    /// <summary>The models; SC by default. Level and pitch are always tracked.</summary>
    public IReadOnlyList<Model> Models { get; init => field = Setting.Given(value, "the models"); } =
        [AuditoryModel.Models.SensoryConsonance];

    /// <summary>The time between frames, from 1 ms to an hour; 10 ms by default.</summary>
    public double HopSeconds { get; init => field = BadInputException.Within(value, 0.001, 3600, "the hop", "s"); } = 0.01;

    /// <summary>The ear through which pitch is heard.</summary>
    public CochleaSettings Cochlea { get; init => field = Setting.Given(value, "the ear"); } = CochleaSettings.Default;

    /// <summary>The pitches that are searched for; from 40 to 4500 Hz by default.</summary>
    public PitchRange PitchRange { get; init => field = Setting.Given(value, "the pitch range"); } = PitchRange.Tracked;

    internal PitchConstants PitchConstants { get; init; } = PitchConstants.Fitted;
}

/// <summary>One moment of a track. In silence the level, the pitch and most models are null.</summary>
/// <param name="Seconds">The centre of the frame's windows.</param>
/// <param name="LevelDb">The level in dB SPL over 64 ms.</param>
/// <param name="PitchHz">The pitch over a few periods; null where there is none.</param>
/// <param name="Values">Each model's value over 0.37 s, in the order of the settings.</param>
public readonly record struct TrackFrame(double Seconds, double? LevelDb, double? PitchHz, IReadOnlyList<double?> Values)
{
    /// <summary>
    /// How nearly the sound repeats at the pitch's period, from 0 to 1. Without a pitch, it is that of the likeliest period.
    /// </summary>
    public double? PitchStrength { get; init; }
}
