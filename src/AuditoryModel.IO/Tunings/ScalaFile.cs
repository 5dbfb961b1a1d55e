using System.Globalization;
using System.Numerics;

namespace AuditoryModel.IO;

/// <summary>Scala <c>.scl</c> scales. A message about a file names the line.</summary>
public static class ScalaFile
{
    private const int MostDigits = 1000;

    /// <summary>The tuning in a file, named by its path.</summary>
    /// <exception cref="BadInputException">The file is missing or breaks Scala's rules.</exception>
    public static Tuning Read(string path) => Parse(TextFile.Read(path), path);

    /// <summary>
    /// The temperament that <see cref="Temperaments.Find"/> knows by a name, or else what <see cref="TuningFile.Read"/> finds
    /// at that path.
    /// </summary>
    /// <exception cref="BadInputException">It is neither.</exception>
    public static Tuning Resolve(string nameOrPath) => Temperaments.Find(nameOrPath)
        ?? (Path.Exists(SystemPath.Of(nameOrPath)) || Path.HasExtension(nameOrPath)
        ? TuningFile.Read(nameOrPath)
        : throw new BadInputException("is not a temperament or a file; 'auditory temperament list' gives the names"));

    /// <summary>Writes a tuning so that reading it back gives exactly the same degrees.</summary>
    public static void Write(string path, Tuning tuning) =>
        OutputFile.WriteText(path, writer => writer.Write(Format(tuning, Path.GetFileName(path))));

    internal static string Format(Tuning tuning, string fileName) =>
        Invariant($"! {OneLine(fileName)}\n!\n{OneLine(tuning.Description).TrimStart('!', ' ')}\n {tuning.Notes}\n!\n")
        + string.Concat(tuning.Degrees.Skip(1).Select(degree => $" {degree}\n"));

    internal static Tuning Parse(string text, string name)
    {
        var lines = new ScalaLines(text);
        string description = lines.Next() ?? throw lines.Bad("the file ends before its description");
        var degrees = new Interval[lines.Count("the number of notes")];
        for (int degree = 0; degree < degrees.Length; degree++)
        {
            degrees[degree] = Pitch(
                lines.NextFilled()
                    ?? throw lines.Bad(Invariant($"too few pitches: the file ends after {degree} of {degrees.Length}")), lines);
        }

        return new(name, description, degrees);
    }

    private static string OneLine(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    private static Interval Pitch(string line, ScalaLines lines)
    {
        string above = lines.Value(line, "a pitch"), rest = line[above.Length..].TrimStart(), below = "1";
        if (above.Contains('.', StringComparison.Ordinal) && rest is not ['/', >= '0' and <= '9', ..])
            return lines.Checked(() => Interval.FromCents(double.Parse(above, CultureInfo.InvariantCulture)));
        if (rest.StartsWith('/') && !rest.StartsWith("//", StringComparison.Ordinal))
        {
            rest = rest[1..].TrimStart();
            below = lines.Value(rest, "the lower term of a ratio");
            rest = rest[below.Length..];
        }

        if (above.Length + below.Length > MostDigits)
            throw lines.Bad(Invariant($"a ratio may have at most {MostDigits} digits"));
        return rest is ['/', >= '0' and <= '9', ..] || (above + below).Contains('.', StringComparison.Ordinal)
            ? throw lines.Bad($"'{line}' is not a pitch; a ratio is two whole numbers and one slash")
            : lines.Checked(() => Interval.FromRatio(Term(above), Term(below)));

        static BigInteger Term(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);
    }
}
