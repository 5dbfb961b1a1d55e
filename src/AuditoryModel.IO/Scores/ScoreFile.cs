namespace AuditoryModel.IO;

/// <summary>Reads scores: MIDI, MusicXML (also compressed) and Humdrum kern, recognised by content.</summary>
public static class ScoreFile
{
    /// <summary>How much of a file <see cref="Recognises"/> needs.</summary>
    internal const int HeadBytes = 1 << 16;

    private static readonly string[] Endings = [".mid", ".midi", ".musicxml", ".mxl", ".krn"];

    /// <summary>The notes at sounding pitch, in equal temperament. Ties are joined, and repeats are not unfolded.</summary>
    /// <exception cref="BadInputException">The file is not a score, is damaged or is too large.</exception>
    public static Piece Read(string path) => Parse(InputFile.ReadAll(path, Limits.MaxScoreBytes));

    /// <summary>Whether a file that can be read twice is a score.</summary>
    internal static bool IsScore(string path)
    {
        using var stream = InputFile.Open(path);
        var head = new byte[HeadBytes];
        return Recognises(head.AsSpan(0, stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)));
    }

    /// <summary>
    /// Whether a file in a folder is a score by its name or its content. A damaged one should get an error row.
    /// </summary>
    internal static bool MayBeScore(string path)
    {
        try
        {
            // A pipe or a device has no length.
            return Endings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
                || (!FolderWalk.HasAudioEnding(path)
                    && Corpus.FollowLinks(path) is { Exists: true, Length: > 0 } && IsScore(path));
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            return false;
        }
    }

    internal static bool Recognises(ReadOnlySpan<byte> bytes)
    {
        var head = bytes[..Math.Min(bytes.Length, HeadBytes)];
        return MidiScore.Begins(head) || MusicXmlScore.Begins(head) || KernScore.Begins(head);
    }

    internal static Piece Parse(byte[] bytes)
    {
        var head = bytes.AsSpan(0, Math.Min(bytes.Length, HeadBytes));
        return MidiScore.Begins(head) ? MidiScore.Read(bytes).ToPiece(Timing.Played)
            : MusicXmlScore.Begins(head) ? MusicXmlScore.Read(bytes).ToPiece(Timing.Exact)
            : KernScore.Begins(head) ? KernScore.Read(bytes).ToPiece(Timing.Exact)
            : throw new BadInputException(bytes is [] ? "is empty" : "is not a score; use MIDI, MusicXML or Humdrum kern");
    }
}
