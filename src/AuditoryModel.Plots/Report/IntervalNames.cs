namespace AuditoryModel.Plots;

/// <summary>What musicians call intervals.</summary>
internal static class IntervalNames
{
    private const double SameCents = 0.01;

    private static readonly string[] Semitones =
    [
        "unison", "minor second", "major second", "minor third", "major third", "fourth", "tritone", "fifth", "minor sixth",
        "major sixth", "minor seventh", "major seventh", "octave",
    ];

    private static readonly (SimpleRatio Ratio, string Name)[] Pure =
    [
        (new(16, 15), "just minor second"), (new(9, 8), "just major second"), (new(8, 7), "septimal whole tone"),
        (new(7, 6), "septimal minor third"), (new(6, 5), "just minor third"), (new(5, 4), "just major third"),
        (new(4, 3), "just fourth"), (new(7, 5), "septimal tritone"), (new(3, 2), "just fifth"), (new(8, 5), "just minor sixth"),
        (new(5, 3), "just major sixth"), (new(7, 4), "harmonic seventh"), (new(9, 5), "just minor seventh"),
        (new(15, 8), "just major seventh"),
    ];

    /// <summary>The tempered and the pure intervals in a range.</summary>
    public static IEnumerable<double> Between(double fromCents, double toCents) =>
        from octave in Enumerable.Range(0, (int)(Math.Max(-fromCents, toCents) / 1200) + 1)
        from size in Pure.Select(pure => pure.Ratio.Cents).Concat(Enumerable.Range(0, 12).Select(step => 100.0 * step))
        from cents in new[] { 1200 * octave + size, 0 - (1200 * octave + size) }
        where cents >= fromCents && cents <= toCents
        select cents;

    /// <summary>An interval's own name, or else its distance from the nearest tempered one.</summary>
    public static (string Name, bool IsNamed) Of(double cents)
    {
        int octaves = Math.Max(0, (int)Math.Ceiling((Math.Abs(cents) - 50) / 1200) - 1);
        double size = Math.Abs(cents) - 1200 * octaves;
        int step = Math.Min(12, (int)Math.Round(size / 100));
        double off = size - 100 * step;
        var pure = Array.Find(Pure, known => Math.Abs(known.Ratio.Cents - size) < SameCents);
        string name = pure.Name is not null ? $"{pure.Name}, {pure.Ratio}"
            : Math.Abs(off) >= SameCents
                ? Invariant($"{Semitones[step]}, {Math.Abs(off):0.#} cents {(off > 0 ? "wide" : "narrow")}")
            : step % 12 == 0 ? Semitones[step]
            : $"tempered {Semitones[step]}";
        name += (octaves == 0 ? "" : octaves == 1 ? ", plus an octave" : Invariant($", plus {octaves} octaves"))
            + (cents < 0 ? ", downward" : "");
        return (char.ToUpperInvariant(name[0]) + name[1..], pure.Name is not null || Math.Abs(off) < SameCents);
    }
}
