using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

/// <summary>How written notes sound: their timbre and their tuning.</summary>
internal sealed class NoteOptions(string defaultTimbre = "saw")
{
    private readonly Option<string?> timbre = TimbreOption(defaultTimbre);
    private readonly Option<string?> tuning =
        new("--tuning") { Description = $"For note names: {TuningArgument.Forms}", HelpName = "TUNING" };
    private readonly ChoiceOption<NoteNames> names = new(
        "--note-names", "In German, Es, As and B are flats", ("english", NoteNames.English), ("german", NoteNames.German));
    private SoundTableOptions? options;
    private Keyboard? keyboard;

    public PitchOptions Pitch { get; } = new();

    public Symbol[] Symbols => [timbre, .. PitchSymbols];

    /// <summary>The options that decide a note's frequency.</summary>
    public Symbol[] PitchSymbols => [tuning, .. Pitch.Symbols, names];

    /// <summary>The options that only notes can use. <c>--a4</c> also names measured pitches.</summary>
    public Symbol[] ForNotesAlone => [timbre, tuning, Pitch.MapOption, names];

    public static Option<string?> TimbreOption(string standard) => new("--timbre")
    {
        Description = "sine, saw, harmonics:N[,rolloff=DB|ratio=R][,octave=R][,from=N], piano, string[:speed=M/S], am:HZ, "
            + $"comb-noise, a CSV of ratio,amplitude, or a recorded note (default {standard})",
        HelpName = "TIMBRE",
    };

    /// <summary>What may be the paths of files that are read.</summary>
    public string[] Files(ParseResult parsed) =>
        [parsed.GetValue(timbre) ?? "", parsed.GetValue(tuning) ?? "", Pitch.MapFile(parsed) ?? ""];

    /// <summary>Reads any files once, however often it is called.</summary>
    public SoundTableOptions Read(ParseResult parsed)
    {
        if (options is not null)
            return options;
        if ((parsed.GetValue(tuning) ?? (Pitch.MapFile(parsed) is null ? null : "equal")) is { } name)
            keyboard = Pitch.Keyboard(parsed, BadInputException.About(name, () => ScalaFile.Resolve(name)));
        double scale = Pitch.A4Hz(parsed) / 440;
        return options = new()
        {
            Timbre = TimbreFile.Resolve(parsed.GetValue(timbre) ?? defaultTimbre),
            Tuning = keyboard is null ? note => note.EqualTemperedHz * scale : keyboard.Hz,
            NoteNames = names.Read(parsed),
        };
    }

    public Chord Chord(ParseResult parsed, string text) =>
        AuditoryModel.Chord.Parse(text, Read(parsed).Tuning, Read(parsed).NoteNames);

    /// <summary>What decides how notes sound. A file is known by its content.</summary>
    public Dictionary<string, string> Settings(ParseResult parsed)
    {
        var settings = new Dictionary<string, string>
        {
            ["timbre"] = Identify(parsed.GetValue(timbre) ?? defaultTimbre),
            ["tuning"] = Identify(parsed.GetValue(tuning) ?? "equal"),
            ["kbm"] = Identify(Pitch.MapFile(parsed) ?? "none"),
            ["a4"] = Invariant($"{Pitch.A4Hz(parsed)}"),
        };

        // The default is left out, so that a batch stored without this setting still resumes.
        if (names.Read(parsed) == NoteNames.German)
            settings["note-names"] = "german";
        return settings;
    }

    public string Describe(ParseResult parsed)
    {
        string sound =
            $"Notes have the {Read(parsed).Timbre} timbre (--timbre), in {keyboard?.Tuning.Name ?? "equal temperament"}";
        return Pitch.MapFile(parsed) is { } map ? $"{sound} through {map}."
            : keyboard is { FollowsSpelling: false, Tuning.Notes: not 12 }
                ? Invariant($"{sound}, one degree per piano key, with A4 at {Pitch.A4Hz(parsed)} Hz.")
            : Invariant($"{sound} with A4 at {Pitch.A4Hz(parsed)} Hz.");
    }

    private static string Identify(string name) =>
        File.Exists(name) ? $"{Path.GetFileName(name)} (sha256 {Corpus.Digest(name)})" : name;
}
