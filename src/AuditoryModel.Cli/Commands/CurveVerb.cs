using System.CommandLine;
using AuditoryModel.Plots;

namespace AuditoryModel.Cli;

internal sealed class CurveVerb() : Verb(
    "curve", "Models over a swept interval", "auditory curve --base 440 --timbre harmonics:6 --model sethares --extrema")
{
    private readonly SweepOptions sweep = new();
    private readonly NoteOptions notes = new();
    private readonly LevelOptions level = new();
    private readonly ModelOptions models = new("sc");
    private readonly Option<bool> extrema =
        new("--extrema") { Description = "Only the most consonant points: the scale that suits the timbre" };
    private readonly NumberOption prominence =
        new("--prominence", "SHARE", "How far an extremum must stand out, as a share of the range");
    private readonly NumberOption smooth = new("--smooth", "CENTS", "Add values smoothed by a Gaussian of this deviation");
    private readonly Option<bool> triads = new("--triads") { Description = "Sweep two tones, for a surface" };
    private readonly PlotOption plot = new("the curves, or the surfaces as heat maps");

    protected override IEnumerable<Symbol> Symbols =>
        [.. sweep.Symbols, extrema, prominence, smooth, triads, .. notes.Symbols, .. level.Symbols, .. models.Symbols, plot];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        var swept = sweep.Read(parsed, notes, level);
        var chosen = models.Read(parsed, terminal);
        string? picture = plot.Read(parsed, notes.Files(parsed));
        var refusals = models.Refusals(parsed, terminal);
        double? smoothing = parsed.GetValue(smooth);
        if (parsed.GetValue(extrema))
            terminal.Unused(parsed, "on the extrema, which are those of the raw curve", smooth);
        else
            terminal.Unused(parsed, "without --extrema", prominence);
        if (parsed.GetValue(triads))
        {
            if (parsed.GetValue(extrema) || smoothing is not null)
                throw new BadInputException("--extrema and --smooth work on curves, not with --triads");
            var surfaces = refusals.Keep("the sweep", TriadSurface.Of(swept, chosen), surface => surface.Model, IsWhole);
            chosen = surfaces.ConvertAll(surface => surface.Model);
            Print(surfaces, terminal);
            if (picture is not null)
                CurveFigures.Triads(surfaces).Save(picture);
        }
        else
        {
            var curves = refusals.Keep(
                "the sweep", Curve.Of(swept, chosen), curve => curve.Model, curve => curve.Values.All(double.IsFinite));
            chosen = curves.ConvertAll(curve => curve.Model);
            var points = parsed.GetValue(extrema)
                ? curves.Select(curve => curve.Extrema(parsed.GetValue(prominence))).ToList()
                : null;
            if (points is null)
                Print(curves, smoothing, terminal);
            else
                Print(curves, points, terminal);
            if (picture is not null)
                CurveFigures.Curves(curves, smoothing, points).Save(picture);
        }

        terminal.Explain([
            .. ModelOptions.Describe(chosen),
            Invariant($"The tones are {swept.Timbre}, and the first is at {swept.BaseHz:0.##} Hz."),
        ]);
    }

    private static bool IsWhole(TriadSurface surface) => Enumerable.Range(0, surface.Cents.Count)
        .All(first => Enumerable.Range(0, first + 1).All(second => double.IsFinite(surface[first, second])));

    private static RowWriter Rows(Terminal terminal, params Column[] more) =>
        terminal.Rows([new("cents", "F2"), new("ratio", "F4"), new("model"), new("value", "G4"), .. more]);

    private static void Print(List<Curve> curves, double? smoothing, Terminal terminal)
    {
        var smoothed = smoothing is { } deviation ? curves.Select(curve => curve.Smoothed(deviation)).ToList() : null;
        using var rows = smoothed is null ? Rows(terminal) : Rows(terminal, new Column("smoothed", "G4"));
        foreach (var (c, curve) in curves.Index())
        {
            foreach (var (i, cents) in curve.Cents.Index())
            {
                object?[] cells = [cents, Cents.ToRatio(cents), curve.Model.Info.Id, curve.Values[i], smoothed?[c][i]];
                rows.Add(smoothed is null ? cells.AsSpan(..^1) : cells);
            }
        }
    }

    private static void Print(List<Curve> curves, List<IReadOnlyList<Extremum>> extrema, Terminal terminal)
    {
        using var rows = Rows(terminal, new("near"), new("off_cents", "+0.0;-0.0;0.0"));
        foreach (var (curve, points) in curves.Zip(extrema))
        {
            foreach (var (cents, value, near) in points)
            {
                rows.Add(
                    cents, Cents.ToRatio(cents), curve.Model.Info.Id, value, near.ToString(), Math.Round(cents - near.Cents, 6));
            }
        }
    }

    private static void Print(List<TriadSurface> surfaces, Terminal terminal)
    {
        using var rows = Rows(terminal, new("cents_2", "F2"), new("ratio_2", "F4"));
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
