using System.Text.Json.Nodes;
using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class CochleagramCommand() : Operation(
    "The activity along the cochlea over time",
    "auditory cochleagram --chord \"A4 +600c\" --duration 0.25 -o tritone.png")
{
    private readonly SoundOptions sounds = new();
    private readonly CochleaOptions cochlea = new();
    private readonly OutputOption output =
        new("FILE", "A .png or .svg picture, or a .csv or .npy matrix of dB values") { Presence = Presence.RequiredInTerminal };
    private readonly NumberOption hop = new("hop", "S", "Time between frames (default {0}; for a picture, what fits)", 0.001);
    private (Cochleagram Cochleagram, string Name) found;

    protected override Option[] Declared => [.. sounds.All, output, hop, .. cochlea.All];

    public override Figure Draw() => EarFigures.Cochleagram(found.Cochleagram, found.Name);

    public override JsonNode Show() => RecordingData.Picture(found.Cochleagram);

    protected override void Run(Call call)
    {
        var named = sounds.ReadOne(call, "cochleagram");
        var settings = cochlea.Read(call);
        string? path = output.IsGiven ? output.Read([".png", ".svg", ".csv", ".npy"], sounds.Files()) : null;
        string? ending = Path.GetExtension(path)?.ToLowerInvariant();
        bool isPicture = ending is ".png" or ".svg";
        if (isPicture)
            call.ExpectPicture(output.Value);

        var cochleagram = BadInputException.About(named.Name, () =>
        {
            var sound = named.Open();
            return Cochleagram.Of(sound, isPicture && !hop.IsGiven ? EarFigures.CochleagramHop(sound) : hop.Value, settings);
        });
        found = (cochleagram, named.Name);
        if (path is null && call.TakesMatrices)
            Return(cochleagram, call);
        else if (ending == ".csv")
            CochleagramFile.WriteCsv(output.Value, cochleagram);
        else if (ending == ".npy")
            CochleagramFile.WriteNpy(output.Value, cochleagram);
    }

    /// <summary>The levels as a matrix, with a column for each of its axes.</summary>
    private static void Return(Cochleagram cochleagram, Call call)
    {
        var write = call.Matrix(cochleagram.FrameCount, cochleagram.ChannelsHz.Count, 1 / cochleagram.HopSeconds);
        using var times = call.Rows(new Column("time_s", "F3"));
        cochleagram.Read((seconds, levelsDb) =>
        {
            times.Add(seconds);
            write(levelsDb);
        });
        using var centres = call.Rows(new Column("centre_hz", "F2"));
        foreach (double hz in cochleagram.ChannelsHz)
            centres.Add(hz);
    }
}
