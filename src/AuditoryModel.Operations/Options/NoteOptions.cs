using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>How written notes sound: their timbre and their tuning.</summary>
internal sealed class NoteOptions
{
    private readonly TextOption timbre = TimbreOption("saw");
    private readonly TextOption tuning = new("tuning", "TUNING", $"For note names: {TuningArgument.Forms}");
    private readonly ChoiceOption<NoteNames> names = new(
        "note-names", "In German, Es, As and B are flats", ("english", NoteNames.English), ("german", NoteNames.German));
    private SoundTableOptions? options;
    private Keyboard? keyboard;

    public PitchOptions Pitch { get; } = new();

    public Option[] All => [timbre, .. ForFrequency];

    /// <summary>The options that decide a note's frequency.</summary>
    public Option[] ForFrequency => [tuning, .. Pitch.All, names];

    /// <summary>The options that only notes can use. <c>--a4</c> also names measured pitches.</summary>
    public Option[] ForNotesAlone => [timbre, tuning, Pitch.MapOption, names];

    public Option[] ForTuning => [tuning, Pitch.MapOption];

    public Option[] ForTimbre => [timbre];

    public Option[] ForText => [names];

    public static TextOption TimbreOption(string standard) => new(
        "timbre", "TIMBRE",
        "sine, saw, harmonics:N[,rolloff=DB|ratio=R][,octave=R][,from=N], piano, string[:speed=M/S], am:HZ, "
            + "comb-noise, a CSV of ratio,amplitude, or a recorded note",
        standard);

    /// <summary>What may be the paths of files that are read.</summary>
    public string[] Files() =>
        [timbre.Given ?? "", tuning.Given ?? "", Pitch.MapFile() ?? ""];

    /// <summary>Reads any files once, however often it is called.</summary>
    public SoundTableOptions Read()
    {
        if (options is not null)
            return options;
        if ((tuning.Given ?? (Pitch.MapFile() is null ? null : "equal")) is { } name)
            keyboard = Pitch.Keyboard(BadInputException.About(name, () => ScalaFile.Resolve(name)));
        double scale = Pitch.A4Hz() / 440;
        return options = new()
        {
            Timbre = TimbreFile.Resolve(timbre.Value),
            Tuning = keyboard is null ? note => note.EqualTemperedHz * scale : keyboard.Hz,
            NoteNames = names.Read(),
        };
    }

    public Chord Chord(string text) =>
        AuditoryModel.Chord.Parse(text, Read().Tuning, Read().NoteNames);

    /// <summary>What decides how notes sound. A file is known by its content.</summary>
    public Dictionary<string, string> Settings()
    {
        // A pipe is read before it is looked at, since closing it would turn its writer away.
        Read();
        var settings = new Dictionary<string, string>
        {
            ["timbre"] = Identify(timbre.Value),
            ["tuning"] = Identify(tuning.Given ?? "equal"),
            ["kbm"] = Identify(Pitch.MapFile() ?? "none"),
            ["a4"] = Invariant($"{Pitch.A4Hz(keyboard?.Tuning)}"),
        };

        // The default is left out, so that a batch stored without this setting still resumes.
        if (names.Read() == NoteNames.German)
            settings["note-names"] = "german";
        return settings;
    }

    public string Describe()
    {
        string sound =
            $"Notes have the {Read().Timbre} timbre (--timbre), in {keyboard?.Tuning.Name ?? "equal temperament"}";
        return Pitch.MapFile() is { } map ? $"{sound} through {map}."
            : keyboard?.Tuning.KeysHz is not null ? Invariant($"{sound} with A4 at {keyboard.KeyHz(69):0.###} Hz.")
            : keyboard is { FollowsSpelling: false, Tuning.Notes: not 12 }
                ? Invariant($"{sound}, one degree per piano key, with A4 at {Pitch.A4Hz()} Hz.")
            : Invariant($"{sound} with A4 at {Pitch.A4Hz()} Hz.");
    }

    /// <summary>A pipe cannot be read again for its digest, and so matches no other run's.</summary>
    private static string Identify(string name) =>
        InputFile.IsPipe(name) ? $"a pipe ({Guid.NewGuid():N})"
        : InputFile.Exists(name) ? $"{Path.GetFileName(name)} (sha256 {Corpus.Digest(name)})"
        : name;
}
