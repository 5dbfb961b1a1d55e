using System.CommandLine;

namespace AuditoryModel.Cli;

internal sealed class ExplainVerb()
    : Verb("explain", "Each term's share in a sound's pleasantness", "auditory explain --chord Cmaj --chord Cdim")
{
    private readonly SoundOptions sounds = new();
    private readonly Option<string?> revision =
        new("--model") { Description = "pleasantness (default), or a revision such as pleasantness@1", HelpName = "ID" };

    protected override IEnumerable<Symbol> Symbols => [.. sounds.Symbols, revision];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string id = parsed.GetValue(revision) ?? "pleasantness";
        var model = Models.Find(id) as Pleasantness
            ?? throw new BadInputException($"{id} has no terms to explain; use pleasantness or pleasantness@1");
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
