namespace AuditoryModel.Operations;

internal sealed class ExplainCommand()
    : Operation("Each term of a sound's pleasantness, or factor of aures", "auditory explain --chord Cmaj --chord Cdim")
{
    private readonly SoundOptions sounds = new();
    private readonly TextOption revision = new("model", "ID", "{0} (default), pleasantness@1 or aures", "pleasantness");

    protected override Option[] Declared => [.. sounds.All, revision];

    protected override void Run(Call call)
    {
        string id = revision.Value;
        switch (Models.Find(id))
        {
            case Pleasantness pleasantness:
                PrintShares(pleasantness, call);
                break;
            case Aures aures:
                PrintFactors(aures, call);
                break;
            default:
                throw new BadInputException($"{id} has no terms to explain; use pleasantness, pleasantness@1 or aures");
        }
    }

    private void PrintFactors(Aures model, Call call)
    {
        var results = call.Each(sounds.Read(call), sound => sound.Label, sound => model.Factors(sound.Open()));
        if (results.Count == 0)
            return;
        var factorColumns = results[0].Result.Select(term => new Column(term.Term + "_factor", "F3"));
        var measureColumns = results[0].Result.Select(term => new Column(term.Term, "G3"));
        using (var rows = sounds.Rows(call, [new("sound"), new("aures", "F3"), .. factorColumns, .. measureColumns]))
        {
            foreach (var (sound, terms) in results)
            {
                double value = terms.Aggregate(1.0, (product, term) => product * term.Factor);
                var factors = terms.Select(term => (object)term.Factor);
                var measures = terms.Select(term => (object)term.Measure);
                rows.Add(sound.Channel, [sound.Name, value, .. factors, .. measures]);
            }
        }

        call.Explain([.. ModelOptions.Describe([model]), "The factors multiply to it.", .. sounds.Describe()]);
    }

    private void PrintShares(Pleasantness model, Call call)
    {
        var results = call.Each(sounds.Read(call), sound => sound.Label, sound => model.Shares(sound.Open()));
        if (results.Count == 0)
            return;
        using (var rows = sounds.Rows(
            call, [new("sound"), new("pleasantness", "F2"), .. results[0].Result.Select(term => new Column(term.Term, "F2"))]))
        {
            foreach (var (sound, terms) in results)
                rows.Add(sound.Channel, [sound.Name, terms.Sum(term => term.Share), .. terms.Select(term => (object)term.Share)]);
        }

        call.Explain([.. ModelOptions.Describe([model]), "The shares sum to it.", .. sounds.Describe().Skip(1)]);
    }
}
