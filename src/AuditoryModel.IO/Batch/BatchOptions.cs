namespace AuditoryModel.IO;

/// <summary>How a batch is run.</summary>
/// <param name="Models">The models. Their revisions and settings are recorded.</param>
/// <param name="Settings">All else that decides the values, by name. Results from other settings are never mixed in.</param>
public sealed record BatchOptions(IReadOnlyList<Model> Models, IReadOnlyDictionary<string, string> Settings)
{
    /// <summary>Which share of the corpus to measure, counted from 1: every <c>Count</c>th sound.</summary>
    public (int Index, int Count) Shard { get; init; } = (1, 1);

    /// <summary>Turns a row into its sound.</summary>
    public Func<SoundRow, Sound> Open { get; init; } = row => row.ToSound();

    /// <summary>
    /// If set, this measures a row chord by chord with the given models, in place of <see cref="Open"/>. The values are then the
    /// means of <see cref="Harmony.Summarise()"/>, with their spreads. Name it in the settings, so that the two are not mixed.
    /// </summary>
    public Func<SoundRow, IReadOnlyList<Model>, Harmony>? ByChord { get; init; }

    /// <summary>Whether earlier results are thrown away.</summary>
    public bool Restart { get; init; }

    /// <summary>Whether sounds that failed before are tried again, although they have not changed.</summary>
    public bool RetryErrors { get; init; }

    /// <summary>Told how many sounds are finished, and of how many: once at the start, then after each.</summary>
    public Action<int, int>? OnProgress { get; init; }

    /// <summary>
    /// The ids of models that must run in the revision given. Any other model in its newest revision continues
    /// with the revision that the record holds.
    /// </summary>
    public IReadOnlyCollection<string> Pinned { get; init; } = [];

    /// <summary>Told once, in words, if the run continues with earlier revisions or an earlier catalogue.</summary>
    public Action<string>? OnNote { get; init; }
}
