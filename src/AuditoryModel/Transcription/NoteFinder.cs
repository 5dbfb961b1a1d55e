using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>Hears the notes in recorded music, from A0 to C8, each with its own frequency.</summary>
public static class NoteFinder
{
    private const int SegmentFrames = 512;

    // One thread reads and resamples for all, which bounds the gain from more.
    private const int MaxWorkers = 8;

    /// <summary>The notes in the order of their starts, lowest first. The sound's level changes only their levels.</summary>
    /// <exception cref="BadInputException">The sound is empty, silent or damaged.</exception>
    public static IReadOnlyList<TimedNote> Find(Sound sound) => Find(sound, NoteNetwork.Fitted, new());

    internal static List<TimedNote> Find(Sound sound, NoteNetwork network, NoteThresholds thresholds)
    {
        var notes = new List<TimedNote>();
        var tracker = new NoteTracker(thresholds, pitches => notes.Add(ToNote(pitches, sound)));
        foreach (var pitches in Hear(sound, network))
            tracker.Add(CollectionsMarshal.AsSpan(pitches));
        tracker.Finish();
        return [.. notes.OrderBy(note => note.StartSeconds).ThenBy(note => note.FrequencyHz)];
    }

    /// <summary>
    /// The pitches of one segment after another. Segments have a fixed length and share nothing, so the result is the same
    /// on any number of cores.
    /// </summary>
    internal static IEnumerable<List<HeardPitch>> Hear(Sound sound, NoteNetwork network)
    {
        int frames = (int)((sound.Extent.WholeLength + PitchGrid.Hop - 1) / PitchGrid.Hop);
        int length = Math.Min(frames, SegmentFrames);
        int segments = (frames + length - 1) / length;
        int workers = Math.Min(segments, Math.Min(Cores.Available, MaxWorkers));
        PitchListener[] listeners = [.. Enumerable.Range(0, workers).Select(_ => new PitchListener(network))];

        int before = (PitchMaps.FramesBefore + network.Reach) * PitchGrid.Hop;
        int overlap = before + (PitchMaps.FramesAfter + network.Reach) * PitchGrid.Hop;
        int step = length * PitchGrid.Hop;
        var buffer = new float[overlap + workers * step];
        using var pressure = sound.Extent.OpenWhole(Level.Default);
        pressure.Fill(buffer.AsSpan(before..overlap));
        for (int first = 0; first < segments; first += workers)
        {
            buffer.AsSpan(overlap + pressure.Fill(buffer.AsSpan(overlap))).Clear();

            // The reading shows the progress.
            using var unreported = Job.Begin()?.Part(0);
            var heard = Cores.Map([.. Enumerable.Range(0, Math.Min(workers, segments - first))], worker =>
            {
                int firstFrame = (first + worker) * length;
                var stretch = buffer.AsMemory(worker * step, overlap + step);
                return listeners[worker].Hear(stretch, firstFrame, Math.Min(length, frames - firstFrame));
            });
            foreach (var pitches in heard)
                yield return pitches;
            buffer.AsSpan(^overlap).CopyTo(buffer);
        }
    }

    internal static TimedNote ToNote(ReadOnlySpan<HeardPitch> frames, Sound sound)
    {
        var pitches = frames.ToArray();
        float[] midis = [.. pitches.Select(pitch => pitch.Midi).Order()];

        // A median would fall to one side of a vibrato, which dwells at its extremes.
        int strays = midis.Length / 10;
        double hz = PitchGrid.HzOfMidi(midis[strays..^strays].Average());
        double gain = sound.Extent.Gain(sound.Level) / sound.Extent.Gain(Level.Default);
        return new(Seconds(pitches[0].Frame - 0.5), Seconds(pitches[^1].Frame + 0.5), hz)
        {
            LevelDb = 10 * Math.Log10(gain * gain * pitches.Average(pitch => pitch.Power + 1e-6)),
            WaverCents = 100 * (midis[midis.Length * 3 / 4] - midis[midis.Length / 4]),
            Confidence = pitches.Average(pitch => (double)pitch.Sounding),
        };

        double Seconds(double frame) => sound.Signal.StartSeconds + Math.Clamp(frame * PitchGrid.HopSeconds, 0, sound.Seconds);
    }
}
