using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class PitchCommand()
    : Operation("The pitch of each steady sound", "auditory pitch --chord \"600 800 1000\" --timbre sine")
{
    private readonly SoundOptions sounds = new();
    private readonly CochleaOptions cochlea = new();
    private readonly PitchRangeOptions pitches = new(PitchRange.Whole);
    private readonly PlotOption plot = new("one sound's correlogram and its summary");
    private readonly SwitchOption firstMaximum =
        new("first-maximum", "Take the first maximum after lag 0, as the paper words it; often octaves too high");
    private (Correlogram Correlogram, Pitch Pitch, string Name)? found;

    protected override Option[] Declared =>
        [.. sounds.All, .. pitches.All, .. cochlea.All, firstMaximum, plot];

    public override Figure? Draw() =>
        found is var (correlogram, pitch, name) ? EarFigures.Correlogram(correlogram, pitch, name) : null;

    protected override void Run(Call call)
    {
        var settings = cochlea.Read(call);
        var rule = firstMaximum.IsOn ? PitchRule.FirstMaximum : PitchRule.Strongest;
        var range = pitches.Read();
        var named = sounds.Read(call);
        plot.Request(call, sounds.Files());
        if (plot.IsGiven && named.Count > 1)
            throw new BadInputException("--plot draws the correlogram of one sound; give just one");

        Correlogram? drawn = null;
        var results = call.Each(
            named, sound => sound.Label, sound => Pitch.Of(drawn = Correlogram.Of(sound.Open(), settings), rule, range));
        if (results.Count == 0)
            return;

        double a4Hz = sounds.Notes.Pitch.A4Hz();
        using (var rows = sounds.Rows(
            call, new("sound"), new("frequency_hz", "F2"), new("note"), new("cents", "+0.0;-0.0;0.0"), new("strength", "F2")))
        {
            foreach (var (sound, pitch) in results)
            {
                (Note Note, double Cents)? nearest = pitch.FrequencyHz is { } hz ? Note.Nearest(hz, a4Hz) : null;
                rows.Add(sound.Channel, sound.Name, pitch.FrequencyHz, nearest?.Note.ToString(), nearest?.Cents, pitch.Strength);
            }
        }

        call.Explain([
            Invariant($"Cents are from the equal-tempered note, with A4 at {a4Hz} Hz. ")
                + "Strength runs from 0 (noise) to 1 (periodic).",
            .. sounds.Audio.Describe(),
        ]);
        foreach (var (sound, _) in results.Where(result => result.Result.FrequencyHz is null))
            call.Remark(Invariant($"{sound.Label}: no pitch from {range.LowHz} to {range.HighHz} Hz"));
        found = (drawn!, results[0].Result, named[0].Name);
    }
}
