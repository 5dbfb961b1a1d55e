namespace AuditoryModel.IO;

/// <summary>
/// Standard MIDI files and other scores, read for the keys that sound: the sustain and sostenuto pedals and the tempo count,
/// and drums and pitch bends do not.
/// </summary>
public static class MidiPiece
{
    /// <summary>The chords of a piece in any format of <see cref="ScoreFile"/>, weighted by how long they sound.</summary>
    /// <exception cref="BadInputException">The file is not a score, is damaged, or has no chords.</exception>
    public static Repertoire Read(string path) => Parse(InputFile.ReadAll(path, Limits.MaxScoreBytes));

    internal static Repertoire Parse(byte[] bytes) =>
        Repertoire.OfPiece(MidiScore.Begins(bytes) ? MidiScore.ReadKeys(bytes).ToPiece(Timing.Exact) : ScoreFile.Parse(bytes));
}
