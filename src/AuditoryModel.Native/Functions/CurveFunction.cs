namespace AuditoryModel.Native;

internal static class CurveFunction
{
    public static readonly string[] Names =
        ["base", "from", "to", "step", "smooth", "extrema", "prominence", "triads", .. NoteOptions.Names, .. LevelOptions.Names];

    public static void Fill(Request request, Table table)
    {
        var sweep = ReadSweep(request);
        var models = new ModelOptions(request);
        if (request.Switch("triads"))
        {
            FillSurfaces(table, Whole(models, TriadSurface.Of(sweep, models.Chosen), IsWhole));
            return;
        }

        var curves = Whole(models, Curve.Of(sweep, models.Chosen), curve => curve.Values.All(double.IsFinite));
        if (request.Switch("extrema"))
        {
            FillExtrema(table, curves, request.Number("prominence"));
            return;
        }

        FillPoints(table, [.. curves.SelectMany(Points)]);
        if (request.Number("smooth") is { } deviation)
            table.Numbers("smoothed", curves.SelectMany(curve => curve.Smoothed(deviation)), value => value);
    }

    private static Sweep ReadSweep(Request request)
    {
        if (NoteOptions.Parse(request, request.Text("base") ?? "440").FrequenciesHz is not [var hz])
            throw new BadInputException("base takes one tone, such as 440 or C4");
        var sweep = new Sweep(hz) { Timbre = NoteOptions.Timbre(request), Level = LevelOptions.Read(request) };
        return sweep with
        {
            FromCents = request.Number("from") ?? sweep.FromCents,
            ToCents = request.Number("to") ?? sweep.ToCents,
            StepCents = request.Number("step") ?? sweep.StepCents,
        };
    }

    /// <summary>The results of the models that took every point.</summary>
    private static List<T> Whole<T>(ModelOptions models, IEnumerable<T> results, Func<T, bool> isWhole)
    {
        var answered = models.Answered(results, (model, result) => isWhole(result) ? null : Refusal(model));
        return answered.Count > 0
            ? answered.ConvertAll(one => one.Result)
            : throw new BadInputException("none of the models can take all of the sweep");
    }

    private static string Refusal(Model model) => model.Needs.Length > 0 ? $"needs {model.Needs}" : "needs a longer sound";

    private static IEnumerable<Point> Points(Curve curve) =>
        curve.Cents.Zip(curve.Values, (cents, value) => new Point(curve.Model, cents, value));

    private static bool IsWhole(TriadSurface surface) => Cells(surface).All(cell => double.IsFinite(cell.Point.Value));

    private static IEnumerable<(Point Point, double SecondCents)> Cells(TriadSurface surface)
    {
        for (int i = 0; i < surface.Cents.Count; i++)
        {
            for (int j = i; j < surface.Cents.Count; j++)
                yield return (new(surface.Model, surface.Cents[i], surface[i, j]), surface.Cents[j]);
        }
    }

    private static void FillSurfaces(Table table, List<TriadSurface> surfaces)
    {
        var cells = surfaces.SelectMany(Cells).ToList();
        FillPoints(table, cells.ConvertAll(cell => cell.Point));
        table.Numbers("cents_2", cells, cell => cell.SecondCents);
        table.Numbers("ratio_2", cells, cell => Cents.ToRatio(cell.SecondCents));
    }

    private static void FillExtrema(Table table, List<Curve> curves, double? prominence)
    {
        var rows = curves.SelectMany(curve => curve.Extrema(prominence).Select(best => (curve.Model, Best: best))).ToList();
        FillPoints(table, rows.ConvertAll(row => new Point(row.Model, row.Best.Cents, row.Best.Value)));
        table.Texts("near", rows, row => row.Best.Near.ToString());
        table.Numbers("off_cents", rows, row => Math.Round(row.Best.Cents - row.Best.Near.Cents, 6));
    }

    private static void FillPoints(Table table, List<Point> points)
    {
        table.Numbers("cents", points, point => point.Cents);
        table.Numbers("ratio", points, point => Cents.ToRatio(point.Cents));
        table.Texts("model", points, point => point.Model.Info.Id);
        table.Numbers("value", points, point => point.Value);
    }

    private sealed record Point(Model Model, double Cents, double Value);
}
