namespace AuditoryModel.Fitting;

/// <summary>Plays chords on the instruments of a General MIDI sound font, through fluidsynth and its default font.</summary>
internal static class GeneralMidi
{
    private const int Semitones = 11;
    private const int TicksPerSecond = FluidSynth.TicksPerSecond;
    private const int PauseTicks = TicksPerSecond / 5;
    private const int NoteSpacing = ModelRate.Hz * (TicksPerSecond + PauseTicks) / TicksPerSecond;

    /// <summary>
    /// From 0: pianos, organs, guitars, basses, strings, voices, brass, reeds, pipes, and the plucked and sustained folk
    /// instruments. Timpani and the orchestra hit are left out.
    /// </summary>
    public static int[] Programs { get; } =
        [.. Enumerable.Range(0, 8), .. Enumerable.Range(16, 64).Except([47, 55]), 104, 105, 106, 107, 109, 110, 111];

    /// <summary>For each model, the margins of all orderings on one instrument. A chord is the sum of its notes.</summary>
    public static double[][] Margins(int program, Model[] models)
    {
        float[] notes = FluidSynth.Play(Score(program), font: null, ModelRate.Hz);
        int[] playable = [.. Enumerable.Range(0, PleasantnessChecks.Roots.Length).Where(root => IsInCompass(notes, root))];
        return Array.ConvertAll(models, model => playable.SelectMany(root =>
            PleasantnessChecks.Margins(chord => model.Measure(Mix(notes, root, chord)))).ToArray());
    }

    /// <summary>A font leaves the notes beyond an instrument's compass silent.</summary>
    private static bool IsInCompass(float[] stereo, int rootIndex) => Enumerable.Range(0, Semitones).All(step =>
        SampleStatistics.Of(stereo.AsSpan(Start(rootIndex, step) + ModelRate.Hz / 10, ModelRate.Hz)).Swing > 1e-5);

    private static int Start(int rootIndex, int step) => 2 * (rootIndex * Semitones + step) * NoteSpacing;

    private static Sound Mix(float[] stereo, int rootIndex, int[] chord)
    {
        var samples = new float[ModelRate.Hz];
        foreach (int step in chord)
        {
            int start = Start(rootIndex, step);
            for (int n = 0; n < samples.Length; n++)
                samples[n] += stereo[start + 2 * n] + stereo[start + 2 * n + 1];
        }

        return Sound.Of(Signal.FromSamples(samples, ModelRate.Hz));
    }

    /// <summary>The events of each note for a second, after which all sound is cut off.</summary>
    private static List<byte> Score(int program)
    {
        List<byte> events = [0, 0xC0, (byte)program];
        foreach (int note in PleasantnessChecks.Roots.SelectMany(root => Enumerable.Range(root, Semitones)))
        {
            events.AddRange([0, 0x90, (byte)note, 90]);
            events.AddRange([.. FluidSynth.Wait(TicksPerSecond), 0x80, (byte)note, 0]);
            events.AddRange([0, 0xB0, 120, 0]);
            events.AddRange([.. FluidSynth.Wait(PauseTicks), 0xB0, 7, 100]);
        }

        return events;
    }
}
