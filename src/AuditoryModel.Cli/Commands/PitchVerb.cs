using System.CommandLine;
using AuditoryModel.Plots;

namespace AuditoryModel.Cli;

internal sealed class PitchVerb()
    : Verb("pitch", "The pitch of each steady sound", "auditory pitch --chord \"600 800 1000\" --timbre sine")
{
    private readonly SoundOptions sounds = new();
    private readonly CochleaOptions cochlea = new();
    private readonly PitchRangeOptions pitches = new(PitchRange.Whole);
    private readonly PlotOption plot = new("one sound's correlogram and its summary");
    private readonly Option<bool> firstMaximum = new("--first-maximum")
    {
        Description = "Take the first maximum after lag 0, as the paper words it; often octaves too high",
    };

    protected override IEnumerable<Symbol> Symbols =>
        [.. sounds.Symbols, .. pitches.Symbols, .. cochlea.Symbols, firstMaximum, plot];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        var settings = cochlea.Read(parsed, terminal);
        var rule = parsed.GetValue(firstMaximum) ? PitchRule.FirstMaximum : PitchRule.Strongest;
        var range = pitches.Read(parsed);
        var named = sounds.Read(parsed, terminal);
        string? picture = plot.Read(parsed, sounds.Files(parsed));
        if (picture is not null && named.Count > 1)
            throw new BadInputException("--plot draws the correlogram of one sound; give just one");

        Correlogram? drawn = null;
        var results = terminal.Each(
            named, sound => sound.Name, sound => Pitch.Of(drawn = Correlogram.Of(sound.Open(), settings), rule, range));
        if (results.Count == 0)
            return;

        double a4Hz = sounds.Notes.Pitch.A4Hz(parsed);
        using (var rows = terminal.Rows(
            new("sound"), new("frequency_hz", "F2"), new("note"), new("cents", "+0.0;-0.0;0.0"), new("strength", "F2")))
        {
            foreach (var (sound, pitch) in results)
            {
                (Note Note, double Cents)? nearest = pitch.FrequencyHz is { } hz ? Note.Nearest(hz, a4Hz) : null;
                rows.Add(sound.Name, pitch.FrequencyHz, nearest?.Note.ToString(), nearest?.Cents, pitch.Strength);
            }
        }

        terminal.Explain(Invariant(
            $"Cents are from the equal-tempered note, with A4 at {a4Hz} Hz. Strength runs from 0 (noise) to 1 (periodic)."));
        foreach (var (sound, _) in results.Where(result => result.Result.FrequencyHz is null))
            terminal.Say(Invariant($"{sound.Name}: no pitch from {range.LowHz} to {range.HighHz} Hz"));
        if (picture is not null)
            Draw(drawn!, results[0].Result, named[0].Name, picture);
    }

    private static void Draw(Correlogram correlogram, Pitch pitch, string name, string path) =>
        EarFigures.Correlogram(correlogram, pitch, name).Save(path);
}
