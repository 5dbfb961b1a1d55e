namespace AuditoryModel.Native;

internal static class TemperamentFunctions
{
    private static readonly string[] Numerals = ["I", "ii", "iii", "IV", "V", "vi", "vii"];

    public static void List(Request _, Table table)
    {
        table.Texts("name", Temperaments.All, tuning => tuning.Name);
        table.Numbers("notes", Temperaments.All, tuning => tuning.Notes);
        table.Texts("description", Temperaments.All, tuning => tuning.Description);
    }

    /// <summary>Best first, and those without a score last.</summary>
    public static void Rank(Request request, Table table)
    {
        var index = IndexOptions.Read(request);
        string[] names = request.Texts("tuning");
        IReadOnlyList<Tuning> tunings = names.Length > 0 ? Array.ConvertAll(names, NoteOptions.Resolve) : Temperaments.All;
        var rows = Cores.Map(tunings, tuning => (Tuning: tuning, Score: Score(tuning, index)))
            .OrderByDescending(row => row.Score is { } score ? index.Model.Info.AsConsonance(score.Mean) : double.MinValue)
            .ToList();
        table.Texts("name", rows, row => row.Tuning.Name);
        table.Numbers("mean", rows, row => row.Score?.Mean);
        table.Numbers("spread", rows, row => row.Score?.Spread);
        table.Numbers("distinct_intervals", rows, row => Purity.DistinctIntervals(row.Tuning));
        table.Numbers("key_colour", rows, row => Purity.KeyColour(row.Tuning));
    }

    public static void Keys(Request request, Table table)
    {
        var keys = OnTuning(request, IndexOptions.Read(request).Keys);
        table.Texts("key", keys, key => key.Key);
        table.Numbers("dit", keys, key => key.Value);
        if (!request.Switch("chords"))
            return;
        foreach (var (degree, numeral) in Numerals.Index())
            table.Numbers(numeral, keys, key => key.Chords[degree]);
    }

    public static void Errors(Request request, Table table)
    {
        var errors = OnTuning(request, Purity.Errors);
        table.Texts("interval", errors, error => error.Interval);
        table.Numbers("degree", errors, error => error.Degree);
        table.Numbers("error_cents", errors, error => error.ErrorCents);
    }

    private static T OnTuning<T>(Request request, Func<Tuning, T> work)
    {
        string name = request.Text("tuning") ?? throw new BadInputException("give a tuning, such as meantone or 19edo");
        var tuning = NoteOptions.Resolve(name);
        return BadInputException.About(name, () => work(tuning));
    }

    private static TuningScore? Score(Tuning tuning, TriadIndex index)
    {
        try
        {
            return index.Score(tuning);
        }
        catch (BadInputException meaningless)
        {
            Warnings.Give($"{tuning.Name}: {meaningless.Message}");
            return null;
        }
    }
}
