using System.Diagnostics.CodeAnalysis;

namespace AuditoryModel;

/// <summary>The fundamental frequencies of one or more tones that sound together.</summary>
public sealed class Chord
{
    private readonly string? text;

    private Chord(double[] frequenciesHz, Note?[] notes, string? text)
    {
        BadInputException.Within(frequenciesHz.Length, 1, Limits.MaxTones, "the number of tones in a chord");
        foreach (double hz in frequenciesHz)
            BadInputException.Within(hz, Limits.MinToneHz, Limits.MaxToneHz, "a tone", "Hz");
        FrequenciesHz = frequenciesHz;
        Notes = notes;
        this.text = text;
    }

    /// <summary>The fundamentals, in the order given.</summary>
    public IReadOnlyList<double> FrequenciesHz { get; }

    /// <summary>The note that each tone was named as, before any cents; null for a frequency or an interval.</summary>
    public IReadOnlyList<Note?> Notes { get; }

    /// <summary>A chord of the given fundamentals.</summary>
    public static Chord FromHz(params ReadOnlySpan<double> frequenciesHz) =>
        new(frequenciesHz.ToArray(), new Note?[frequenciesHz.Length], null);

    /// <summary>
    /// Reads notes (<c>C4 E4 G4+14c</c>), frequencies (<c>440 0.66kHz</c>), and ratios or cents above the first tone
    /// (<c>A4 3/2 +1200c</c>), parted by spaces or commas. A chord symbol (<c>Cmaj7</c>, <c>F#m7b5</c>, <c>C3:dom7</c>) stands
    /// for its notes; <c>C7</c> is always the note, and <c>C:7</c> the chord. Also reads Harte's labels
    /// (<c>C:min7/b3</c>), <c>4:5:6</c>, <c>C4 7\12</c> and <c>midi:60 64 67</c>. Where the text has a second meaning,
    /// <see cref="Warnings"/> tells how it was read.
    /// </summary>
    /// <param name="text">The chord.</param>
    /// <param name="tuning">The frequency of a note in Hz; equal temperament at A4 = 440 Hz if null.</param>
    /// <exception cref="BadInputException">A tone is mistyped, ambiguous or out of range.</exception>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "Shipped; the longer overload has no optional parameter.")]
    public static Chord Parse(string text, Func<Note, double>? tuning = null) =>
        Parse(text, tuning, NoteNames.English);

    /// <summary>Reads a chord as <see cref="Parse(string, Func{Note, double})"/> does, in the given note names.</summary>
    /// <exception cref="BadInputException">A tone is mistyped, ambiguous or out of range.</exception>
    public static Chord Parse(string text, Func<Note, double>? tuning, NoteNames names)
    {
        var parser = new ChordParser(tuning ?? (note => note.EqualTemperedHz), names);
        var tones = parser.Parse(text);
        var chord = new Chord([.. tones.Select(tone => tone.Hz)], [.. tones.Select(tone => tone.Note)], text.Trim());
        if (parser.Doubts.Any())
        {
            var read = tones.Select(tone => tone.Note?.ToString() ?? Invariant($"{tone.Hz:0.##}Hz"));
            Warnings.Give($"read as {string.Join(' ', read)}: {string.Join("; ", parser.Doubts)}");
        }

        return chord;
    }

    /// <summary>The text that was parsed, or else the frequencies.</summary>
    public override string ToString() => text ?? string.Join(' ', FrequenciesHz.Select(hz => Invariant($"{hz:0.###}")));
}
