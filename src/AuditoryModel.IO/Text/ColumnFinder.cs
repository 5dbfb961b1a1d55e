namespace AuditoryModel.IO;

/// <summary>Decides which column of a table holds what: those that the user names, and else those with a usual name.</summary>
internal sealed class ColumnFinder(TextTable table, TableColumns chosen, Action<string>? onNote)
{
    private static readonly string[] Ids = ["id", "stimulus_id", "sound_id", "stim_id", "name", "label", "chord_name", "item"];
    private static readonly string[] Files =
    [
        "file", "filename", "file_name", "path", "filepath", "file_path", "audio", "audio_file", "sound_file",
        "stimulus_file", "wav",
    ];

    private static readonly string[] Chords = ["chord", "chords", "chord_symbol", "notes", "pitches", "tones"];
    private static readonly string[] Midis = ["midi", "midi_notes", "midi_pitches", "midi_keys"];

    /// <summary>These hold names, files or chords, as the experimenter chose.</summary>
    private static readonly string[] Stimuli = ["stimulus", "stimuli", "stim", "sound"];

    private static readonly string[] Ratings =
    [
        "rating", "mean_rating", "rating_mean", "average_rating", "avg_rating", "ratings", "consonance", "mean_consonance",
        "consonance_rating", "pleasantness", "mean_pleasantness", "pleasantness_rating", "response", "score", "mean",
    ];

    private static readonly string[] Dissonances = ["dissonance", "mean_dissonance", "dissonance_rating"];
    private static readonly string[] Listeners =
        ["listener", "listener_id", "participant", "participant_id", "subject", "subject_id", "subj", "rater", "rater_id"];

    private static readonly string[] Sounds = [.. Files, .. Chords, .. Midis, .. Stimuli];
    private static readonly HashSet<string> Usual = [.. Sounds, .. Ids, .. Ratings, .. Dissonances, .. Listeners];
    private readonly List<string> guesses = [];

    /// <summary>Whether a header has the standard names. Its other columns are then never taken for sounds.</summary>
    public static bool IsStandard(string[] names) => names.Contains("id") && names.Any(IsStandardSound);

    /// <summary>How much a row looks like the header of a sound table, since a title too can be "Chords".</summary>
    public static int HeaderScore(string[] names, TableColumns chosen)
    {
        if (IsStandard(names))
            return TextTable.CertainHeader;
        int named = names.Intersect(chosen.Named).Count();
        string[] keys = Array.ConvertAll(names, Key);
        return named > 0 || keys.Any(Sounds.Contains)
            ? 4 * named + 2 * keys.Distinct().Count(Usual.Contains) + (names.Any(IsStandardSound) ? 1 : 0)
            : 0;
    }

    public static bool IsRating(string name) => Ratings.Contains(Key(name)) || Dissonances.Contains(Key(name));

    public TableColumns ForSounds()
    {
        bool guessSounds = !IsStandard(table.Header) && !chosen.NamesSound;
        bool namesNotes = (chosen.Chord ?? chosen.Midi) is not null;
        var found = WithRatings() with
        {
            File = Named(chosen.File) ?? (namesNotes ? null : Find(Files, guessSounds)),
            Chord = Named(chosen.Chord) ?? (namesNotes ? null : Find(Chords, guessSounds && !table.Header.Any(IsStandardSound))),
            Midi = Named(chosen.Midi) ?? (namesNotes ? null : Find(Midis, guessSounds)),
            Timbre = Named(chosen.Timbre) ?? Find(["timbre"], guess: false),
            Listener = Named(chosen.Listener) ?? Find(Listeners, guess: true),
        };
        string? stimulus = Free.FirstOrDefault(name => Stimuli.Contains(Key(name)));
        if (guessSounds && stimulus is not null && found.File is null)
        {
            if (table.Rows.Any(row => IsFileName(row.Text(stimulus))) && !table.Header.Any(IsStandardSound))
                found = found with { File = Guess(stimulus, "file") };
            else if (!found.NamesSound)
                found = found with { Chord = Guess(stimulus, "chord") };
        }

        if (!found.NamesSound)
            throw new BadInputException("has no column of sounds; choose one with --file-column or --chord-column");
        string? spare = found.Named.Contains(stimulus) ? null : stimulus;
        found = found with { Id = Named(chosen.Id) ?? Find(Ids, guess: true) ?? Guess(spare, "id") };
        TellGuesses();
        return found;
    }

    public TableColumns ForProfile()
    {
        var found = WithRatings();
        TellGuesses();
        return found;
    }

    private IEnumerable<string> Free => table.Header.Except(chosen.Named);

    private static bool IsStandardSound(string name) => name is "file" or "chord" or "midi";

    private static bool IsFileName(string? cell) =>
        Path.GetExtension(cell) is { Length: >= 3 and <= 5 } ending && char.IsAsciiLetter(ending[1]);

    /// <summary>"Mean rating (1-7)" and "mean.rating" are both mean_rating.</summary>
    private static string Key(string name) => TextTable.Words(name.Split('(', '[')[0]);

    private TableColumns WithRatings()
    {
        var found = new TableColumns { Rating = Named(chosen.Rating), Dissonance = Named(chosen.Dissonance) };
        if (found.Named.Length == 0)
            found = new() { Rating = Find(Ratings, guess: false), Dissonance = Find(Dissonances, guess: false) };
        if (found is { Rating: not null, Dissonance: not null })
            throw new BadInputException($"has both '{found.Rating}' and '{found.Dissonance}'; keep one");
        if (found.Named.Length > 0)
            return found;

        // A column of words that happens to be called "score" must not stop a table whose ratings nobody asked for.
        string? guess = Candidates([.. Dissonances, .. Ratings]).FirstOrDefault(table.HoldsNumbers);
        return guess is not null && Dissonances.Contains(Key(guess))
            ? new() { Dissonance = Guess(guess, "dissonance") }
            : new() { Rating = Guess(guess, "rating") };
    }

    private string? Named(string? name)
    {
        if (name is null)
            return null;
        return table.Has(TextTable.Name(name))
            ? TextTable.Name(name)
            : throw new BadInputException($"has no column '{name}'; its columns are {string.Join(", ", table.Header.Take(30))}");
    }

    /// <summary>The first of the usual names is the standard one.</summary>
    private string? Find(string[] usual, bool guess)
    {
        if (Free.Contains(usual[0]))
            return usual[0];
        return guess ? Guess(Candidates(usual).FirstOrDefault(), usual[0]) : null;
    }

    private IEnumerable<string> Candidates(string[] usual) => Free
        .Where(name => usual.Contains(Key(name)) && table.Header.AsSpan().Count(name) == 1)
        .OrderBy(name => Array.IndexOf(usual, Key(name)));

    private string? Guess(string? name, string role)
    {
        if (name is not null)
            guesses.Add($"'{name}' as the {role} (--{role}-column)");
        return name;
    }

    private void TellGuesses()
    {
        if (guesses.Count > 0)
            onNote?.Invoke($"took {string.Join(", ", guesses)}");
    }
}
