namespace AuditoryModel;

/// <summary>
/// Table 1 of Bernini and Talamucci (2014), linear in Hz between C4 and C5 and beyond them. The table is in phon; the
/// amplitudes are those of the levels that ISO 226 gives for it, with the strongest at 1.
/// </summary>
internal sealed class PianoTimbre() : Timbre("piano")
{
    private const double C4Hz = 261.6;
    private static readonly double[] AtC4 = [9, 12, 11, 10, 10, 10, 10, 7], AtC5 = [13, 15, 15, 11, 10, 10, 9, 6];

    /// <summary>
    /// Leaves out the top partials once the extrapolation has silenced them or they pass 12.5 kHz, where ISO 226 ends.
    /// </summary>
    internal override double[] Phons(double fundamentalHz) =>
    [
        .. AtC4.Zip(AtC5, (low, high) => low + (high - low) * (fundamentalHz / C4Hz - 1))
            .TakeWhile((phon, index) => index == 0 || (phon > 0 && (index + 1) * fundamentalHz <= 12_500)),
    ];

    internal override Partial[] Partials(double fundamentalHz)
    {
        double[] levels =
            [.. Phons(fundamentalHz).Select((phon, index) => EqualLoudness.ToDbSpl((index + 1) * fundamentalHz, phon))];
        double strongest = levels.Max();
        return [.. levels.Select((db, index) => new Partial((index + 1) * fundamentalHz, Math.Pow(10, (db - strongest) / 20)))];
    }
}
