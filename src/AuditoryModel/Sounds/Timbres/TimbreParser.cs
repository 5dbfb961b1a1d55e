using System.Globalization;

namespace AuditoryModel;

/// <summary>The grammar of <see cref="Timbre.Parse"/>: <c>name[:number][,setting=number]…</c>.</summary>
internal static class TimbreParser
{
    private const string Known =
        "sine, saw, harmonics:N, piano, string, am:HZ, comb-noise, or the path of a CSV or a recorded note";

    public static Timbre Parse(string text)
    {
        // Messages quote the text, and must stay on one line.
        text = text.ReplaceLineEndings(" ");
        string[] words = text.ToLowerInvariant().Split([':', ','], StringSplitOptions.TrimEntries);
        var settings = words[1..].ToList();
        var timbre = words[0] switch
        {
            "sine" => Timbre.Sine,
            "saw" or "sawtooth" => Take("from") is { } from ? new HarmonicTimbre(text, null, from: Whole(from)) : Timbre.Saw,
            "harmonics" => Timbre.Harmonics(
                Whole(First("harmonics:10")), Take("rolloff"), Take("ratio"), Take("octave") ?? 2, Whole(Take("from") ?? 1)),
            "piano" => Timbre.Piano,
            "string" => Strike(new()).ToTimbre(),
            "am" => Timbre.AmplitudeModulated(First("am:70"), Take("depth") ?? 1),
            "comb-noise" => Timbre.CombNoise,
            _ => throw new BadInputException($"'{text}' is not a timbre; use {Known}"),
        };
        return settings.Count == 0
            ? timbre
            : throw Bad($"'{settings[0]}' is not one of its settings; write them as in harmonics:10,rolloff=3.5");

        StruckString Strike(StruckString standard) => new()
        {
            HammerMetresPerSecond = Take("speed") ?? standard.HammerMetresPerSecond,
            StrikePosition = Take("position") ?? standard.StrikePosition,
        };

        double First(string example) => Take("") ?? throw Bad($"it needs a number, as in {example}");

        // The empty name takes the number that follows the colon.
        double? Take(string name)
        {
            int index = settings.FindIndex(
                setting => setting[..Math.Max(0, setting.IndexOf('=', StringComparison.Ordinal))].Trim() == name);
            if (index < 0 || (name.Length == 0 && index > 0))
                return null;
            string value = settings[index][(settings[index].IndexOf('=', StringComparison.Ordinal) + 1)..];
            settings.RemoveAt(index);
            return double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? number
                : throw Bad($"'{value}' is not a number");
        }

        int Whole(double value) => double.IsInteger(value) ? (int)value : throw Bad(Invariant($"{value} is not a whole number"));

        BadInputException Bad(string cause) => new($"timbre '{text}': {cause}");
    }
}
