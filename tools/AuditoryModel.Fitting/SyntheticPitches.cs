namespace AuditoryModel.Fitting;

/// <summary>Sounds that keep constants chosen on voices good for instruments too.</summary>
internal static class SyntheticPitches
{
    private const double Seconds = 0.6;

    public static LabelledRecording[] All() =>
    [
        .. from hz in new[] { 45.0, 110, 440, 1400, 3500 }
           from timbre in new[] { Timbre.Sine, Timbre.Saw }
           select Steady(hz, timbre),
        .. from hz in new[] { 110.0, 220, 440, 880 }
           from timbre in new[] { Timbre.CombNoise, WeakFundamental, Timbre.Harmonics(9, @from: 4) }
           select Steady(hz, timbre),
        .. Enumerable.Range(0, 8).Select(Noise),
        Arpeggio(lowestHz: 110),
        Arpeggio(lowestHz: 440),
    ];

    private static Timbre WeakFundamental =>
        Timbre.FromPartials("weak fundamental", [(1, 0.1), (2, 1), (3, 0.2), (4, 0.5), (5, 0.1), (6, 0.3)]);

    private static LabelledRecording Steady(double hz, Timbre timbre) =>
        Labelled(Sound.Of(Chord.FromHz(hz), timbre, Seconds).Signal.ToArray(), hz);

    /// <summary>Leaps of up to an octave, twelve and a half to the second.</summary>
    private static LabelledRecording Arpeggio(double lowestHz)
    {
        const double NoteSeconds = 0.08;
        double[] notesHz =
            Array.ConvertAll([0, 12, 0, 7, 16, 4, 16, 12, 24, 12, 19, 7, 0, 12, 0], key => lowestHz * Cents.ToRatio(100 * key));
        float[] samples =
            [.. notesHz.SelectMany(hz => Sound.Of(Chord.FromHz(hz), Timbre.Harmonics(8), NoteSeconds).Signal.ToArray())];
        var labels = from note in notesHz.Index()
                     from frame in Enumerable.Range(2, 5)
                     select (NoteSeconds * note.Index + 0.01 * frame, note.Item);
        return new("arpeggio", Signal.FromSamples(samples, ModelRate.Hz), [.. labels]);
    }

    /// <summary>White for even seeds, and falling from 300 Hz for odd ones.</summary>
    private static LabelledRecording Noise(int seed)
    {
        var random = new Random(seed);
        var samples = new float[ModelRate.Samples(Seconds)];
        for (int n = 1; n < samples.Length; n++)
            samples[n] = seed % 2 * 0.958f * samples[n - 1] + random.NextSingle() - 0.5f;
        return Labelled(samples, 0);
    }

    private static LabelledRecording Labelled(float[] samples, double hz) =>
        new("synthetic", Signal.FromSamples(samples, ModelRate.Hz),
            [.. Enumerable.Range(3, 54).Select(frame => (0.01 * frame, hz))]);
}
