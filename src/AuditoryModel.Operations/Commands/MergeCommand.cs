using AuditoryModel.IO;

namespace AuditoryModel.Operations;

internal sealed class MergeCommand() : Operation(
    "Joins the shards of a batch into the rows of an unbroken run",
    "auditory synth --chord Cmaj -o chord.wav && auditory batch . -o part.csv --shard 1/1 && auditory merge part.csv -o all.csv")
{
    private readonly ListOption shards =
        new("shard", "", "The CSV of every shard") { IsArgument = true, Presence = Presence.Required };
    private readonly OutputOption output = new("FILE.csv", "The joined results");
    private readonly SwitchOption restart = BatchCsv.RestartOption();

    protected override Option[] Declared => [shards, output, restart];

    protected override void Run(Call call)
    {
        string[] parts = [.. shards.Given];
        string path = output.Read([".csv"], parts);
        if (!restart.IsOn)
            BatchCsv.RefuseForeign(path);
        var (_, results) = Batch.Merge(parts, path, restart.IsOn);
        BatchCsv.Write(path, Batch.ModelsOf(path), results, call);
    }
}
