namespace AuditoryModel;

/// <summary>
/// The one chord of a steady sound. A pitch weighs its duration times its confidence. The shares below were chosen, not
/// fitted; they let the upper notes of a struck chord die first.
/// </summary>
internal static class HeldChord
{
    // Under a quarter-tone, so that the steps of 24 to the octave stay apart.
    private const double SamePitchCents = 40;

    // The note finder is within 3 cents of each note.
    private const double IntervalErrorCents = 6;

    private const double LeastShareOfHeaviest = 1.0 / 3;
    private const double LeastShareOfAllWeight = 0.75;
    private const double LeastShareOfSound = 0.25;

    /// <summary>Its frequencies from the bass up; null if there are no notes, or no chord holds.</summary>
    public static double[]? Of(IReadOnlyList<TimedNote> notes, double soundingSeconds)
    {
        var pitches = ByPitch(notes);
        if (pitches.Count == 0)
            return null;

        double heaviest = pitches.Max(pitch => pitch.Sum(Weight));
        var held = pitches.FindAll(pitch => pitch.Sum(Weight) >= LeastShareOfHeaviest * heaviest);
        double[] seconds = [.. held.Select(pitch => SecondsTogether([pitch]))];
        bool holds = SecondsTogether(held) > seconds.Min() / 2
            && held.Sum(pitch => pitch.Sum(Weight)) >= LeastShareOfAllWeight * notes.Sum(Weight)
            && seconds.Max() >= LeastShareOfSound * soundingSeconds;
        return holds ? WithExactOctaves([.. held.Select(MeanHz).Order()]) : null;
    }

    /// <summary>Harmonicity would take an octave that is a cent off for a second pitch class.</summary>
    private static double[] WithExactOctaves(double[] risingHz)
    {
        for (int high = 1; high < risingHz.Length; high++)
        {
            foreach (double lowHz in risingHz.AsSpan(0, high))
            {
                double octaveHz = lowHz * Math.Pow(2, Math.Round(Math.Log2(risingHz[high] / lowHz)));
                if (Math.Abs(Cents.FromRatio(risingHz[high] / octaveHz)) <= IntervalErrorCents)
                    risingHz[high] = octaveHz;
            }
        }

        return risingHz;
    }

    private static double Weight(TimedNote note) => (note.EndSeconds - note.StartSeconds) * note.Confidence;

    private static double MeanHz(List<TimedNote> pitch) => pitch.Sum(note => Weight(note) * note.FrequencyHz) / pitch.Sum(Weight);

    /// <summary>A note that is struck again, or lost and found, is one pitch.</summary>
    private static List<List<TimedNote>> ByPitch(IReadOnlyList<TimedNote> notes)
    {
        var pitches = new List<List<TimedNote>>();
        foreach (var note in notes.Where(note => Weight(note) > 0).OrderByDescending(Weight))
        {
            if (pitches.Find(pitch => 100 * Math.Abs(pitch[0].Midi - note.Midi) < SamePitchCents) is { } same)
                same.Add(note);
            else
                pitches.Add([note]);
        }

        return pitches;
    }

    /// <summary>For how long all of the pitches sound.</summary>
    private static double SecondsTogether(List<List<TimedNote>> pitches)
    {
        var changes = pitches.SelectMany((pitch, index) => pitch.SelectMany(note =>
            new (double Seconds, int Pitch, int Step)[] { (note.StartSeconds, index, 1), (note.EndSeconds, index, -1) }));
        var sounding = new int[pitches.Count];
        double together = 0;
        double last = 0;
        foreach (var (seconds, pitch, step) in changes.OrderBy(change => change.Seconds))
        {
            if (!sounding.Contains(0))
                together += seconds - last;
            sounding[pitch] += step;
            last = seconds;
        }

        return together;
    }
}
