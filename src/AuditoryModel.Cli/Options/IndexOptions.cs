using System.CommandLine;
using System.Globalization;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

/// <summary>The settings of the triad index.</summary>
internal sealed class IndexOptions
{
    private readonly Option<string?> midi =
        new("--midi") { Description = "Weigh by the chords that sound in this piece", HelpName = "FILE" };
    private readonly Option<string?> chords =
        new("--chord-weights") { Description = "Seven weights, for the triads I to vii", HelpName = "W,…" };
    private readonly Option<string?> keys =
        new("--key-weights") { Description = "Twelve weights, for the keys in fifths from C", HelpName = "W,…" };
    private readonly Option<string?> model = new("--model") { Description = "The model (default vassilakis)", HelpName = "ID" };
    private readonly Option<string?> timbre = NoteOptions.TimbreOption("harmonics:5,ratio=0.9");
    private readonly NumberOption bass = new("--bass", "HZ", "The frequency to which every chord's bass is moved (default 263)");

    /// <summary>The options that do not choose keys.</summary>
    public Symbol[] WithinKey => [chords, model, timbre, bass];

    public Symbol[] Symbols => [midi, keys, .. WithinKey];

    public static string Describe(TriadIndex index) =>
        $"The index is {index.Model} on {index.Timbre} tones; "
        + $"{(index.Model.Info.HigherIs == Direction.Consonant ? "higher" : "lower")} is more consonant.";

    public string[] Files(ParseResult parsed) => [parsed.GetValue(midi) ?? "", parsed.GetValue(timbre) ?? ""];

    public TriadIndex Read(ParseResult parsed)
    {
        double[]? chordWeights = Weights(parsed, chords), keyWeights = Weights(parsed, keys);
        var standard = new TriadIndex();
        return new()
        {
            Model = parsed.GetValue(model) is { } id ? Models.Find(id) : standard.Model,
            Timbre = parsed.GetValue(timbre) is { } name ? TimbreFile.Resolve(name) : standard.Timbre,
            BassHz = parsed.GetValue(bass) ?? standard.BassHz,
            Repertoire = parsed.GetValue(midi) is not { } piece
                ? Repertoire.OfKeys(chordWeights ?? Repertoire.PopularChords, keyWeights ?? Repertoire.PopularKeys)
                : (chordWeights ?? keyWeights) is null ? BadInputException.About(piece, () => MidiPiece.Read(piece))
                : throw new BadInputException(
                    "--midi takes its weights from the piece; leave out --chord-weights and --key-weights"),
        };
    }

    private static double[]? Weights(ParseResult parsed, Option<string?> option) => parsed.GetValue(option)?
        .Split([',', ' ', ':', ';'], StringSplitOptions.RemoveEmptyEntries)
        .Select(word => double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double weight)
            ? weight
            : throw new BadInputException($"{option.Name}: '{word}' is not a number"))
        .ToArray();
}
