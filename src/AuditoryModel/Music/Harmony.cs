namespace AuditoryModel;

/// <summary>A model's values over a piece, each weighted by how long its chord lasts.</summary>
/// <param name="Mean">Their mean; NaN if there are none.</param>
/// <param name="Spread">Their standard deviation.</param>
/// <param name="Chords">How many chords have a value.</param>
/// <param name="Seconds">How long those last in all.</param>
public readonly record struct HarmonySummary(double Mean, double Spread, int Chords, double Seconds);

/// <summary>A piece, chord by chord, with each model's value for each chord.</summary>
public sealed class Harmony
{
    private Harmony(Piece piece, HarmonySettings settings, IReadOnlyList<TimedChord> chords, bool isOnKeys)
    {
        IsOnKeys = isOnKeys;
        Piece = piece;
        Settings = settings;
        Chords = chords;
    }

    /// <summary>The piece.</summary>
    public Piece Piece { get; }

    /// <summary>How it was measured.</summary>
    public HarmonySettings Settings { get; }

    /// <summary>The chords in order. A single note counts as one, and a rest does not.</summary>
    public IReadOnlyList<TimedChord> Chords { get; }

    /// <summary>Whether heard notes were put on the keys for the models; see <see cref="Intonation"/>.</summary>
    public bool IsOnKeys { get; }

    /// <summary>
    /// Finds and measures the chords. In a recording, the models of sound listen to each chord's steady part, unless
    /// <see cref="HarmonySettings.FromNotes"/> is set.
    /// </summary>
    public static Harmony Of(Piece piece, HarmonySettings settings)
    {
        var keys = new HeardKeys(piece.Notes, settings.A4Hz);
        var chords = ChordSpans.Of(piece).ConvertAll(chord => Describe(chord, piece, keys));
        bool isOnKeys = piece.IsHeard && !settings.Models.All(Listens)
            && (settings.Intonation == Intonation.Auto ? keys.AreAimedAt : settings.Intonation == Intonation.Keys);
        var tuning = settings.Tuning ?? (note => note.EqualTemperedHz * (settings.A4Hz / 440));
        var played = ChordValues.OfNotes(
            chords.ConvertAll(FrequenciesHz), [.. settings.Models.Where(model => !Listens(model))], settings);
        var heard = ChordValues.OfRecording(chords, [.. settings.Models.Where(Listens)], piece.Recording);
        var measured = chords.Select((chord, c) => chord with { Values = Interleave(played[c], heard[c]) });
        return new(piece, settings, [.. measured], isOnKeys);

        bool Listens(Model model) => piece.Recording is not null && !settings.FromNotes && model.Input is not NotesInput;

        double[] FrequenciesHz(TimedChord chord) =>
            isOnKeys ? [.. chord.NoteNames.Distinct().Select(tuning)] : [.. chord.Notes.Select(note => note.FrequencyHz)];

        double?[] Interleave(double?[] ofNotes, double?[] ofSound)
        {
            int nextOfNotes = 0;
            int nextOfSound = 0;
            return [.. settings.Models.Select(model => Listens(model) ? ofSound[nextOfSound++] : ofNotes[nextOfNotes++])];
        }
    }

    /// <summary>One summary for each model.</summary>
    public IReadOnlyList<HarmonySummary> Summarise() => [.. Enumerable.Range(0, Settings.Models.Count).Select(Summarise)];

    /// <summary>Why a model has no value for any chord.</summary>
    internal static string Refusal(Model model) => model.Input is NotesInput ? $"needs {model.Needs}" : "needs longer chords";

    private static TimedChord Describe(TimedChord chord, Piece piece, HeardKeys keys)
    {
        Note[] names = [.. chord.Notes.Select(keys.Name)];
        return chord with
        {
            NoteNames = names,
            Name = chord.Notes.All(keys.IsOnKey) ? ChordNamer.Symbol(names) : null,
            Place = piece.PlaceAt(chord.StartSeconds),
        };
    }

    private HarmonySummary Summarise(int model)
    {
        var valued = Chords.Where(chord => chord.Values[model] is not null)
            .Select(chord => (Value: chord.Values[model]!.Value, chord.Seconds)).ToList();
        double seconds = valued.Sum(chord => chord.Seconds);

        // Summed about one of the values, equal values have a spread of exactly 0.
        double first = valued.FirstOrDefault().Value;
        double mean = first + valued.Sum(chord => chord.Seconds * (chord.Value - first)) / seconds;
        double variance = valued.Sum(chord => chord.Seconds * Math.Pow(chord.Value - mean, 2)) / seconds;
        return new(mean, Math.Sqrt(variance), valued.Count, seconds);
    }
}
