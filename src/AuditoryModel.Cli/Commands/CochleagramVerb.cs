using System.CommandLine;
using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Cli;

internal sealed class CochleagramVerb() : Verb(
    "cochleagram", "The activity along the cochlea over time",
    "auditory cochleagram --chord \"A4 +600c\" --duration 0.25 -o tritone.png")
{
    private readonly SoundOptions sounds = new();
    private readonly CochleaOptions cochlea = new();
    private readonly OutputOption output = new("FILE", "A .png or .svg picture, or a .csv or .npy matrix of dB values");
    private readonly NumberOption hop = new("--hop", "S", "Time between frames (default 0.001; for a picture, what fits)");

    protected override IEnumerable<Symbol> Symbols => [.. sounds.Symbols, output, hop, .. cochlea.Symbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        var named = sounds.ReadOne(parsed, terminal);
        var settings = cochlea.Read(parsed, terminal);
        string path = output.Read(parsed, [".png", ".svg", ".csv", ".npy"], sounds.Files(parsed));
        string ending = Path.GetExtension(path).ToLowerInvariant();
        bool isPicture = ending is ".png" or ".svg";
        if (isPicture)
            Figure.Check(path);

        var cochleagram = BadInputException.About(named.Name, () =>
        {
            var sound = named.Open();
            return Cochleagram.Of(
                sound, parsed.GetValue(hop) ?? (isPicture ? EarFigures.CochleagramHop(sound) : 0.001), settings);
        });
        if (isPicture)
            EarFigures.Cochleagram(cochleagram, named.Name).Save(path);
        else if (ending == ".csv")
            CochleagramFile.WriteCsv(path, cochleagram);
        else
            CochleagramFile.WriteNpy(path, cochleagram);
    }
}
