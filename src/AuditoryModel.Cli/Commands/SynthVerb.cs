using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

internal sealed class SynthVerb() : Verb(
    "synth", "Writes a chord, or every row of a sound table, as audio",
    "auditory synth --chord \"A4 3/2\" --duration 2 -o fifth.wav")
{
    /// <summary>-3 dB, which leaves room for the overshoot of resampling and of lossy coding.</summary>
    private const double Peak = 0.7079;

    private readonly Argument<string?> table = new("table") { Description = "A sound table", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string[]> chord = SoundOptions.ChordOption();
    private readonly NoteOptions notes = new();
    private readonly ColumnOptions columns = new();
    private readonly OutputOption output = new("FILE.wav|DIR", "The file, or for a table the folder");
    private readonly NumberOption duration = new("--duration", "S", "Length (default 1)");
    private readonly Option<int?> rate = new("--rate") { Description = "Sample rate (default 44100)", HelpName = "HZ" };
    private readonly Option<int?> bits = new("--bits") { Description = "16, 24 (default), or 32 for float", HelpName = "N" };

    protected override IEnumerable<Symbol> Symbols =>
        [table, chord, .. notes.Symbols, output, duration, rate, bits, .. columns.Symbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        var options = notes.Read(parsed) with { FromNotes = true };
        switch (parsed.GetValue(table), parsed.GetValue(chord) ?? [])
        {
            case (null, [var text]):
                Write(
                    output.Read(parsed, [".wav"], notes.Files(parsed)),
                    BadInputException.About(text, () => notes.Chord(parsed, text)), options.Timbre);
                break;
            case ({ } path, []):
                options = columns.Apply(options, parsed, terminal, path);
                var rows = BadInputException.About(path, () => SoundTable.Read(path, options));
                var asRecorded = SoundTable.Read(path, options with { FromNotes = false, OnWarning = null, OnNote = null });
                string[] recordings = [.. notes.Files(parsed), .. asRecorded.Select(row => row.File).OfType<string>()];
                if (rows.GroupBy(FileName, StringComparer.OrdinalIgnoreCase)
                    .FirstOrDefault(same => same.Count() > 1) is { } clash)
                {
                    throw new BadInputException(
                        $"{path}: '{clash.First().Id}' and '{clash.Last().Id}' would share the file {clash.Key}; rename one");
                }

                string folder = parsed.GetRequiredValue(output);
                if (folder.EndsWith(".wav", StringComparison.OrdinalIgnoreCase) && !Directory.Exists(folder))
                    throw new BadInputException($"{folder}: a table gives one file for each row, so name a folder");
                Directory.CreateDirectory(folder.Length > 0 ? folder : ".");
                terminal.Each(rows, row => $"{path}: {row.Id}", row =>
                {
                    string file = Path.Combine(folder, FileName(row));
                    OutputFile.Check(file, recordings);
                    Write(file, row.Chord, row.Timbre);
                    return file;
                });
                break;
            default:
                throw new BadInputException(
                    "give one --chord or one sound table, as in: auditory synth --chord \"A4 3/2\" -o fifth.wav");
        }

        void Write(string path, Chord tones, Timbre timbre)
        {
            int sampleRate = parsed.GetValue(rate) ?? 44_100;
            double hz = tones.FrequenciesHz.Max();

            // The library refuses this too, but cannot name the option.
            if (sampleRate >= Limits.MinSampleRate && 2 * hz >= sampleRate)
                throw new BadInputException(Invariant($"a tone of {hz:0.#} Hz needs a --rate above {2 * hz:0} Hz"));
            var sound = Sound.Of(tones, timbre, parsed.GetValue(duration) ?? 1, sampleRate);
            AudioFile.WriteWav(path, sound.Signal.Normalise(Peak), parsed.GetValue(bits) ?? 24);
        }
    }

    /// <summary>An id is only a name: it cannot lead out of the folder.</summary>
    private static string FileName(SoundRow row) =>
        string.Concat(row.Id.Select(c => char.IsControl(c) || "/\\:*?\"<>|".Contains(c) ? '_' : c)).TrimStart('.') + ".wav";
}
