namespace AuditoryModel;

/// <summary>A span of a piece in which the same notes sound.</summary>
/// <param name="StartSeconds">When it starts.</param>
/// <param name="EndSeconds">When it ends.</param>
/// <param name="Notes">Its notes, lowest first. A unison counts once.</param>
public sealed record TimedChord(double StartSeconds, double EndSeconds, IReadOnlyList<TimedNote> Notes)
{
    /// <summary>Each note as it is written, or else the nearest one in the tuning of the piece.</summary>
    public IReadOnlyList<Note> NoteNames { get; init; } = [];

    /// <summary>Its symbol, such as <c>Am7/G</c>; null if it has none.</summary>
    public string? Name { get; init; }

    /// <summary>Where it starts in a score; null for a recording.</summary>
    public ScorePlace? Place { get; init; }

    /// <summary>The value of each of the <see cref="HarmonySettings.Models"/>; null where a model cannot take it.</summary>
    public IReadOnlyList<double?> Values { get; init; } = [];

    internal double Seconds => EndSeconds - StartSeconds;
}
