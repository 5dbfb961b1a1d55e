using System.Globalization;
using System.Text.RegularExpressions;

namespace AuditoryModel.IO;

/// <summary>Finds the measures of a kern score from its barlines and metres.</summary>
internal sealed partial class KernMeasures
{
    private readonly List<Bar> bars = [];
    private (int Count, double UnitQuarters)? metre;

    // A barline waits for the notes after it, since their metre may stand between.
    private (double Start, int? Number)? barline = (0, null);

    /// <summary>Follows a metre such as <c>*M6/8</c> or <c>*M3+2/8</c>, and ignores other interpretations.</summary>
    public void Interpret(string token)
    {
        if (Metre().Match(token) is { Success: true } match && KernNote.Reciprocal(match.Groups["unit"].ValueSpan) is { } unit)
            metre = (match.Groups["count"].Captures.Sum(count => Parse(count.ValueSpan)), unit);
    }

    public void Barline(string token, double now) =>
        barline = (now, Number().Match(token) is { Success: true } match ? Parse(match.ValueSpan) : barline?.Number);

    /// <summary>Tells of a line of notes or rests.</summary>
    public void Sound()
    {
        if (barline is var (start, number) && !LiesWithinMeasure(start, number))
            bars.Add(new(start, number, metre));
        barline = null;
    }

    public void AddTo(WrittenScore score)
    {
        double missing = bars is [var first, var second, ..] ? first.Lacks(second.Start) : 0;
        int number = bars is [_, { Number: { } next }, ..] ? Math.Max(next - 1, 0) : missing > 0 ? 0 : 1;
        foreach (var bar in bars)
        {
            number = bar.Number ?? number;
            var (count, unitQuarters) = bar.Metre ?? (4, 1);
            score.AddMeasure(bar.Start, number++, count, 4 / unitQuarters, missing);
            missing = 0;
        }
    }

    /// <summary>A repeat sign or a double bar may part a measure, but not a pickup. It has no number of its own.</summary>
    private bool LiesWithinMeasure(double start, int? number) =>
        bars is [.., var last] and not [{ Number: null or 0 }] && (number ?? last.Number) == last.Number && last.Lacks(start) > 0;

    private static int Parse(ReadOnlySpan<char> digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^\*M(?<count>[1-9][0-9]{0,2})(\+(?<count>[0-9]{1,3})){0,15}/(?<unit>[0-9%]+)")]
    private static partial Regex Metre();

    [GeneratedRegex("[0-9]{1,9}")]
    private static partial Regex Number();

    private readonly record struct Bar(double Start, int? Number, (int Count, double UnitQuarters)? Metre)
    {
        /// <summary>The quarters that it lacks if it ends at a time; 0 without a metre.</summary>
        public double Lacks(double end) =>
            Start + Metre?.Count * Metre?.UnitQuarters - end is double quarters and > KernScore.SameTime ? quarters : 0;
    }
}
