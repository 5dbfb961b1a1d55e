using System.Globalization;

namespace AuditoryModel.IO;

/// <summary>Scala <c>.kbm</c> keyboard maps. A message about a file names the line.</summary>
public static class KeyboardMapFile
{
    /// <summary>The map in a file.</summary>
    /// <exception cref="BadInputException">The file is missing or breaks Scala's rules.</exception>
    public static KeyboardMap Read(string path) => Parse(TextFile.Read(path));

    /// <summary>Writes a map so that reading it back gives the same map.</summary>
    public static void Write(string path, KeyboardMap map) => OutputFile.WriteText(path, writer => writer.Write(Format(map)));

    internal static string Format(KeyboardMap map) => Invariant($"""
        ! Size of the map
        {map.Pattern.Count}
        ! First and last key to retune
        {map.FirstKey}
        {map.LastKey}
        ! Key of the first entry
        {map.MiddleKey}
        ! Reference key and its frequency
        {map.ReferenceKey}
        {map.ReferenceHz:R}
        ! Degree of the formal octave
        {map.DegreesPerPattern}
        ! Entries

        """).ReplaceLineEndings("\n")
        + string.Concat(map.Pattern.Select(degree => degree is null ? "x\n" : Invariant($"{degree}\n")));

    internal static KeyboardMap Parse(string text)
    {
        var lines = new ScalaLines(text);
        var pattern = new int?[lines.Count("the size of the map")];
        var map = new KeyboardMap
        {
            Pattern = pattern,
            FirstKey = Whole("the first key"),
            LastKey = Whole("the last key"),
            MiddleKey = Whole("the middle key"),
            ReferenceKey = Whole("the reference key"),
        };
        int referenceLine = lines.Line;
        double hz = double.Parse(lines.Value(Next("the reference frequency"), "a frequency"), CultureInfo.InvariantCulture);
        map = lines.Checked(() => map with { ReferenceHz = hz }) with { DegreesPerPattern = Whole("the formal octave") };

        // Entries missing at the end are unmapped. A blank line among them would shift the rest, so it is refused.
        for (int key = 0; key < pattern.Length && (key == 0 ? lines.NextFilled() : lines.Next()) is { } line; key++)
        {
            if (line.Length == 0 && lines.Bad("a blank line is not an entry; write a degree, or x for a silent key") is var blank)
                return lines.NextFilled() is null ? Checked() : throw blank;
            bool isSilent = line[0] is 'x' or 'X' && (line.Length == 1 || !char.IsLetterOrDigit(line[1]));
            pattern[key] = isSilent ? null : lines.Whole(line, "a degree or x");
        }

        return Checked();

        KeyboardMap Checked() => map.Degree(map.ReferenceKey) is null
            ? throw new BadInputException(Invariant(
                $"line {referenceLine}: the reference key {map.ReferenceKey} is unmapped; choose a key that sounds"))
            : map;

        string Next(string what) => lines.NextFilled() ?? throw lines.Bad($"the file ends before {what}");

        int Whole(string what) => lines.Whole(Next(what), what);
    }
}
