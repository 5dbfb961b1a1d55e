using System.Text.Json.Nodes;

namespace AuditoryModel.Plots;

/// <summary>The notes, chords and values behind a page's picture of a piece.</summary>
internal static class PieceData
{
    /// <summary>Of each note, the strongest partials are played.</summary>
    private const int MostPartials = 40;

    public static JsonObject Of(Harmony harmony) => new()
    {
        ["notes"] = ReportJson.Array(harmony.Piece.Notes.Select(note => ReportJson.Numbers(
            [note.StartSeconds, note.EndSeconds, Key(note, harmony), note.FrequencyHz], 3))),
        ["barlines"] = ReportJson.Array(
            harmony.Piece.Barlines.Select(line => ReportJson.Numbers([line.Seconds, line.Measure], 3))),
        ["chords"] = ReportJson.Array(harmony.Chords.Select(Chord)),
        ["models"] = ReportJson.Array(harmony.Settings.Models.Select((_, model) => Steps(TrackPanel.OfChords(harmony, model)))),
    };

    /// <summary>With the partials of every pitch, from which the page makes the sound. Most pitches share theirs.</summary>
    public static JsonObject OfScore(Harmony harmony)
    {
        if (harmony.Chords.Count == 0)
            throw new BadInputException("has no notes to play");
        var timbre = harmony.Settings.Timbre;
        if (timbre == Timbre.CombNoise)
            throw new BadInputException($"a report plays partials, and {timbre} has none; choose another timbre");
        double[] pitchesHz = [.. harmony.Piece.Notes.Select(note => Math.Round(note.FrequencyHz, 3)).Distinct()];
        var spectra = Cores.Map(pitchesHz, hz => Partials(hz, timbre));
        return new()
        {
            ["piece"] = Of(harmony),
            ["spectra"] = ReportJson.Array(pitchesHz.Zip(spectra).GroupBy(pitch => pitch.Second.ToJsonString()).Select(alike =>
                new JsonObject
                {
                    ["pitchesHz"] = ReportJson.Numbers(alike.Select(pitch => pitch.First)),
                    ["partials"] = alike.First().Second,
                })),
        };
    }

    /// <summary>Each partial's ratio to the fundamental and its amplitude. Their power is 1 in all.</summary>
    public static JsonArray Partials(double hz, Timbre timbre)
    {
        try
        {
            var partials = Spectrum.Partials(Sound.Of(AuditoryModel.Chord.FromHz([hz]), timbre))
                .OrderByDescending(partial => partial.Amplitude).Take(MostPartials).ToList();
            double size = Math.Sqrt(partials.Sum(partial => partial.Amplitude * partial.Amplitude));
            return ReportJson.Array(
                partials.Select(partial => ReportJson.Numbers([partial.FrequencyHz / hz, partial.Amplitude / size])));
        }
        catch (BadInputException)
        {
            // A note beyond hearing is drawn and not played.
            return [];
        }
    }

    private static double Key(TimedNote note, Harmony harmony) =>
        69 + Cents.FromRatio(note.FrequencyHz / harmony.Settings.A4Hz) / 100;

    private static JsonObject Chord(TimedChord chord) => new()
    {
        ["start"] = Math.Round(chord.StartSeconds, 3),
        ["end"] = Math.Round(chord.EndSeconds, 3),
        ["name"] = chord.Name,
        ["notes"] = string.Join(' ', chord.NoteNames),
        ["hz"] = ReportJson.Numbers(chord.Notes.Select(note => note.FrequencyHz), 3),
        ["place"] = chord.Place is { } place
            ? Invariant($"measure {place.Measure}, beat {place.Beat:0.##}")
            : Invariant($"{chord.StartSeconds:0.00} to {chord.EndSeconds:0.00} s"),
    };

    private static JsonObject Steps(TrackPanel panel) => new()
    {
        ["name"] = panel.Name,
        ["note"] = panel.Note,
        ["values"] = ReportJson.Numbers(panel.Values),
        ["range"] = ReportJson.Numbers([panel.Range.Low, panel.Range.High]),
    };
}
