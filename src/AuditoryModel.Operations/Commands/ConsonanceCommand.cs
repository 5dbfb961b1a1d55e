using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class ConsonanceCommand() : Operation(
    "How consonant each sound is", "auditory consonance --chord \"A4 3/2\" --chord \"A4 E5\"")
{
    private const int MostSoundsAcross = 5;
    private readonly SoundOptions sounds = new();
    private readonly ModelOptions models = new("sc");
    private readonly PlotOption plot = new("the beat spectra");
    private readonly SwitchOption takes = new("takes", "The sounds are takes of one: add their mean and median");
    private readonly SwitchOption sharedReference =
        new("shared-reference", "For blatnik, give 70 dB to the strongest peak of all the sounds rather than of each");
    private List<Measured>? found;

    protected override Option[] Declared => [.. sounds.All, .. models.All, takes, sharedReference, plot];

    public override Figure? Draw() =>
        found is null ? null : EarFigures.BeatSpectra(found.ConvertAll(result => (result.Label, result.Beats!)), models.Sc());

    protected override void Run(Call call)
    {
        var ear = models.Cochlea();
        plot.Request(call, sounds.Files());
        var chosen = models.Read(call, showsEar: plot.IsGiven);
        var named = sounds.Read(call);
        if (sharedReference.IsOn)
            named = ShareReference(named, chosen, call);
        var results = call.Each(named, sound => sound.Label, source =>
        {
            var sound = source.Open();
            var values = Models.MeasureEach(sound, chosen);
            return new Measured(source.Name, source.Channel, values, plot.IsGiven ? BeatSpectrum.Of(sound, ear) : null);
        }).ConvertAll(result => result.Result);
        if (results.Count == 0)
            return;

        var refusals = models.Refusals(call);
        foreach (var result in results)
        {
            for (int m = 0; m < chosen.Count; m++)
            {
                if (result.Values[m].Refusal is { } reason)
                    refusals.Add(result.Label, chosen[m], reason);
            }
        }

        refusals.Finish();
        var printed = takes.IsOn ? [.. results, .. results.GroupBy(result => result.Channel).SelectMany(Summaries)] : results;
        if (call.IsForReading && chosen.Count > 1)
            PrintGrid(printed, chosen, call);
        else
            PrintRows(printed, chosen, call);
        call.Explain(
            [.. ModelOptions.Describe(Answered(results, chosen).ConvertAll(one => one.Model)), .. sounds.Describe()]);
        found = results;
    }

    /// <summary>Changes the models, and returns the sounds that could be read.</summary>
    private static List<NamedSound> ShareReference(List<NamedSound> named, List<Model> chosen, Call call)
    {
        int index = chosen.FindIndex(model => model is Blatnik);
        if (index < 0)
            throw new BadInputException("--shared-reference is a setting of blatnik; add --model blatnik");
        var each = call.Each(named, sound => sound.Label, sound => ((Blatnik)chosen[index]).ForSet([sound.Open()]));
        chosen[index] = each.Select(one => one.Result).MaxBy(model => model.ReferenceAmplitude) ?? chosen[index];
        return each.ConvertAll(one => one.Item);
    }

    private static Measured[] Summaries(IGrouping<int?, Measured> results)
    {
        Summary[] summaries = [.. results.First().Values.Select((_, m) =>
            Summary.Of(results.Select(result => result.Values[m].Value).Where(double.IsFinite)))];
        return [Row("mean", summary => summary.Mean), Row("median", summary => summary.Median)];

        Measured Row(string name, Func<Summary, double> figure) =>
            new(name, results.Key, [.. summaries.Select(summary =>
                new ModelValue(figure(summary), summary.Count > 0 ? null : "no takes"))], null);
    }

    /// <summary>The models that took any of the sounds, and their places.</summary>
    private static List<(int Place, Model Model)> Answered(List<Measured> results, List<Model> chosen)
    {
        var answered = new List<(int, Model)>();
        for (int m = 0; m < chosen.Count; m++)
        {
            if (results.Exists(result => result.Values[m].Refusal is null))
                answered.Add((m, chosen[m]));
        }

        return answered;
    }

    private void PrintRows(List<Measured> results, List<Model> chosen, Call call)
    {
        using var rows = sounds.Rows(call, new("sound"), new("model"), new("value", "G4"), new("revision", "0"));
        foreach (var result in results)
        {
            for (int m = 0; m < chosen.Count; m++)
            {
                if (result.Values[m].Refusal is null)
                    rows.Add(result.Channel, result.Name, chosen[m].Info.Id, result.Values[m].Value, chosen[m].Revision);
            }
        }
    }

    /// <summary>A few sounds go across the page and many go down it.</summary>
    private static void PrintGrid(List<Measured> results, List<Model> chosen, Call call)
    {
        var answered = Answered(results, chosen);
        if (results.Count <= MostSoundsAcross)
        {
            var names = results.Select(result => new Column(Printable.Of(result.Label), "G4"));
            using var rows = call.Rows([new("model"), new("family"), new("higher_is"), .. names]);
            foreach (var (m, model) in answered)
            {
                var values = results.Select(result => (object)result.Values[m].Value);
                rows.Add(
                    [model.Info.Id, ModelsCommand.Name(model.Info.Family), ModelsCommand.Name(model.Info.HigherIs), .. values]);
            }

            return;
        }

        foreach (var (index, block) in ModelOptions.Blocks(answered, one => one.Model).Index())
        {
            if (index > 0)
                call.Explain();
            using var rows = call.Rows([new("sound"), .. block.Select(one => new Column(one.Model.Info.Id, "G4"))]);
            foreach (var result in results)
                rows.Add([result.Label, .. block.Select(one => (object)result.Values[one.Place].Value)]);
        }
    }

    private sealed record Measured(string Name, int? Channel, IReadOnlyList<ModelValue> Values, BeatSpectrum? Beats)
    {
        public string Label => ChannelRows.Label(Name, Channel);
    }
}
