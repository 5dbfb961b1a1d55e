namespace AuditoryModel.IO;

/// <summary>Reads scores: MIDI, MusicXML (also compressed) and Humdrum kern, recognised by content.</summary>
public static class ScoreFile
{
    /// <summary>How much of a file <see cref="Recognises"/> needs.</summary>
    internal const int HeadBytes = 1 << 16;

    /// <summary>The notes at sounding pitch, in equal temperament. Ties are joined, and repeats are not unfolded.</summary>
    /// <exception cref="BadInputException">The file is not a score, is damaged or is too large.</exception>
    public static Piece Read(string path) => Parse(InputFile.ReadAll(path, Limits.MaxScoreBytes));

    internal static bool Recognises(ReadOnlySpan<byte> head) =>
        MidiScore.Begins(head) || MusicXmlScore.Begins(head) || KernScore.Begins(head);

    internal static Piece Parse(byte[] bytes)
    {
        var head = bytes.AsSpan(0, Math.Min(bytes.Length, HeadBytes));
        return MidiScore.Begins(head) ? MidiScore.Read(bytes).ToPiece(Timing.Played)
            : MusicXmlScore.Begins(head) ? MusicXmlScore.Read(bytes).ToPiece(Timing.Exact)
            : KernScore.Begins(head) ? KernScore.Read(bytes).ToPiece(Timing.Exact)
            : throw new BadInputException(bytes is [] ? "is empty" : "is not a score; use MIDI, MusicXML or Humdrum kern");
    }
}
