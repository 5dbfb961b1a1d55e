namespace AuditoryModel.Operations;

/// <summary>An option that takes one of a few words, in any case. The first is the default.</summary>
internal sealed class ChoiceOption<T>(string name, string help, params (string Word, T Value)[] choices)
    : TextOption(name, Words("|", choices), help, choices[0].Word)
{
    public T Read()
    {
        foreach (var (word, value) in choices)
        {
            if (word.Equals(Value, StringComparison.OrdinalIgnoreCase))
                return value;
        }

        throw Refusal(Words(" or ", choices), Value);
    }

    private static string Words(string separator, (string Word, T Value)[] choices) =>
        string.Join(separator, Array.ConvertAll(choices, choice => choice.Word));
}
