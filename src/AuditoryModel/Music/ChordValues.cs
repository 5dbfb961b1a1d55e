namespace AuditoryModel;

/// <summary>The models' values for the chords of a piece: a row for each chord, with null where a model cannot take it.</summary>
internal static class ChordValues
{
    /// <summary>What is left out at each end of a recorded chord, where the notes change.</summary>
    private const double EdgeSeconds = 0.05;

    /// <summary>Of a longer chord, this much around its middle is heard.</summary>
    private const double LongestSeconds = 4;

    /// <summary>Each different chord is played and measured once.</summary>
    public static double?[][] OfNotes(List<double[]> chords, Model[] models, HarmonySettings settings)
    {
        if (models.Length == 0)
            return [.. chords.Select(_ => Array.Empty<double?>())];
        var keys = chords.ConvertAll(hz => string.Join(' ', hz.Select(BitConverter.DoubleToInt64Bits)));
        var different = keys.Zip(chords).DistinctBy(pair => pair.First).ToList();
        var values = Cores.Map(
            different, pair => Measure(models, () => Sound.Of(Chord.FromHz(pair.Second), settings.Timbre).At(settings.Level)));
        var byKey = different.Zip(values).ToDictionary(one => one.First.First, one => one.Second);
        return [.. keys.Select(key => byKey[key])];
    }

    public static double?[][] OfRecording(List<TimedChord> chords, Model[] models, Sound? recording)
    {
        if (models.Length == 0 || recording is null)
            return [.. chords.Select(_ => Array.Empty<double?>())];
        if (recording.IsLossy)
            CodingNoise.Warn(models);
        var job = Job.Begin();
        var values = new List<double?[]>();
        var parts = SteadyParts(chords, recording.Signal);
        foreach (var row in Pipeline.Map(parts, chords.Count, part => Measure(models, () => Sound.Of(part).At(recording.Level))))
        {
            values.Add(row);
            job?.Reach((double)values.Count / chords.Count);
        }

        return [.. values];
    }

    private static IEnumerable<Signal> SteadyParts(List<TimedChord> chords, Signal signal)
    {
        using var reader = signal.Open();
        var skipped = new float[8192];
        long position = 0;
        foreach (var chord in chords)
        {
            double seconds = Math.Clamp(chord.Seconds - 2 * EdgeSeconds, 0, LongestSeconds);
            double startSeconds = (chord.StartSeconds + chord.EndSeconds - seconds) / 2;
            long first = (long)((startSeconds - signal.StartSeconds) * signal.SampleRate);
            while (position < first)
            {
                int count = (int)Math.Min(skipped.Length, first - position);
                reader.Fill(skipped.AsSpan(0, count));
                position += count;
            }

            var samples = new float[(int)(seconds * signal.SampleRate)];
            position += samples.Length;
            yield return Signal.FromSamples(samples.AsMemory(0, reader.Fill(samples)), signal.SampleRate);
        }
    }

    private static double?[] Measure(Model[] models, Func<Sound> sound)
    {
        try
        {
            return Array.ConvertAll(Models.Measure(sound(), models), value => double.IsFinite(value) ? value : (double?)null);
        }
        catch (BadInputException)
        {
            // The chord is too short for all of them, or has more tones than a sound may have.
            return new double?[models.Length];
        }
    }
}
