using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>The settings of the triad index.</summary>
/// <param name="keyChoice">Where the options that choose keys are offered.</param>
internal sealed class IndexOptions(Presence keyChoice = Presence.Optional)
{
    private readonly TextOption midi =
        new("midi", "FILE", "Weigh by the chords that sound in this score: MIDI, MusicXML or kern") { Presence = keyChoice };
    private readonly TextOption chords = new("chord-weights", "W,…", "Seven weights, for the triads I to vii");
    private readonly TextOption keys =
        new("key-weights", "W,…", "Twelve weights, for the keys in fifths from C") { Presence = keyChoice };
    private readonly TextOption model = new("model", "ID", "The model", "vassilakis");
    private readonly TextOption timbre = NoteOptions.TimbreOption("harmonics:5,ratio=0.9");
    private readonly NumberOption bass = new("bass", "HZ", "The frequency to which every chord's bass is moved", 263);

    public Option[] All => [midi, keys, chords, model, timbre, bass];

    public static string Describe(TriadIndex index) =>
        $"The index is {index.Model} on {index.Timbre} tones; "
        + $"{(index.Model.Info.HigherIs == Direction.Consonant ? "higher" : "lower")} is more consonant.";

    public string[] Files() => [midi.Given ?? "", timbre.Given ?? ""];

    public TriadIndex Read()
    {
        double[]? chordWeights = Weights(chords);
        double[]? keyWeights = Weights(keys);
        return new()
        {
            Model = Models.Find(model.Value),
            Timbre = timbre.Given is { } name ? TimbreFile.Resolve(name) : new TriadIndex().Timbre,
            BassHz = bass.Value,
            Repertoire = midi.Given is not { } piece
                ? Repertoire.OfKeys(chordWeights ?? Repertoire.PopularChords, keyWeights ?? Repertoire.PopularKeys)
                : (chordWeights ?? keyWeights) is null ? BadInputException.About(piece, () => MidiPiece.Read(piece))
                : throw new BadInputException(
                    "--midi takes its weights from the piece; leave out --chord-weights and --key-weights"),
        };
    }

    private static double[]? Weights(TextOption option) => option.Given?
        .Split([',', ' ', ':', ';'], StringSplitOptions.RemoveEmptyEntries)
        .Select(word => NumberOption.Parse(word) ?? throw new BadInputException($"--{option.Name}: '{word}' is not a number"))
        .ToArray();
}
