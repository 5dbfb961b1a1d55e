using System.Text.Json.Nodes;
using AuditoryModel.IO;

namespace AuditoryModel.Plots;

/// <summary>The numbers, pictures and audio behind the page of recordings.</summary>
internal static class RecordingData
{
    // The page holds the audio as 16-bit WAV, at half the rate where it is long: 35 MB at the limit.
    public const double MostSeconds = 600;
    private const double FullRateSeconds = 120;

    public static BadInputException TooLong() =>
        new(Invariant($"a report holds at most {MostSeconds} s of audio in all; choose a part with --start and --end"));

    public static JsonObject Of(
        IReadOnlyList<(string Name, Sound Sound)> sounds, IReadOnlyList<Model> tableModels, TrackSettings tracks,
        HarmonySettings chords)
    {
        double seconds = 0;
        foreach (var (name, sound) in sounds)
        {
            seconds += BadInputException.About(
                name, () => sound.Signal.IsWithin(MostSeconds - seconds) ? sound.Seconds : throw TooLong());
        }

        int rate = seconds > FullRateSeconds ? 22_050 : 44_100;
        return new()
        {
            ["models"] = ReportJson.Array(tableModels.Select(ReportJson.Model)),
            ["sounds"] = ReportJson.Array(Cores.Map(sounds, one =>
                BadInputException.About(one.Name, () => Recording(one.Name, one.Sound, rate, tableModels, tracks, chords)))),
        };
    }

    private static JsonObject Recording(
        string name, Sound sound, int rate, IReadOnlyList<Model> tableModels, TrackSettings tracks, HarmonySettings chords)
    {
        var overview = new TrackOverview(Track.Of(sound, tracks), tracks, sound.Seconds);
        return new()
        {
            ["name"] = name,
            ["startSeconds"] = sound.Signal.StartSeconds,
            ["endSeconds"] = sound.Signal.StartSeconds + sound.Seconds,
            ["values"] = ReportJson.Numbers(Models.Measure(sound, tableModels)),
            ["seconds"] = ReportJson.Numbers(overview.Seconds, 3),
            ["faintNote"] = overview.FaintNote,
            ["tracks"] = ReportJson.Array(overview.Panels.Select(Panel)),
            ["picture"] = Picture(Cochleagram.Of(sound, EarFigures.CochleagramHop(sound), tracks.Cochlea)),
            ["piece"] = PieceData.Of(Harmony.Of(Piece.Of(sound), chords)),
            ["wav"] = Convert.ToBase64String(AudioFile.ToWav(sound.Signal.Resample(rate).Normalise(0.7), bits: 16)),
        };
    }

    private static JsonObject Panel(TrackPanel panel) => new()
    {
        ["name"] = panel.Name,
        ["note"] = panel.Note,
        ["values"] = ReportJson.Numbers(panel.Values, 4),
        ["range"] = ReportJson.Numbers([panel.Range.Low, panel.Range.High]),
        ["isLogarithmic"] = panel.IsPitch,
        ["ticks"] = ReportJson.Numbers(panel.Ticks()),
        ["strokes"] = ReportJson.Array(panel.Strokes().Select(stroke => new JsonObject
        {
            ["first"] = stroke.First,
            ["last"] = stroke.Last,
            ["isFaint"] = stroke.IsFaint,
        })),
    };

    public static JsonObject Picture(Cochleagram cochleagram)
    {
        var picture = new CochleagramPicture(cochleagram);
        var (low, high) = picture.RangeDb;
        return new()
        {
            ["uri"] = "data:image/png;base64," + Convert.ToBase64String(HeatPng.Of(picture.LevelsDb, low, high)),
            ["lowDb"] = low,
            ["highDb"] = high,
            ["channels"] = cochleagram.ChannelsHz.Count,
            ["ticks"] = ReportJson.Array(
                EarFigures.FrequencyTicks(cochleagram.ChannelsHz).Select(tick => ReportJson.Numbers([tick.Row, tick.Hz], 2))),
        };
    }
}
