using System.CommandLine;

namespace AuditoryModel.Cli;

internal sealed class ExplainVerb()
    : Verb("explain", "Each term's share in a sound's pleasantness", "auditory explain --chord Cmaj --chord Cdim")
{
    private readonly SoundOptions sounds = new();

    protected override IEnumerable<Symbol> Symbols => sounds.Symbols;

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        var results = terminal.Each(
            sounds.Read(parsed, terminal), sound => sound.Name, sound => Pleasantness.Explain(sound.Open()));
        if (results.Count == 0)
            return;
        using (var rows = terminal.Rows(
            [new("sound"), new("pleasantness", "F2"), .. results[0].Result.Select(term => new Column(term.Term, "F2"))]))
        {
            foreach (var (sound, terms) in results)
                rows.Add([sound.Name, terms.Sum(term => term.Share), .. terms.Select(term => (object)term.Share)]);
        }

        terminal.Explain(
            [.. ModelOptions.Describe([Models.Pleasantness]), "The shares sum to it.", .. sounds.Describe(parsed).Skip(1)]);
    }
}
