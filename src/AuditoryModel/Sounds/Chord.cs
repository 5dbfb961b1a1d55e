namespace AuditoryModel;

/// <summary>The fundamental frequencies of one or more tones that sound together.</summary>
public sealed class Chord
{
    private readonly string? text;

    private Chord(double[] frequenciesHz, string? text)
    {
        BadInputException.Within(frequenciesHz.Length, 1, Limits.MaxTones, "the number of tones in a chord");
        foreach (double hz in frequenciesHz)
            BadInputException.Within(hz, Limits.MinToneHz, Limits.MaxToneHz, "a tone", "Hz");
        FrequenciesHz = frequenciesHz;
        this.text = text;
    }

    /// <summary>The fundamentals, in the order given.</summary>
    public IReadOnlyList<double> FrequenciesHz { get; }

    /// <summary>A chord of the given fundamentals.</summary>
    public static Chord FromHz(params ReadOnlySpan<double> frequenciesHz) => new(frequenciesHz.ToArray(), null);

    /// <summary>
    /// Reads notes (<c>C4 E4 G4+14c</c>), frequencies (<c>440 0.66kHz</c>), and ratios or cents above the first tone
    /// (<c>A4 3/2 +1200c</c>), parted by spaces or commas. A chord symbol (<c>Cmaj7</c>, <c>F#m7b5</c>, <c>C3:dom7</c>) stands
    /// for its notes; <c>C7</c> is always the note, and <c>C:7</c> the chord.
    /// </summary>
    /// <param name="text">The chord.</param>
    /// <param name="tuning">The frequency of a note in Hz; equal temperament at A4 = 440 Hz if null.</param>
    /// <exception cref="BadInputException">A tone is mistyped, ambiguous or out of range.</exception>
    public static Chord Parse(string text, Func<Note, double>? tuning = null) =>
        new(ChordParser.Parse(text, tuning ?? (note => note.EqualTemperedHz)), text.Trim());

    /// <summary>The text that was parsed, or else the frequencies.</summary>
    public override string ToString() => text ?? string.Join(' ', FrequenciesHz.Select(hz => Invariant($"{hz:0.###}")));
}
