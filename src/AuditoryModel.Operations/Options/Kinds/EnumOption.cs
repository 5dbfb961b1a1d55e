namespace AuditoryModel.Operations;

/// <summary>An option that takes a member of an enumeration, in any case. A wrong one is a mistake of usage.</summary>
internal sealed class EnumOption<T>(string name, string help, T? standard = null)
    : Option(name, string.Join('|', Enum.GetNames<T>().Order(StringComparer.Ordinal)), help, standard?.ToString())
    where T : struct, Enum
{
    public T? Given { get; private set; }

    /// <summary>The member of an option that has a default.</summary>
    public T Value => Given ?? standard!.Value;

    public override bool IsGiven => Given is not null;

    public override void Give(string text) =>
        Given = Enum.TryParse(text, ignoreCase: true, out T member) && Enum.IsDefined(member)
            ? member
            : throw Refusal(string.Join(" or ", Enum.GetNames<T>()).ToLowerInvariant(), text);
}
