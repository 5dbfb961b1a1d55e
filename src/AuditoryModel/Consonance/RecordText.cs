namespace AuditoryModel;

/// <summary>Reads the text that records print: <c>A = 1, B = Inner { C = 2 }</c>.</summary>
internal static class RecordText
{
    private const string Assignment = " = ";

    /// <summary>
    /// The values by path: here A is 1, B is Inner and B.C is 2. A user's own text can look like anything,
    /// so whatever does not fit the pattern stays whole within a value, and still tells records apart.
    /// </summary>
    public static Dictionary<string, string> Flatten(string members)
    {
        var values = new Dictionary<string, string>();
        if (members.Length > 0)
            AddMembers(values, "", members);
        return values;
    }

    private static void AddMembers(Dictionary<string, string> values, string prefix, string members)
    {
        foreach (string member in Split(members))
        {
            int nameLength = NameLength(member);
            string path = prefix + member[..nameLength];
            string value = nameLength > 0 ? member[(nameLength + Assignment.Length)..] : member;
            int brace = value.IndexOf(" { ", StringComparison.Ordinal);
            if (brace > 0 && NameLength(value.AsSpan(brace + 3)) > 0 && value.EndsWith(" }", StringComparison.Ordinal))
            {
                Add(values, path, value[..brace]);
                AddMembers(values, path + ".", value[(brace + 3)..^2]);
            }
            else
            {
                Add(values, path, value);
            }
        }
    }

    private static void Add(Dictionary<string, string> values, string path, string value) =>
        values[path] = values.TryGetValue(path, out string? earlier) ? $"{earlier}, {value}" : value;

    private static IEnumerable<string> Split(string members)
    {
        int start = 0;
        int depth = 0;
        for (int at = 0; at < members.Length; at++)
        {
            depth += members[at] switch { '{' => 1, '}' => -1, _ => 0 };
            if (depth == 0 && members.AsSpan(at).StartsWith(", ") && NameLength(members.AsSpan(at + 2)) > 0)
            {
                yield return members[start..at];
                start = at + 2;
            }
        }

        yield return members[start..];
    }

    /// <summary>The length of the name in a leading <c>Name = </c>; 0 if there is none.</summary>
    private static int NameLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || text[length] == '_'))
            length++;
        return text[length..].StartsWith(Assignment) ? length : 0;
    }
}
