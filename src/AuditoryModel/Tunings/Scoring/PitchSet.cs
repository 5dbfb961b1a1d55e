namespace AuditoryModel;

/// <summary>A tuning's pitches in rising order, in whichever order its degrees were listed.</summary>
internal sealed class PitchSet
{
    private readonly double[] cents;

    public PitchSet(Tuning tuning)
    {
        if (tuning.Notes == 0 || tuning.PeriodCents == 0)
            throw new BadInputException(tuning.Notes == 0 ? "has no notes" : "has a period of 0 cents, so it does not repeat");
        PeriodCents = Math.Abs(tuning.PeriodCents);
        cents = [.. Enumerable.Range(0, tuning.Notes).Select(degree => tuning.CentsAt(degree))
            .Select(c => c - PeriodCents * Math.Floor(c / PeriodCents)).Order()];
    }

    public int Count => cents.Length;

    public double PeriodCents { get; }

    /// <summary>The pitch at any place in the order, counted from the tonic.</summary>
    public double this[int place]
    {
        get
        {
            int periods = (int)Math.Floor((double)place / Count);
            return periods * PeriodCents + cents[place - periods * Count];
        }
    }

    /// <summary>The pitch nearest to a target, in any period.</summary>
    public double Nearest(double targetCents)
    {
        double start = PeriodCents * Math.Floor(targetCents / PeriodCents);
        int found = Array.BinarySearch(cents, targetCents - start), above = found >= 0 ? found : ~found;
        double high = start + this[above], low = start + this[above - 1];
        return high - targetCents < targetCents - low ? high : low;
    }
}
