#:project ../src/AuditoryModel.Plots/AuditoryModel.Plots.csproj
#:property PublishAot=false

using AuditoryModel;
using AuditoryModel.Plots;
using Notebooks;

var page = new Page("li", args);
double[] Errors(string name, string interval) =>
    [.. Purity.Errors(Temperaments.Find(name)!).Where(error => error.Interval == interval)
        .Select(error => Math.Abs(error.ErrorCents))];

page.Text($"""
    # An alternative to twelve equal semitones

    Li, "Finding an alternative to the 12-tone equal temperament".

    ## Table 1: the equal temperaments

    Cents from each pure interval to the nearest step. Where the paper differs by more than 0.001, its value follows in brackets.
    """);
page.Table($"Notes | {string.Join(" | ", Purity.Intervals.Select(interval => interval.Name))} | mean",
    page.Printed("li").Select(FormattableString (row) =>
{
    double[] ours = [.. Purity.Errors(Temperaments.Find($"{row[0]}edo")!).Where(error => error.Degree == 0)
        .Select(error => error.ErrorCents)];
    var cells = ours.Append(ours.Average(Math.Abs))
        .Zip(Page.Numbers(row[1..]), (value, his) =>
            Math.Abs(value - his) > 0.001 ? Invariant($"**{value:F3}** ({his:F3})") : Invariant($"{value:F3}"));
    return $"{row[0]} | {string.Join(" | ", cells)}";
}));
page.Text($"""
    In 10 tones the paper takes two steps for the minor third, though three are nearer. Its mean for 17 is a slip in the
    third decimal.

    ## Table 2: key colour
    """);
(string Name, int Printed)[] table2 =
    [
        ("equal", 6),
        ("werckmeister3", 22),
        ("vallotti", 27),
        ("19edo", 9),
        ("li-p1", 18),
        ("li-p2", 51),
        ("li-p3", 49),
        ("li-p4", 49),
    ];
page.Table("Tuning | Distinct intervals, paper | Ours | Over the equal temperament's", table2.Select(FormattableString (row) =>
    $"{row.Name} | {row.Printed} | {Purity.DistinctIntervals(Temperaments.Find(row.Name)!)} | {Purity.KeyColour(Temperaments.Find(row.Name)!):F2}"));

page.Text($"## Figure 5: the prototypes");
(string Name, double Fifth, double Third)[] quoted =
    [("li-p1", 8.11, 8.11), ("li-p2", 19.59, 17.678), ("li-p3", 11.43, 12.78), ("li-p4", 9.323, 10.073)];
page.Picture(
    "purity", "Purity round the circle of sixths", TuningFigures.Purity([.. quoted.Select(row => Temperaments.Find(row.Name)!)]));
page.Table("Prototype | Worst fifth, paper | Ours | Worst major third, paper | Ours", quoted.Select(FormattableString (row) =>
    $"{row.Name} | {row.Fifth} | {Errors(row.Name, "fifth").Max():F3} | {row.Third} | {Errors(row.Name, "major third").Max():F3}"));
page.Text($"""
    P3 and P4 follow equation 4; equation 22 lists one sixth too many. P4's parameter is not stated, so ours was fitted to
    these figures, and its row is no independent check.
    """);
return page.Finish();
