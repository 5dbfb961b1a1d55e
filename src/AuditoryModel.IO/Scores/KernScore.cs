using System.Globalization;
using System.Text.RegularExpressions;

namespace AuditoryModel.IO;

/// <summary>
/// Reads the <c>**kern</c> spines of a Humdrum file. Kern is at sounding pitch: <c>*ITr</c> only says how to print a part.
/// </summary>
internal sealed partial class KernScore
{
    private const int MostLines = 1_000_000;

    /// <summary>In quarters. Sums of tuplets are not exact.</summary>
    internal const double SameTime = 1e-7;

    private readonly WrittenScore score = new();
    private readonly KernSpines spines = new();
    private readonly KernMeasures measures = new();
    private readonly KernTies ties = new();

    // When the next line of notes is due, in quarters.
    private double now;
    private int line;
    private int? firstLineOutOfStep;

    public static bool Begins(ReadOnlySpan<byte> head)
    {
        string text = TextFile.Peek(head);
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (line.Trim() is not ([] or ['!', ..]))
                return line.Trim().StartsWith("**") && text.Contains("**kern", StringComparison.Ordinal);
        }

        return false;
    }

    public static WrittenScore Read(byte[] bytes) => bytes.Length > Limits.MaxTextBytes
        ? throw InputFile.TooLarge(Limits.MaxTextBytes)
        : new KernScore().Read(TextFile.Decode(bytes));

    private WrittenScore Read(ReadOnlySpan<char> text)
    {
        try
        {
            foreach (var range in text.TrimEnd().Split('\n'))
            {
                if (++line > MostLines)
                    throw new BadInputException(Invariant($"is beyond the limit of {MostLines} lines"));
                if (text[range].Trim() is not ([] or ['!', ..]))
                    ReadRecord(spines.Tokens(text[range]));
            }
        }
        catch (BadInputException error)
        {
            throw new BadInputException(Invariant($"line {line}: {error.Message}"), error);
        }

        if (firstLineOutOfStep is { } first)
            Warnings.Give(Invariant($"the durations of the score's spines disagree, first at line {first}; its lines decide"));
        if (spines.All.Count > 0)
            Warnings.Give(Invariant($"the score stops at line {line} without *-, so it may be cut short"));
        ties.AddTo(score);
        measures.AddTo(score);
        return score;
    }

    private void ReadRecord(string[] tokens)
    {
        if (tokens[0].StartsWith('*'))
        {
            spines.Open(tokens, now);
            Interpret(InKern(tokens));
            spines.Rearrange(tokens, now);
            return;
        }

        var data = InKern(tokens);
        if (data.Find(one => one.Token.StartsWith('=')).Token is { } barline)
            measures.Barline(barline, now);
        Play([.. from one in data
                 where !one.Token.StartsWith('=')
                 let notes = KernNote.ParseChord(one.Token)
                 where notes.Count > 0
                 select (one.Spine, notes)]);
    }

    private List<(KernSpine Spine, string Token)> InKern(string[] tokens) =>
        [.. spines.All.Zip(tokens).Where(one => one.First.IsKern == true)];

    /// <summary>Where spines differ in metre or tempo, the leftmost holds.</summary>
    private void Interpret(List<(KernSpine Spine, string Token)> tokens)
    {
        double? quartersPerMinute = null;
        foreach (var (spine, token) in Enumerable.Reverse(tokens))
        {
            if (token.StartsWith("*clef", StringComparison.Ordinal))
                spine.IsPercussion = token.StartsWith("*clefX", StringComparison.Ordinal);
            else if (Tempo().Match(token) is { Success: true } tempo)
                quartersPerMinute = double.Parse(tempo.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
            else
                measures.Interpret(token);
        }

        if (quartersPerMinute > 0)
            score.AddTempo(now, quartersPerMinute.Value);
    }

    /// <summary>What stands on one line starts together, once each of its spines is free.</summary>
    private void Play(List<(KernSpine Spine, List<KernNote> Notes)> chords)
    {
        if (chords.Count == 0)
            return;
        double latest = chords.Max(chord => chord.Spine.End);
        double start = latest > now + SameTime ? latest : now;
        measures.Sound();
        foreach (var (spine, notes) in chords)
        {
            if (start - spine.End > SameTime)
                firstLineOutOfStep ??= line;
            spine.End = start + notes[0].Quarters;
            foreach (var note in notes.Where(_ => !spine.IsPercussion))
                ties.Add(spine.Part, start, note);
        }

        now = spines.All.Select(spine => spine.End).Where(end => end > start + SameTime).DefaultIfEmpty(start).Min();
    }

    [GeneratedRegex(@"^\*MM=?([0-9]{1,6}(\.[0-9]{1,6})?)")]
    private static partial Regex Tempo();
}
