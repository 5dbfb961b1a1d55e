using System.Globalization;

namespace AuditoryModel.Native;

/// <summary>The options and samples of one call. It notes which options are read: the rest had no effect.</summary>
internal sealed class Request(List<(string Name, string Value)> options, SampleBuffer? samples)
{
    private readonly ILookup<string, string> given = options.ToLookup(one => one.Name.Replace('_', '-'), one => one.Value);
    private readonly HashSet<string> read = [];

    public SampleBuffer? Samples => samples;

    public IEnumerable<string> Unread => given.Select(option => option.Key).Where(name => !read.Contains(name));

    public static double ParseNumber(string name, string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : throw new BadInputException($"{name} takes a number, such as 1.5, not '{text}'");

    public string[] Texts(string name)
    {
        read.Add(name);
        return [.. given[name]];
    }

    public string? Text(string name) => Texts(name) switch
    {
        [] => null,
        [var text] => text,
        _ => throw new BadInputException($"{name} takes one value"),
    };

    public double? Number(string name) => Text(name) is { } text ? ParseNumber(name, text) : null;

    public int? Integer(string name) => Number(name) switch
    {
        null => null,
        { } number when double.IsInteger(number) && Math.Abs(number) <= int.MaxValue => (int)number,
        _ => throw new BadInputException($"{name} takes a whole number, not '{Text(name)}'"),
    };

    public bool Switch(string name) => Choice(name, ("false", false), ("true", true));

    /// <summary>One of a few words, in any case. The first is the default.</summary>
    public T Choice<T>(string name, params (string Word, T Value)[] choices)
    {
        string text = Text(name) ?? choices[0].Word;
        foreach (var (word, value) in choices)
        {
            if (word.Equals(text, StringComparison.OrdinalIgnoreCase))
                return value;
        }

        throw new BadInputException($"{name} takes {string.Join(" or ", choices.Select(one => one.Word))}, not '{text}'");
    }

    /// <summary>A member of an enumeration, by its name.</summary>
    public T Choice<T>(string name)
        where T : struct, Enum =>
        Choice(name, Array.ConvertAll(Enum.GetValues<T>(), value => (value.ToString().ToLowerInvariant(), value)));
}
