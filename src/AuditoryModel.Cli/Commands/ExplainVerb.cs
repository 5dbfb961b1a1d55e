using System.CommandLine;

namespace AuditoryModel.Cli;

internal sealed class ExplainVerb()
    : Verb("explain", "Each term of a sound's pleasantness, or factor of aures", "auditory explain --chord Cmaj --chord Cdim")
{
    private readonly SoundOptions sounds = new();
    private readonly Option<string?> revision =
        new("--model") { Description = "pleasantness (default), pleasantness@1 or aures", HelpName = "ID" };

    protected override IEnumerable<Symbol> Symbols => [.. sounds.Symbols, revision];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string id = parsed.GetValue(revision) ?? "pleasantness";
        switch (Models.Find(id))
        {
            case Pleasantness pleasantness:
                PrintShares(pleasantness, parsed, terminal);
                break;
            case Aures aures:
                PrintFactors(aures, parsed, terminal);
                break;
            default:
                throw new BadInputException($"{id} has no terms to explain; use pleasantness, pleasantness@1 or aures");
        }
    }

    private void PrintFactors(Aures model, ParseResult parsed, Terminal terminal)
    {
        var results = terminal.Each(sounds.Read(parsed, terminal), sound => sound.Name, sound => model.Factors(sound.Open()));
        if (results.Count == 0)
            return;
        var factorColumns = results[0].Result.Select(term => new Column(term.Term + "_factor", "F3"));
        var measureColumns = results[0].Result.Select(term => new Column(term.Term, "G3"));
        using (var rows = terminal.Rows([new("sound"), new("aures", "F3"), .. factorColumns, .. measureColumns]))
        {
            foreach (var (sound, terms) in results)
            {
                double value = terms.Aggregate(1.0, (product, term) => product * term.Factor);
                rows.Add(
                    [sound.Name, value, .. terms.Select(term => (object)term.Factor), .. terms.Select(term => (object)term.Measure)]);
            }
        }

        terminal.Explain([.. ModelOptions.Describe([model]), "The factors multiply to it.", .. sounds.Describe(parsed)]);
    }

    private void PrintShares(Pleasantness model, ParseResult parsed, Terminal terminal)
    {
        var results = terminal.Each(
            sounds.Read(parsed, terminal), sound => sound.Name, sound => model.Shares(sound.Open()));
        if (results.Count == 0)
            return;
        using (var rows = terminal.Rows(
            [new("sound"), new("pleasantness", "F2"), .. results[0].Result.Select(term => new Column(term.Term, "F2"))]))
        {
            foreach (var (sound, terms) in results)
                rows.Add([sound.Name, terms.Sum(term => term.Share), .. terms.Select(term => (object)term.Share)]);
        }

        terminal.Explain(
            [.. ModelOptions.Describe([model]), "The shares sum to it.", .. sounds.Describe(parsed).Skip(1)]);
    }
}
