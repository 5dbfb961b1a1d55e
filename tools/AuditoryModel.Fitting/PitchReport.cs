namespace AuditoryModel.Fitting;

/// <summary>Prints our tracker beside Praat and aubio, as in docs/validation.md.</summary>
internal static class PitchReport
{
    public static void Print(PitchData data)
    {
        Console.WriteLine("| Recordings | Ours | Praat | aubio |\n|---|--:|--:|--:|");
        foreach (bool heldOut in (bool[])[true, false])
        {
            foreach (double db in PitchData.NoisesDb)
            {
                string noise = double.IsFinite(db) ? Invariant($"noise at {db} dB") : "clean";
                Row($"Speech, {(heldOut ? "held out" : "fitted")}, {noise}", data.Speech(heldOut, db));
            }
        }

        Row("Song, fitted", [data.Song]);
    }

    private static void Row(string name, LabelledRecording[] recordings)
    {
        var ours = PitchData.Score(recordings, PitchConstants.Fitted);
        Console.WriteLine($"| {name} | {ours} | {Score(PitchPeers.Praat)} | {Score(PitchPeers.Aubio)} |");

        PitchScore Score(Func<Signal, (double, double)[]> peer) =>
            PitchScore.Of(Cores.Map(recordings, recording => recording.Beside(peer(recording.Signal))).SelectMany(pairs => pairs));
    }
}
