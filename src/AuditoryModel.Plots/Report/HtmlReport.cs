using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AuditoryModel.IO;

namespace AuditoryModel.Plots;

/// <summary>One HTML file to look at and listen to. It needs no server and no network.</summary>
public sealed partial class HtmlReport
{
    private readonly Dictionary<string, string> parts;

    private HtmlReport(string kind, string title, string subtitle, JsonObject data, IEnumerable<Model> models)
    {
        data["glossary"] = ReportJson.Array(models.DistinctBy(model => model.Info.Id).Select(ReportJson.Model));
        parts = new()
        {
            ["title"] = WebUtility.HtmlEncode(title),
            ["subtitle"] = WebUtility.HtmlEncode(subtitle),
            ["version"] = typeof(Model).Assembly.GetName().Version!.ToString(3),
            ["style"] = Resource("style.css"),
            ["body"] = Resource($"{kind}.html"),
            ["script"] = Import().Replace(string.Join('\n', ScriptsOf(kind).Select(Resource)), ""),

            // The default encoder escapes <, so no name can end the script element.
            ["data"] = data.ToJsonString(),
        };
    }

    /// <summary>
    /// The models' curves over a swept dyad. Pointing at an interval plays it and shows its values and beat spectrum.
    /// </summary>
    /// <exception cref="BadInputException">The sweep has more than 2500 steps, or its timbre has no partials to play.</exception>
    public static HtmlReport Intervals(Sweep sweep, IReadOnlyList<Model> models) => new(
        "intervals",
        Invariant($"Intervals from {sweep.BaseHz:0.##} Hz"),
        $"Two {sweep.Timbre} tones, {Describe(sweep.Level)}.",
        IntervalData.Of(sweep, models),
        models);

    /// <summary>
    /// A piece's notes, its chords and each model's steps under a cursor. The page plays the notes in the harmony's timbre.
    /// </summary>
    /// <exception cref="BadInputException">The piece has no notes, or the timbre has no partials to play.</exception>
    public static HtmlReport Score(Harmony harmony, string title) => new(
        "score",
        title,
        $"Played and measured in the {harmony.Settings.Timbre} timbre, {Describe(harmony.Settings.Level)}.",
        PieceData.OfScore(harmony),
        harmony.Settings.Models);

    /// <summary>
    /// Each sound's cochleagram, tracks, notes and chords under a playhead, beside a table of models for the whole sounds.
    /// </summary>
    /// <param name="sounds">The sounds, ten minutes at most in all, since the page holds their audio.</param>
    /// <param name="tableModels">The models of the table.</param>
    /// <param name="tracks">What is drawn over time.</param>
    /// <exception cref="BadInputException">A sound is silent or too short, or together they are too long.</exception>
    public static HtmlReport Recordings(
        IReadOnlyList<(string Name, Sound Sound)> sounds, IReadOnlyList<Model> tableModels, TrackSettings tracks) =>
        Recordings(sounds, tableModels, tracks, new() { Models = tracks.Models });

    /// <summary>The page of recordings, with settings of your own for measuring their chords.</summary>
    /// <exception cref="BadInputException">A sound is silent or too short, or together they are too long.</exception>
    public static HtmlReport Recordings(
        IReadOnlyList<(string Name, Sound Sound)> sounds, IReadOnlyList<Model> tableModels, TrackSettings tracks,
        HarmonySettings chords)
    {
        ArgumentOutOfRangeException.ThrowIfZero(sounds.Count);
        return new(
            "recordings",
            sounds.Count == 1 ? sounds[0].Name : Invariant($"{sounds.Count} sounds"),
            $"Measured {Describe(sounds[0].Sound.Level)}. Press play, or drag along a chart.",
            RecordingData.Of(sounds, tableModels, tracks, chords),
            [.. tableModels, .. tracks.Models, .. chords.Models]);
    }

    /// <summary>
    /// Returns a sound that the page of recordings can show, so that a caller can leave out those that it cannot.
    /// </summary>
    /// <exception cref="BadInputException">The sound is silent, too short or too long.</exception>
    public static Sound Check(Sound sound)
    {
        if (!sound.Signal.IsWithin(RecordingData.MostSeconds))
            throw RecordingData.TooLong();

        // These refuse what a track and the table's most demanding model would.
        Track.Of(sound);
        Models.SensoryConsonance.Measure(sound);
        return sound;
    }

    /// <summary>Writes the page.</summary>
    public void Save(string path) => OutputFile.WriteText(path, writer =>
    {
        // The template is cut once, so a name that looks like a placeholder is not filled in.
        foreach (var (index, piece) in Placeholder().Split(Resource("page.html")).Index())
            writer.Write(index % 2 == 0 ? piece : parts[piece]);
    });

    private static string Describe(Level level) => level.IsFullScale
        ? Invariant($"as recorded, with a full-scale sine at {level.Db} dB SPL")
        : Invariant($"at {level.Db} dB SPL");

    /// <summary>The modules in the order of their imports, since the page joins them into one.</summary>
    private static string[] ScriptsOf(string kind) => kind == "intervals"
        ? ["dom.js", "chart.js", "data.js", "intervals.js"]
        : ["dom.js", "chart.js", "piece-charts.js", "piece.js", "recorded-piece.js", "synthesiser.js", "data.js", $"{kind}.js"];

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n").TrimEnd();
    }

    [GeneratedRegex(@"\{\{(\w+)\}\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex("^import .*\n", RegexOptions.Multiline)]
    private static partial Regex Import();
}
