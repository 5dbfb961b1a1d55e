using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>A sound as the user named it. It is opened where its failure can be reported without stopping the others.</summary>
internal sealed record NamedSound(string Name, Func<Sound> Open)
{
    /// <summary>Set where each channel is measured apart.</summary>
    public int? Channel { get; init; }

    /// <summary>The file as a score; null if it is not one.</summary>
    public Func<Piece?> OpenScore { get; init; } = () => null;

    public string Label => ChannelRows.Label(Name, Channel);
}

/// <summary>The sounds named in a call: samples, files, then chords.</summary>
internal sealed class SoundOptions
{
    private const string ArrayName = "the array";
    private readonly bool takesScores;
    private readonly ListOption sounds;
    private readonly ListOption files =
        new("file", "FILE", "An audio file, even if its name could be a chord") { Presence = Presence.ProgramsOnly };
    private readonly ListOption chords = ChordOption();
    private readonly NumberOption duration = new("duration", "S", "Length of each --chord", 1);

    /// <summary>A command that takes scores opens its sounds through <see cref="PieceOptions"/>.</summary>
    public SoundOptions(bool takesScores = false)
    {
        this.takesScores = takesScores;
        string kinds = takesScores ? "A recording, or a score in MIDI, MusicXML or kern" : "Audio files";
        sounds = new("sound", "", $"{kinds}; - is standard input") { IsArgument = true };
        Level = new(Audio);
    }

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
            named.AddRange(OfRecording(ArrayName, _ => samples, call));
        foreach (string sound in sounds.Given)
            named.AddRange(call.IsFile(sound) ? OfFile(sound, call) : [OfChord(sound, level)]);
        foreach (string file in files.Given)
            named.AddRange(OfFile(file, call));
        foreach (string chord in chords.Given)
            named.Add(OfChord(chord, level));
        return named.Count > 0
            ? named
            : throw new BadInputException("no sound was given; name an audio file, or use --chord \"C4 E4 G4\"");
    }

    /// <summary>The one sound, or each of its channels.</summary>
    public List<NamedSound> ReadChannels(Call call, string command)
    {
        if (sounds.Given.Count + files.Given.Count + chords.Given.Count + (call.Samples is null ? 0 : 1) <= 1)
            return Read(call);
        string remedy = command == "chords" && sounds.Given.Count(InputFile.Exists) > 1
            ? "'auditory batch --chords' summarises a folder of them"
            : "put a chord's tones in one pair of quotes";
        throw new BadInputException($"'auditory {command}' takes one sound; {remedy}");
    }

    public NamedSound ReadOne(Call call, string command)
    {
        Audio.RequireOne($"'auditory {command}'");
        return ReadChannels(call, command)[0];
    }

    public ChannelRows Rows(Call call, params Column[] columns) => new(call.Rows, Audio.IsEach, columns);

    /// <summary>What was assumed, for the foot of a table.</summary>
    public string[] Describe()
    {
        string[] recordings = [Level.Describe(), .. Audio.Describe()];
        return chords.IsGiven ? [.. recordings, Notes.Describe(), .. chords.Given.Select(Spelling).OfType<string>()] : recordings;
    }

    private void Check(Call call)
    {
        var paths = sounds.Given.FindAll(call.IsFile);
        bool hasChords = chords.IsGiven || paths.Count < sounds.Given.Count;
        paths.AddRange(files.Given);
        if (paths.IndexOf("-") != paths.LastIndexOf("-"))
            throw new BadInputException("standard input (-) can be read only once");
        if (!hasChords)
            call.Unused("on audio files, only on --chord", takesScores ? [duration] : [duration, .. Notes.ForNotesAlone]);
        else if (paths.Count == 0 && call.Samples is null)
            call.Unused("on --chord, only on audio files", Audio.All);
        else if (paths.Find(file => Note.TryParse(file, out _) && !Path.Exists(file)) is { } note)
            throw new BadInputException($"{note} is not a file; put a chord's tones in one pair of quotes: --chord \"C4 E4 G4\"");
    }

    private NamedSound[] OfFile(string path, Call call) => OfRecording(
        path, raw => path == "-" ? AudioSource.OfStream(call.OpenInput(), raw) : AudioSource.OfFile(path, raw), call);

    private NamedSound[] OfRecording(string name, Func<RawPcm?, AudioSource> open, Call call)
    {
        var part = Audio.Read(call, name);
        var source = new Lazy<AudioSource>(() => open(part.Raw));
        var whole = new NamedSound(name, () => Audio.Noting(source.Value.Read(part)).At(Level.Read()))
        {
            OpenScore = () => source.Value.ReadScore(),
        };
        if (!Audio.IsEach)
            return [whole];
        try
        {
            return [.. source.Value.ReadEach(part).Select((sound, index) =>
                new NamedSound(name, () => sound.At(Level.Read(index + 1))) { Channel = index + 1 })];
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            // It fails again where its failure can be reported, unless it is a score.
            return [whole];
        }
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
