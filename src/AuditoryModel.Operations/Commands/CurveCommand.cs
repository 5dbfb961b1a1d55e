using System.Text.Json.Nodes;
using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class CurveCommand() : Operation(
    "Models over a swept interval", "auditory curve --base 440 --timbre harmonics:6 --model sethares --extrema")
{
    private readonly SweepOptions sweep = new();
    private readonly NoteOptions notes = new();
    private readonly LevelOptions level = new();
    private readonly ModelOptions models = new("sc");
    private readonly SwitchOption extrema = new("extrema", "Only the most consonant points: the scale that suits the timbre");
    private readonly NumberOption prominence =
        new("prominence", "SHARE", "How far an extremum must stand out, as a share of the range");
    private readonly NumberOption smooth = new("smooth", "CENTS", "Add values smoothed by a Gaussian of this deviation");
    private readonly SwitchOption triads = new("triads", "Sweep two tones, for a surface");
    private readonly PlotOption plot = new("the curves, or the surfaces as heat maps");
    private readonly OutputOption output =
        new("FILE.scl", "With --extrema and one model, save them as a Scala scale") { Presence = Presence.Optional };
    private List<TriadSurface> surfaces = [];
    private List<Curve> curves = [];
    private List<IReadOnlyList<Extremum>>? points;

    protected override Option[] Declared =>
        [.. sweep.All, extrema, prominence, smooth, triads, .. notes.All, .. level.All, .. models.All, output, plot];

    public override Figure Draw() =>
        triads.IsOn ? CurveFigures.Triads(surfaces) : CurveFigures.Curves(curves, smooth.Given, points);

    public override JsonNode? Show() => curves is [var curve] && points is [var best]
        ? CurveData.Of(curve, best, ScaleOf(curve, best) is { } scale ? ScalaFile.Format(scale, "scale.scl") : null)
        : null;

    protected override void Run(Call call)
    {
        var swept = sweep.Read(notes, level);
        var chosen = models.Read(call);
        plot.Request(call, notes.Files());
        string? path = output.IsGiven ? output.Read([".scl"], notes.Files()) : null;
        if (path is not null && (!extrema.IsOn || chosen.Count > 1))
            throw new BadInputException("--output saves one model's extrema; give --extrema and one --model");
        var refusals = models.Refusals(call);
        double? smoothing = smooth.Given;
        if (extrema.IsOn)
            call.Unused("on the extrema, which are those of the raw curve", smooth);
        else
            call.Unused("without --extrema", prominence);
        if (triads.IsOn)
        {
            if (extrema.IsOn || smoothing is not null)
                throw new BadInputException("--extrema and --smooth work on curves, not with --triads");
            surfaces = refusals.Keep("the sweep", TriadSurface.Of(swept, chosen), surface => surface.Model, IsWhole);
            chosen = surfaces.ConvertAll(surface => surface.Model);
            Print(surfaces, call);
        }
        else
        {
            curves = refusals.Keep(
                "the sweep", Curve.Of(swept, chosen), curve => curve.Model, curve => curve.Values.All(double.IsFinite));
            chosen = curves.ConvertAll(curve => curve.Model);
            points = extrema.IsOn
                ? curves.Select(curve => curve.Extrema(prominence.Given)).ToList()
                : null;
            if (path is not null && points is [var best])
            {
                ScalaFile.Write(path, ScaleOf(curves[0], best)
                    ?? throw new BadInputException("the curve has no extremum above the unison, so it gives no scale"));
            }

            if (points is null)
                Print(curves, smoothing, call);
            else
                Print(curves, points, call);
        }

        call.Explain([
            .. ModelOptions.Describe(chosen),
            Invariant($"The tones are {swept.Timbre}, and the first is at {swept.BaseHz:0.##} Hz."),
        ]);
    }

    /// <summary>The last extremum is the scale's period. One that lies on its simple ratio is written as that.</summary>
    private static Tuning? ScaleOf(Curve curve, IReadOnlyList<Extremum> extrema)
    {
        const double SameCents = 0.05;
        const double UnisonCents = 1;
        var degrees = extrema.Where(point => point.Cents > UnisonCents).Select(point =>
            Math.Abs(point.Cents - point.Near.Cents) < SameCents
                ? Interval.FromRatio(point.Near.Numerator, point.Near.Denominator)
                : Interval.FromCents(Math.Round(point.Cents, 2))).ToList();
        string description = Invariant(
            $"The most consonant intervals of {curve.Sweep.Timbre} on {curve.Sweep.BaseHz:0.##} Hz, by {curve.Model.Info.Id}");
        return degrees.Count > 0 ? new("extrema", description, degrees) : null;
    }

    private static bool IsWhole(TriadSurface surface) => Enumerable.Range(0, surface.Cents.Count)
        .All(first => Enumerable.Range(0, first + 1).All(second => double.IsFinite(surface[first, second])));

    private static RowWriter Rows(Call call, params Column[] more) =>
        call.Rows([new("cents", "F2"), new("ratio", "F4"), new("model"), new("value", "G4"), .. more]);

    private static void Print(List<Curve> curves, double? smoothing, Call call)
    {
        var smoothed = smoothing is { } deviation ? curves.Select(curve => curve.Smoothed(deviation)).ToList() : null;
        using var rows = smoothed is null ? Rows(call) : Rows(call, new Column("smoothed", "G4"));
        foreach (var (c, curve) in curves.Index())
        {
            foreach (var (i, cents) in curve.Cents.Index())
            {
                object?[] cells = [cents, Cents.ToRatio(cents), curve.Model.Info.Id, curve.Values[i], smoothed?[c][i]];
                rows.Add(smoothed is null ? cells.AsSpan(..^1) : cells);
            }
        }
    }

    private static void Print(List<Curve> curves, List<IReadOnlyList<Extremum>> extrema, Call call)
    {
        using var rows = Rows(call, new("near"), new("off_cents", "+0.0;-0.0;0.0"));
        foreach (var (curve, points) in curves.Zip(extrema))
        {
            foreach (var (cents, value, near) in points)
            {
                rows.Add(
                    cents, Cents.ToRatio(cents), curve.Model.Info.Id, value, near.ToString(), Math.Round(cents - near.Cents, 6));
            }
        }
    }

    private static void Print(List<TriadSurface> surfaces, Call call)
    {
        using var rows = Rows(call, new("cents_2", "F2"), new("ratio_2", "F4"));
        foreach (var surface in surfaces)
        {
            foreach (var (i, cents) in surface.Cents.Index())
            {
                for (int j = i; j < surface.Cents.Count; j++)
                {
                    rows.Add(
                        cents, Cents.ToRatio(cents), surface.Model.Info.Id, surface[i, j], surface.Cents[j],
                        Cents.ToRatio(surface.Cents[j]));
                }
            }
        }
    }
}
