namespace AuditoryModel.Operations;

internal static class Printable
{
    /// <summary>Text from users, with the characters that would command a terminal made visible.</summary>
    public static string Of(string text) =>
        text.AsSpan().ContainsAnyInRange('\0', '\u001F') || text.AsSpan().ContainsAnyInRange('\u007F', '\u009F')
            ? string.Concat(text.Select(c => char.IsControl(c) ? Invariant($"\\x{(int)c:x2}") : c.ToString()))
            : text;
}
