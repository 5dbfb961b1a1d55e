using AuditoryModel.IO;

namespace AuditoryModel.Operations;

internal sealed class SynthCommand() : Operation(
    "Writes a chord, or every row of a sound table, as audio",
    "auditory synth --chord \"A4 3/2\" --duration 2 -o fifth.wav")
{
    /// <summary>-3 dB, which leaves room for the overshoot of resampling and of lossy coding.</summary>
    private const double Peak = 0.7079;

    private const string ShortExample = "auditory synth --chord \"A4 3/2\" -o fifth.wav";
    private readonly TableArgument table = new("table", "A sound table", Presence.Optional);
    private readonly ListOption chord = SoundOptions.ChordOption();
    private readonly NoteOptions notes = new();
    private readonly ColumnOptions columns = new();
    private readonly OutputOption output =
        new("FILE.wav|DIR", "The file, or for a table the folder") { Presence = Presence.RequiredInTerminal };
    private readonly NumberOption duration = new("duration", "S", "Length", 1);
    private readonly WholeOption rate = new("rate", "HZ", "Sample rate", 44100);
    private readonly WholeOption bits = new("bits", "N", "16, {0} (default), or 32 for float", 24);

    protected override Option[] Declared =>
        [.. table.All, chord, .. notes.All, output, duration, rate, bits, .. columns.All];

    protected override void Run(Call call)
    {
        var options = notes.Read() with { FromNotes = true };
        if (table.IsGiven && !chord.IsGiven)
            WriteTable(columns.Apply(options, call, table.Name), call);
        else if (!table.IsGiven && chord.Given is [var text])
            WriteChord(text, options.Timbre, call);
        else
            throw new BadInputException($"give one --chord or one sound table, as in: {ShortExample}");
    }

    private void WriteChord(string text, Timbre timbre, Call call)
    {
        string? path = output.IsGiven ? output.Read([".wav"], notes.Files()) : null;
        var signal = Render(BadInputException.About(text, () => notes.Chord(text)), timbre);
        if (path is not null)
        {
            AudioFile.WriteWav(path, signal, bits.Value);
            return;
        }

        call.Unused("without --output", bits);
        float[] samples = signal.ToArray();
        call.Matrix(samples.Length, 1, rate.Value)(samples);
    }

    private void WriteTable(SoundTableOptions options, Call call)
    {
        var rows = table.Rows(options);
        var asRecorded = table.Rows(options with { FromNotes = false, OnWarning = null, OnNote = null });
        string[] recordings = [.. notes.Files(), .. asRecorded.Select(row => row.File).OfType<string>()];
        if (rows.GroupBy(FileName, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw new BadInputException(
                $"{table.Name}: '{clash.First().Id}' and '{clash.Last().Id}' would share the file {clash.Key}; rename one");
        }

        string folder = SystemPath.Of(output.Value);
        if (folder.EndsWith(".wav", StringComparison.OrdinalIgnoreCase) && !Directory.Exists(folder))
            throw new BadInputException($"{folder}: a table gives one file for each row, so name a folder");
        Directory.CreateDirectory(folder.Length > 0 ? folder : ".");
        call.Each(rows, row => $"{table.Name}: {row.Id}", row =>
        {
            string file = Path.Combine(folder, FileName(row));
            OutputFile.Check(file, recordings);
            AudioFile.WriteWav(file, Render(row.Chord, row.Timbre), bits.Value);
            return file;
        });
    }

    private Signal Render(Chord tones, Timbre timbre)
    {
        double hz = tones.FrequenciesHz.Max();

        // The library refuses this too, but cannot name the option.
        if (rate.Value >= Limits.MinSampleRate && 2 * hz >= rate.Value)
            throw new BadInputException(Invariant($"a tone of {hz:0.#} Hz needs a --rate above {2 * hz:0} Hz"));
        return Sound.Of(tones, timbre, duration.Value, rate.Value).Signal.Normalise(Peak);
    }

    /// <summary>An id is only a name: it cannot lead out of the folder.</summary>
    private static string FileName(SoundRow row) =>
        string.Concat(row.Id.Select(c => char.IsControl(c) || "/\\:*?\"<>|".Contains(c) ? '_' : c)).TrimStart('.') + ".wav";
}
