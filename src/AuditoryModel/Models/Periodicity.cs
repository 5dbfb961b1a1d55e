namespace AuditoryModel;

/// <summary>
/// How nearly a sound repeats itself: the highest peak of the summary autocorrelation at any period up to 40 ms.
/// </summary>
public sealed record Periodicity : Model
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        "periodicity", ModelFamily.Auditory, Direction.Consonant, "correlation",
        "1 for one note or a simple just chord, 0 for noise", "Skovenborg and Nielsen 2002, pitch model");

    /// <summary>The ear.</summary>
    public CochleaSettings Cochlea { get; init => field = Setting.Given(value, "the ear"); } = CochleaSettings.Default;

    internal override ModelInput Input => new CochleaInput(Cochlea);

    internal override Readouts Readouts => Readouts.Correlogram;

    internal override double Read(CochleaSpectra spectra)
    {
        var summary = spectra.Correlogram.Summarise(Correlogram.Whitening);
        Span<PeriodPeak> peaks = stackalloc PeriodPeak[summary.Length / 2];
        double highest = 0;
        foreach (var peak in peaks[..PeriodPeaks.Find(summary, peaks)])
            highest = Math.Max(highest, peak.Height);
        if (highest == 0 || PeriodPeaks.IsAboveRange(summary))
            Warnings.Give("periodicity says nothing of a sound outside its range of 25 to 4500 Hz");
        return Math.Min(1, highest);
    }
}
