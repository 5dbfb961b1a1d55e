using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

/// <summary>A sound as the user named it. It is opened where its failure can be reported without stopping the others.</summary>
internal sealed record NamedSound(string Name, Func<Sound> Open);

/// <summary>The sounds named on the command line: files, then chords.</summary>
internal sealed class SoundOptions
{
    private readonly Argument<string[]> files =
        new("sound") { Description = "Audio files; - is standard input", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string[]> chords = ChordOption();
    private readonly NumberOption duration = new("--duration", "S", "Length of each --chord (default 1)");

    public NoteOptions Notes { get; } = new();

    public LevelOptions Level { get; } = new();

    public AudioOptions Audio { get; } = new();

    public Symbol[] Symbols => [files, chords, .. Notes.Symbols, duration, .. Level.Symbols, .. Audio.Symbols];

    /// <summary>The options that say how much of a sound there is.</summary>
    public Symbol[] Extent => [duration, .. Audio.Symbols];

    public static Option<string[]> ChordOption() => new("--chord")
    {
        Description = "Tones such as \"C4 E4 G4\", \"440 660\", Am7/G, 4:5:6, \"midi:60 64\", \"A4 3/2\" or \"A4 +700c\"; repeatable",
        HelpName = "TONES",
    };

    /// <summary>Every file that is read, and so must not be written.</summary>
    public string[] Files(ParseResult parsed) => [.. parsed.GetValue(files) ?? [], .. Notes.Files(parsed), Level.File(parsed)];

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(files) is { Length: > 0 } || Chords(parsed).Length > 0;

    public string[] Chords(ParseResult parsed) => parsed.GetValue(chords) ?? [];

    public List<NamedSound> Read(ParseResult parsed, Terminal terminal)
    {
        var level = Level.Read(parsed);
        var notes = Notes.Read(parsed);
        double seconds = parsed.GetValue(duration) ?? 1;
        if (parsed.GetValue(files)?.Count(file => file == "-") > 1)
            throw new BadInputException("standard input (-) can be read only once");
        if (Chords(parsed).Length == 0)
            terminal.Unused(parsed, "on audio files, only on --chord", [duration, .. Notes.ForNotesAlone]);
        else if (parsed.GetValue(files) is not { Length: > 0 } given)
            terminal.Unused(parsed, "on --chord, only on audio files", Audio.Symbols);
        else if (Array.Find(given, file => Note.TryParse(file, out _) && !Path.Exists(file)) is { } note)
            throw new BadInputException($"{note} is not a file; put a chord's tones in one pair of quotes: --chord \"C4 E4 G4\"");

        var sounds = new List<NamedSound>();
        foreach (string file in parsed.GetValue(files) ?? [])
        {
            var options = Audio.Read(parsed, terminal, file);
            sounds.Add(new(file, () =>
                (file == "-" ? AudioFile.FromStream(terminal.OpenInput(), options) : AudioFile.Read(file, options)).At(level)));
        }

        foreach (string chord in Chords(parsed))
            sounds.Add(new(chord, () => Sound.Of(Notes.Chord(parsed, chord), notes.Timbre, seconds).At(level)));
        return sounds.Count > 0
            ? sounds
            : throw new BadInputException("no sound was given; name an audio file, or use --chord \"C4 E4 G4\"");
    }

    public NamedSound ReadOne(ParseResult parsed, Terminal terminal) => Read(parsed, terminal) is [var sound]
        ? sound
        : throw new BadInputException($"'{Terminal.Path(parsed)}' takes one sound; put a chord's tones in one pair of quotes");

    /// <summary>What was assumed, for the foot of a table.</summary>
    public string[] Describe(ParseResult parsed)
    {
        string level = LevelOptions.Describe(Level.Read(parsed));
        if (Chords(parsed).Length == 0)
            return [level];
        return [level, Notes.Describe(parsed), .. Chords(parsed).Select(text => Spelling(text, parsed)).OfType<string>()];
    }

    /// <summary>The notes of a chord whose text does not list them.</summary>
    private string? Spelling(string text, ParseResult parsed)
    {
        // Warnings and refusals were given when the chord was measured.
        using var silence = Warnings.Listen(_ => { });
        try
        {
            var chord = Notes.Chord(parsed, text);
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
