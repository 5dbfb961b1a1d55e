using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class EvaluateCommand() : Operation(
    "How well the models agree with listeners' ratings",
    "printf 'id,chord,rating\\na,C4 G4,6\\nb,C4 E4,5\\nc,C4 F#4,3\\nd,C4 C#4,1\\n' > ratings.csv && auditory evaluate ratings.csv")
{
    private const string CeilingNote =
        "The ceiling is what a perfect model can expect: the square root of the reliability (ICC) of the listeners' means.";

    private readonly TableArgument source =
        new("table", "A sound table with rating or dissonance, or a dyad profile with cents and rating");
    private readonly TextOption lowerTone = new("base", "HZ", "The lower tone of a dyad profile", "C4");
    private readonly NumberOption smooth = new(
        "smooth", "CENTS", "How a dyad profile was smoothed (default 3.5 if it spans a semitone or less, else 20)");
    private readonly TableOptions table = new();
    private readonly ModelOptions models = new("all");
    private readonly PlotOption plot = new("each model's values against the ratings");
    private readonly List<(Validation Validation, int? Channel)> found = [];

    protected override Option[] Declared => [.. source.All, .. models.All, lowerTone, smooth, .. table.All, plot];

    public override Figure Draw() => ComparisonFigures.Listeners(found.ConvertAll(one => one.Validation));

    protected override void Run(Call call)
    {
        string path = source.Name;
        var chosen = models.ReadVarying(call, table.Level.Read());
        if (plot.IsGiven)
            table.Audio.RequireOne("--plot");
        plot.Request(call, [path, .. table.Notes.Files()]);
        var refusals = models.Refusals(call);
        bool usesNotes = true;
        bool usesOwnTimbres = false;
        double? ceiling = null;
        string[] smoothingNote = [];
        if (source.Profile(table.Layout(call, path)) is { } profile)
        {
            var sweep = SweepOptions.On(lowerTone.Value, table.Notes, table.Level);
            double smoothingCents = smooth.Given ?? Validation.ProfileSmoothingCents(profile.Cents);
            var curves = BadInputException.About(path, () => Curve.At(sweep, profile.Cents, chosen));
            var whole = refusals.Keep(path, curves, curve => curve.Model, curve => curve.Values.All(double.IsFinite));
            found.AddRange(BadInputException.About(path, () =>
                whole.ConvertAll(curve => (Validation.OfProfile(curve, profile.Ratings, smoothingCents), (int?)null))));
            smoothingNote = [Invariant($"The models' curves were smoothed by {smoothingCents} cents; --smooth changes that.")];
        }
        else
        {
            call.Unused("on a sound table, only on a dyad profile", lowerTone, smooth);
            var all = table.Rows(call, source);
            var rated = all.Where(row => row.Consonance is not null).ToList();
            if (rated.Count == 0)
            {
                throw new BadInputException(
                    $"{path}: has no ratings; name a column rating or dissonance, or use --rating-column");
            }

            if (rated.Count < all.Count)
            {
                call.WarnAbout(path)(Invariant(
                    $"{all.Count - rated.Count} of {all.Count} rows have no rating and are left out"));
            }

            var (kept, values) = table.Measure(call, rated, chosen, refusals);
            var channels = values.Select(one => one.Row.Channel).Where(channel => channel is not null).Distinct();
            foreach (int? channel in channels.DefaultIfEmpty())
            {
                var heard = values.FindAll(one => (one.Row.Channel ?? channel) == channel);
                found.AddRange(BadInputException.About(path, () => Validate(kept, heard)).Select(one => (one, channel)));
                ceiling ??= NoiseCeiling.Of(heard.Select(one => one.Row.Ratings));
            }

            usesNotes = rated.Any(row => row.File is null);
            usesOwnTimbres = rated.Any(row => row is { File: null, OwnTimbre: not null });
        }

        if (found[0].Validation.Points.DistinctBy(point => point.Rating).Count() == 1)
            throw new BadInputException($"{path}: all the ratings are the same, so there is nothing to correlate");
        Print(ceiling, call);
        call.Explain([
            "Signs are aligned: 1 is full agreement. Low and high bound a 95 % bootstrap interval; within takes out chord size.",
            .. smoothingNote,
            .. table.Audio.Describe(),
            .. ceiling is null ? Array.Empty<string>() : [CeilingNote],
            .. usesNotes ? [table.Notes.Describe()] : Array.Empty<string>(),
            .. usesOwnTimbres ? ["Rows that name a timbre have that one instead."] : Array.Empty<string>(),
        ]);
    }

    private static Validation[] Validate(List<Model> models, List<(SoundRow Row, double[] Values)> rows)
    {
        var measured = rows.ConvertAll(one => (one.Values, Rating: one.Row.Consonance!.Value, one.Row.Tones));
        return Cores.Map([.. models.Index()], model => Validation.Of(
            model.Item, measured.Select(one => new RatedValue(one.Values[model.Index], one.Rating, one.Tones))));
    }

    private void Print(double? ceiling, Call call)
    {
        string[] figures = ["pearson", "spearman", "pearson_low", "pearson_high", "pearson_within"];
        using var rows = new ChannelRows(call.Rows, table.Audio.IsEach,
        [
            new("model"), new("n", "0"), .. figures.Select(name => new Column(name, "F3")),
            new("revision", "0"), new("family"), new("ceiling", "F3"),
        ]);
        foreach (var (one, channel) in found)
        {
            rows.Add(
                channel, one.Model.Info.Id, one.Points.Count, one.Pearson, one.Spearman, one.PearsonLow, one.PearsonHigh,
                one.PearsonWithinSize, one.Model.Revision, ModelsCommand.Name(one.Model.Info.Family), ceiling);
        }
    }
}
