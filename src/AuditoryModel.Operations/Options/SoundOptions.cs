using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>A sound as the user named it. It is opened where its failure can be reported without stopping the others.</summary>
internal sealed record NamedSound(string Name, Func<Sound> Open);

/// <summary>The sounds named in a call: samples, files, then chords.</summary>
internal sealed class SoundOptions
{
    private const string ArrayName = "the array";
    private readonly ListOption sounds = new("sound", "", "Audio files; - is standard input") { IsArgument = true };
    private readonly ListOption files =
        new("file", "FILE", "An audio file, even if its name could be a chord") { Presence = Presence.ProgramsOnly };
    private readonly ListOption chords = ChordOption();
    private readonly NumberOption duration = new("duration", "S", "Length of each --chord", 1);

    public SoundOptions() => Level = new(Audio);

    public NoteOptions Notes { get; } = new();

    public LevelOptions Level { get; }

    public AudioOptions Audio { get; } = new();

    public Option[] All => [sounds, files, chords, .. Notes.All, duration, .. Level.All, .. Audio.All];

    /// <summary>The options that say how much of a sound there is.</summary>
    public Option[] Extent => [duration, .. Audio.All];

    public static ListOption ChordOption() => new(
        "chord", "TONES",
        "Tones such as \"C4 E4 G4\", \"440 660\", Am7/G, 4:5:6, \"midi:60 64\", \"A4 3/2\" or \"A4 +700c\"; repeatable");

    /// <summary>Every file that is read, and so must not be written.</summary>
    public string[] Files() => [.. sounds.Given, .. files.Given, .. Notes.Files(), Level.File()];

    public bool IsGiven(Call call) => call.Samples is not null || sounds.IsGiven || files.IsGiven || chords.IsGiven;

    public List<NamedSound> Read(Call call)
    {
        var level = Level.Read();
        Notes.Read();
        Check(call);
        var named = new List<NamedSound>();
        if (call.Samples is { } samples)
        {
            var part = Audio.Read(call, ArrayName);
            named.Add(new(ArrayName, () => samples(part).At(level)));
        }

        foreach (string sound in sounds.Given)
            named.Add(call.IsFile(sound) ? OfFile(sound, level, call) : OfChord(sound, level));
        foreach (string file in files.Given)
            named.Add(OfFile(file, level, call));
        foreach (string chord in chords.Given)
            named.Add(OfChord(chord, level));
        return named.Count > 0
            ? named
            : throw new BadInputException("no sound was given; name an audio file, or use --chord \"C4 E4 G4\"");
    }

    public NamedSound ReadOne(Call call, string command) => Read(call) is [var sound]
        ? sound
        : throw new BadInputException($"'auditory {command}' takes one sound; put a chord's tones in one pair of quotes");

    /// <summary>What was assumed, for the foot of a table.</summary>
    public string[] Describe()
    {
        string level = LevelOptions.Describe(Level.Read());
        if (!chords.IsGiven)
            return [level];
        return [level, Notes.Describe(), .. chords.Given.Select(text => Spelling(text)).OfType<string>()];
    }

    private void Check(Call call)
    {
        var paths = sounds.Given.FindAll(call.IsFile);
        bool hasChords = chords.IsGiven || paths.Count < sounds.Given.Count;
        paths.AddRange(files.Given);
        if (paths.IndexOf("-") != paths.LastIndexOf("-"))
            throw new BadInputException("standard input (-) can be read only once");
        if (!hasChords)
            call.Unused("on audio files, only on --chord", [duration, .. Notes.ForNotesAlone]);
        else if (paths.Count == 0 && call.Samples is null)
            call.Unused("on --chord, only on audio files", Audio.All);
        else if (paths.Find(file => Note.TryParse(file, out _) && !Path.Exists(file)) is { } note)
            throw new BadInputException($"{note} is not a file; put a chord's tones in one pair of quotes: --chord \"C4 E4 G4\"");
    }

    private NamedSound OfFile(string path, Level level, Call call)
    {
        var part = Audio.Read(call, path);
        return new(
            path, () => (path == "-" ? AudioFile.FromStream(call.OpenInput(), part) : AudioFile.Read(path, part)).At(level));
    }

    private NamedSound OfChord(string text, Level level) =>
        new(text, () => Sound.Of(Notes.Chord(text), Notes.Read().Timbre, duration.Value).At(level));

    /// <summary>The notes of a chord whose text does not list them.</summary>
    private string? Spelling(string text)
    {
        // Warnings and refusals were given when the chord was measured.
        using var silence = Warnings.Listen(_ => { });
        try
        {
            var chord = Notes.Chord(text);
            if (chord.Notes.All(note => text.Contains($"{note}", StringComparison.OrdinalIgnoreCase)))
                return null;
            var tones = chord.Notes.Zip(chord.FrequenciesHz, (note, hz) => note?.ToString() ?? Invariant($"{hz:0.##}Hz"));
            return $"{text} is {string.Join(' ', tones)}.";
        }
        catch (BadInputException)
        {
            return null;
        }
    }
}
