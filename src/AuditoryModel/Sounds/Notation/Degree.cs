using System.Globalization;

namespace AuditoryModel;

/// <summary>A degree of the major scale, counted from 1, and its alteration: ♭7 is (7, -1).</summary>
internal readonly record struct Degree(int Number, int Sharps = 0)
{
    public const string Pattern = "(?:b{1,2}|#{1,2})?(?:1[0-3]|[1-9])";

    /// <summary>Reads text that matches <see cref="Pattern"/>.</summary>
    public static Degree Parse(string text) => new(
        int.Parse(text.TrimStart('b', '#'), CultureInfo.InvariantCulture),
        text.Count(c => c == '#') - text.Count(c => c == 'b'));

    public static List<Degree> ParseAll(string text) => [.. text.Split(' ').Select(Parse)];

    public static List<Degree> Sorted(IEnumerable<Degree> degrees) =>
        [.. degrees.Distinct().OrderBy(degree => degree.Number).ThenBy(degree => degree.Sharps)];

    public Note Above(Note root)
    {
        var aboveC0 = new Note("CDEFGAB"[(Number - 1) % 7], Sharps, (Number - 1) / 7);
        return root.Above(aboveC0.Fifths, aboveC0.Midi - 12);
    }

    public override string ToString() =>
        Invariant($"{new string(Sharps > 0 ? '#' : 'b', Math.Abs(Sharps))}{Number}");
}
