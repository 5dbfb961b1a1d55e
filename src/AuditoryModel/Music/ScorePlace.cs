namespace AuditoryModel;

/// <summary>A place in a score.</summary>
/// <param name="Measure">The measure's number as written; a pickup is usually 0.</param>
/// <param name="Beat">From 1, in the metre's beats: 6/8 has two. A pickup counts back from its end.</param>
public readonly record struct ScorePlace(int Measure, double Beat);

/// <summary>From this time until the next mark, the beats of one measure pass at one rate.</summary>
internal readonly record struct BeatMark(double Seconds, ScorePlace Place, double BeatsPerSecond);
