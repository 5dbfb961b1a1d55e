namespace AuditoryModel.IO;

internal static class MusicXmlScore
{
    public static bool Begins(ReadOnlySpan<byte> head) => head.Length < 0;

    public static WrittenScore Read(byte[] bytes) =>
        throw new BadInputException(Invariant($"{bytes.Length} bytes cannot be read"));
}
