namespace AuditoryModel;

/// <summary>One list of partials, transposed to every note.</summary>
internal sealed class FixedTimbre : Timbre
{
    private readonly (double Ratio, double Amplitude)[] partials;

    public FixedTimbre(string name, (double Ratio, double Amplitude)[] partials)
        : base(name)
    {
        if (partials.Length > Limits.MaxPartials)
        {
            throw new BadInputException(Invariant(
                $"a timbre may have at most {Limits.MaxPartials} partials, not {partials.Length}"));
        }

        foreach (var (ratio, amplitude) in partials)
        {
            BadInputException.Within(ratio, 0.001, 100_000, "a partial's ratio");
            BadInputException.Within(amplitude, 0, 1e12, "a partial's amplitude");
        }

        // A partial that is listed twice adds its power, for the ear and for the pair sums alike.
        this.partials =
        [
            .. partials.Where(partial => partial.Amplitude > 0)
                .GroupBy(partial => partial.Ratio, partial => partial.Amplitude)
                .OrderBy(same => same.Key)
                .Select(same => (same.Key, same.Order().Aggregate(double.Hypot))),
        ];
        if (this.partials.Length == 0)
            throw new BadInputException("is silent: no partial has an amplitude above 0");
    }

    internal override Partial[] Partials(double fundamentalHz) =>
        Array.ConvertAll(partials, partial => new Partial(fundamentalHz * partial.Ratio, partial.Amplitude));
}
