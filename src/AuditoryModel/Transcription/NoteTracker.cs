namespace AuditoryModel;

/// <summary>How sure the network must be. docs/notes.md says how they were chosen.</summary>
/// <param name="Sounding">The probability at which a frame counts neither for a note nor against it.</param>
/// <param name="Evidence">How much its frames must exceed that by, in all, to start a note.</param>
/// <param name="Onset">The probability of an onset that cuts a note in two.</param>
/// <param name="Sure">What a quarter of a run's frames must reach.</param>
/// <param name="SureOfHarmonic">The same where another pitch is a harmonic or subharmonic, as it is for most false notes.</param>
internal sealed record NoteThresholds(
    float Sounding = 0.4f, float Evidence = 0.9f, float Onset = 0.5f, float Sure = 0.7f, float SureOfHarmonic = 0.85f);

/// <summary>Joins the pitches of successive frames into lines, and cuts the lines into notes.</summary>
internal sealed class NoteTracker(NoteThresholds thresholds, Action<ReadOnlySpan<HeardPitch>> onNote)
{
    private const int MostMissingFrames = 3;
    private const int LeastFrames = 3;

    /// <summary>How far a line may stray from its recent mean, in semitones: wider than vibrato, and less than a step.</summary>
    private const float MostStray = 0.72f;

    /// <summary>The frames over which that mean is taken: about one cycle of vibrato.</summary>
    private const int MeanFrames = 8;

    /// <summary>Harmonics 2 to 5.</summary>
    private static readonly float[] HarmonicSemitones = [12, 19.02f, 24, 27.86f];

    private readonly List<Line> lines = [];

    /// <summary>Takes pitches in the order of their frames. None of a frame may come in a later call.</summary>
    public void Add(ReadOnlySpan<HeardPitch> pitches)
    {
        while (!pitches.IsEmpty)
        {
            int count = 1;
            while (count < pitches.Length && pitches[count].Frame == pitches[0].Frame)
                count++;
            AddFrame(pitches[..count].ToArray());
            pitches = pitches[count..];
        }
    }

    public void Finish() => EndLinesBefore(int.MaxValue);

    private void AddFrame(HeardPitch[] pitches)
    {
        int frame = pitches[0].Frame;
        EndLinesBefore(frame - 1 - MostMissingFrames);
        foreach (var pitch in pitches.OrderByDescending(pitch => pitch.Sounding))
        {
            // Two peaks of the scores may be drawn to the same partials.
            if (lines.Exists(line => line.Last.Frame == frame && Math.Abs(line.Last.Midi - pitch.Midi) < 0.35f))
                continue;
            var nearest = lines.Where(line => line.Last.Frame < frame).MinBy(line => Math.Abs(line.MeanMidi - pitch.Midi));
            if (nearest is null || Math.Abs(nearest.MeanMidi - pitch.Midi) > MostStray)
                lines.Add(nearest = new());
            nearest.Add(pitch with { IsSure = IsSure(pitch, pitches) });
        }
    }

    private bool IsSure(HeardPitch pitch, HeardPitch[] frame) =>
        pitch.Sounding >= thresholds.SureOfHarmonic
        || (pitch.Sounding >= thresholds.Sure && !Array.Exists(frame, other => other.Sounding > thresholds.Sounding
            && Array.Exists(HarmonicSemitones, step => Math.Abs(Math.Abs(other.Midi - pitch.Midi) - step) < 0.4f)));

    private void EndLinesBefore(int frame)
    {
        foreach (var line in lines.FindAll(line => line.Last.Frame < frame))
        {
            lines.Remove(line);
            KeepLikelyRuns([.. line.Pitches]);
        }
    }

    /// <summary>
    /// Finds the runs that have the greatest evidence in all, where each run costs a fixed amount: a path through two states,
    /// sounding and not (Viterbi).
    /// </summary>
    private void KeepLikelyRuns(HeardPitch[] line)
    {
        var starts = new bool[line.Length];
        var ends = new bool[line.Length];
        float off = 0;
        float on = float.MinValue;
        for (int i = 0; i < line.Length; i++)
        {
            ends[i] = on > off;
            off = Math.Max(on, off);
            int missing = i == 0 ? 0 : line[i].Frame - line[i - 1].Frame - 1;
            on -= missing * thresholds.Sounding;
            starts[i] = off - thresholds.Evidence > on;
            on = Math.Max(on, off - thresholds.Evidence) + line[i].Sounding - thresholds.Sounding;
        }

        int? end = on > off ? line.Length : null;
        for (int i = line.Length - 1; i >= 0; i--)
        {
            if (end is { } stop && starts[i])
            {
                if (4 * line[i..stop].Count(pitch => pitch.IsSure) >= stop - i)
                    CutAtOnsets(line.AsSpan(i..stop));
                end = null;
            }

            if (end is null && ends[i])
                end = i;
        }
    }

    private void CutAtOnsets(ReadOnlySpan<HeardPitch> run)
    {
        for (int i = LeastFrames + 1; i < run.Length - LeastFrames; i++)
        {
            if (run[i].Onset > thresholds.Onset && run[i].Onset > run[i - 1].Onset && run[i].Onset >= run[i + 1].Onset)
            {
                onNote(run[..i]);
                run = run[i..];
                i = LeastFrames;
            }
        }

        if (run.Length >= LeastFrames)
            onNote(run);
    }

    private sealed class Line
    {
        public List<HeardPitch> Pitches { get; } = [];

        public HeardPitch Last => Pitches[^1];

        public float MeanMidi { get; private set; }

        public void Add(HeardPitch pitch)
        {
            Pitches.Add(pitch);
            MeanMidi += (pitch.Midi - MeanMidi) / Math.Min(Pitches.Count, MeanFrames);
        }
    }
}
