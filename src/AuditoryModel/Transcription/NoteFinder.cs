using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>Hears the notes in recorded music, from A0 to C8, each with its own frequency.</summary>
public static class NoteFinder
{
    private const int SegmentFrames = 512;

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

    /// <summary>The pitches of one segment after another.</summary>
    internal static IEnumerable<List<HeardPitch>> Hear(Sound sound, NoteNetwork network)
    {
        int frames = (int)((sound.Extent.WholeLength + PitchGrid.Hop - 1) / PitchGrid.Hop);
        int length = Math.Min(frames, SegmentFrames);
        int before = (PitchMaps.FramesBefore + network.Reach) * PitchGrid.Hop;
        int after = (PitchMaps.FramesAfter + network.Reach) * PitchGrid.Hop;
        var segments = new Segments(length * PitchGrid.Hop, before + after, (frames + length - 1) / length) { Lead = before };
        var listeners = new Pool<PitchListener>(() => new(network));
        using var pressure = sound.Extent.OpenWhole(Level.Default);
        foreach (var pitches in segments.Map(pressure, HearSegment))
            yield return pitches;

        List<HeardPitch> HearSegment(long number, ReadOnlyMemory<float> samples)
        {
            int firstFrame = (int)number * length;
            var listener = listeners.Take();
            var heard = listener.Hear(samples, firstFrame, Math.Min(length, frames - firstFrame));
            listeners.Return(listener);
            return heard;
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
