using System.Globalization;
using AuditoryModel.IO;

namespace AuditoryModel.Fitting;

/// <summary>The labelled recordings. Odd sentences choose the constants, and even ones are kept to judge them.</summary>
internal sealed class PitchData(string folder)
{
    /// <summary>How far white noise lies below the speech; the first is none.</summary>
    public static IReadOnlyList<double> NoisesDb { get; } = [double.PositiveInfinity, 10, 0];

    public LabelledRecording Song { get; } = LabelledRecording.Read(
        Path.Combine(folder, "other", "vocadito_1.wav"), Path.Combine(folder, "other", "vocadito_1_f0.csv"));

    /// <summary>The first 1.5 s of some piano notes, labelled with their names from 0.1 s on.</summary>
    public LabelledRecording[] Piano() =>
    [
        .. from name in "C2 C3 C4 F4 Gs4 B4 C6 C7".Split(' ')
           let sound = AudioFile.Read(Path.Combine(folder, "piano", name + ".wav"), new() { EndSeconds = 1.5 })
           let hz = Chord.Parse(name).FrequenciesHz[0]
           select new LabelledRecording(name, sound.Signal, [.. Enumerable.Range(10, 130).Select(frame => (0.01 * frame, hz))]),
    ];

    public LabelledRecording[] Speech(bool heldOut, double noiseDb) =>
    [
        .. from file in Directory.GetFiles(Path.Combine(folder, "speech"), "*.flac").Order().Index()
           let sentence = int.Parse(Path.GetFileNameWithoutExtension(file.Item)[2..], CultureInfo.InvariantCulture)
           where sentence % 2 == 0 == heldOut
           select LabelledRecording.Read(file.Item, Path.ChangeExtension(file.Item, ".csv")).WithNoise(noiseDb, file.Index),
    ];

    public static PitchScore Score(
        LabelledRecording[] recordings, PitchConstants constants, double hopSeconds = LabelledRecording.HopSeconds) =>
        PitchScore.Of(Cores.Map(recordings, recording => recording.Tracked(constants, hopSeconds)).SelectMany(pairs => pairs));
}
