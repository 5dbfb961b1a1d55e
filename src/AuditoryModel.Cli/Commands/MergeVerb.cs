using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

internal sealed class MergeVerb() : Verb(
    "merge",
    "Joins the shards of a batch into the rows of an unbroken run",
    "auditory synth --chord Cmaj -o chord.wav && auditory batch . -o part.csv --shard 1/1 && auditory merge part.csv -o all.csv")
{
    private readonly Argument<string[]> shards =
        new("shard") { Description = "The CSV of every shard", Arity = ArgumentArity.OneOrMore };
    private readonly OutputOption output = new("FILE.csv", "The joined results");
    private readonly Option<bool> restart = BatchCsv.RestartOption();

    protected override IEnumerable<Symbol> Symbols => [shards, output, restart];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string[] parts = parsed.GetRequiredValue(shards);
        string path = output.Read(parsed, [".csv"], parts);
        if (!parsed.GetValue(restart))
            BatchCsv.RefuseForeign(path);
        var (_, results) = Batch.Merge(parts, path, parsed.GetValue(restart));
        BatchCsv.Write(path, Batch.ModelsOf(path), results, terminal);
    }
}
