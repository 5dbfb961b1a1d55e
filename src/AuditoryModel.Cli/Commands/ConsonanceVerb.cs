using System.CommandLine;
using AuditoryModel.Plots;

namespace AuditoryModel.Cli;

internal sealed class ConsonanceVerb() : Verb(
    "consonance", "How consonant each sound is", "auditory consonance --chord \"A4 3/2\" --chord \"A4 E5\"")
{
    private readonly SoundOptions sounds = new();
    private readonly ModelOptions models = new("sc");
    private readonly PlotOption plot = new("the beat spectra");

    protected override IEnumerable<Symbol> Symbols => [.. sounds.Symbols, .. models.Symbols, plot];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        var chosen = models.Read(parsed);
        var sc = models.SensoryConsonance(parsed);
        string? picture = plot.Read(parsed, sounds.Files(parsed));
        var results = terminal.Each(sounds.Read(parsed, terminal), sound => sound.Name, named =>
        {
            var sound = named.Open();
            return new Measured(Models.Measure(sound, chosen), picture is null ? null : BeatSpectrum.Of(sound, sc.Cochlea));
        });
        if (results.Count == 0)
            return;

        using (var rows = terminal.Rows(new("sound"), new("model"), new("value", "G4")))
        {
            foreach (var (sound, measured) in results)
            {
                for (int m = 0; m < chosen.Count; m++)
                    rows.Add(sound.Name, chosen[m].Info.Id, measured.Values[m]);
            }
        }

        terminal.Explain([.. ModelOptions.Describe(chosen), .. sounds.Describe(parsed)]);
        if (picture is not null)
            Draw(results, sc, picture);
    }

    private static void Draw(List<(NamedSound Sound, Measured Result)> results, SensoryConsonance sc, string path) =>
        EarFigures.BeatSpectra(results.ConvertAll(result => (result.Sound.Name, result.Result.Beats!)), sc).Save(path);

    private sealed record Measured(double[] Values, BeatSpectrum? Beats);
}
