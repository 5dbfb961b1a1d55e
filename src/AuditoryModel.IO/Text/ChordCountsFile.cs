using System.Globalization;
using System.Text.RegularExpressions;

namespace AuditoryModel.IO;

/// <summary>Reads the corpus of <see cref="Familiarity"/> and <see cref="HarrisonPearce"/>.</summary>
public static partial class ChordCountsFile
{
    /// <summary>Two octaves hold every chord's name, and MIDI keys are not mistaken for intervals.</summary>
    private const int WidestInterval = 24;

    private static readonly string[] Types = ["intervals", "chord", "chords"];
    private static readonly string[] Counts = ["count", "counts", "occurrences", "n"];

    /// <summary>
    /// The counts in a table, or those of the scores in and below a folder. The table has <c>count</c>, and either
    /// <c>intervals</c> in semitones above the bass (<c>0 4 7</c>) or <c>chord</c> as <see cref="Chord"/> reads it.
    /// <see cref="Warnings"/> tells of what was left out.
    /// </summary>
    /// <exception cref="BadInputException">It is neither, a row or a score is bad, or there are no chords.</exception>
    public static ChordCounts Read(string path)
    {
        void Warn(string warning) => Warnings.Give($"corpus {path}: {warning}");
        return Directory.Exists(SystemPath.Of(path))
            ? ChordCounts.Of(ScoreFolder.Read(SystemPath.Of(path), Warn))
            : Parse(TableFile.Read(path, HeaderScore, new() { OnNote = Warn, OnWarning = Warn }), Warn);
    }

    internal static ChordCounts Parse(string text, Action<string> onWarning)
    {
        var table = TextTable.Parse(
            text, HeaderScore, "'count', and 'intervals' or 'chord'; or name a folder of scores", Limits.MaxTableRows);
        string type = Find(table.Header, Types)!;
        string count = Find(table.Header, Counts)!;
        table.LeaveOutTotals(row => row.Text(type) is not { } cell || TableTrimmings.IsTotalLabel(cell));
        table.Warn(onWarning);
        return new(table.Rows.Select(row => (TypeOf(row, type), CountOf(row, count))));
    }

    private static int HeaderScore(string[] names) =>
        Find(names, Types) is not null && Find(names, Counts) is not null ? TextTable.CertainHeader : 0;

    private static string? Find(string[] names, string[] usual) => Array.Find(usual, names.Contains);

    private static PitchClassSet TypeOf(TextTable.Row row, string column)
    {
        string text = row.Text(column) ?? throw row.Bad($"{column} is missing");
        if (column == "intervals")
            return Intervals(row, text);

        // Chord text reads G7 as a note, which a table of chords hardly means.
        if (NoteOrChord().IsMatch(text))
            throw row.Bad($"'{text}' is ambiguous; write {text[..^1]}:{text[^1]} for the chord, or {text[..^1]}4 for a note");
        var chord = BadInputException.About(Invariant($"line {row.Line}"), () => Chord.Parse(text));
        return ChordCounts.TypeOf([.. chord.FrequenciesHz]);
    }

    private static PitchClassSet Intervals(TextTable.Row row, string text)
    {
        var type = PitchClassSet.Of(0);
        foreach (string word in ListSeparator().Split(text.Trim('[', ']', '(', ')', '{', '}').Trim()))
        {
            if (!int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int semitones)
                || semitones > WidestInterval)
            {
                throw row.Bad(Invariant($"intervals '{text}' must be whole semitones from 0 to {WidestInterval}, as in 0 4 7"));
            }

            type = type.With(semitones);
        }

        return type;
    }

    /// <summary>A count is whole, so a mark before three digits groups thousands, unless they could be its decimals.</summary>
    private static long CountOf(TextTable.Row row, string column)
    {
        string text = row.Text(column) ?? throw row.Bad($"{column} is missing");
        string digits = string.Concat(text.Where(char.IsAsciiDigit));
        bool isGrouped = Thousands().IsMatch(text);
        if (isGrouped && text is [.., '.' or ',', '0', '0', '0'] && digits.Length == text.Length - 1)
            throw row.Bad($"{column} '{text}' is ambiguous; write {text[..^4]} or {digits}");
        return NumberText.Parse(isGrouped ? digits : text) is >= 0 and <= ChordCounts.MostChords and var count
            && double.IsInteger(count)
            ? (long)count
            : throw row.Bad($"{column} '{text}' must be a whole number of chords, from 0 to 10^15");
    }

    [GeneratedRegex(@"^[A-G][#b♯♭]?[5679]$")]
    private static partial Regex NoteOrChord();

    [GeneratedRegex(@"[\s,;]+")]
    private static partial Regex ListSeparator();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?<mark>[\s,.'’])[0-9]{3}(\k<mark>[0-9]{3})*$")]
    private static partial Regex Thousands();
}
