namespace AuditoryModel;

/// <summary>How a tuning fares on a repertoire.</summary>
/// <param name="Mean">The weighted mean of its chords' values: its consonance, in the model's unit and direction.</param>
/// <param name="Spread">Each chord's standard deviation across keys, averaged: 0 where all keys are alike.</param>
public readonly record struct TuningScore(double Mean, double Spread);

/// <summary>The index of a tuning in one major key. The values are null where the tuning lacks the chords.</summary>
/// <param name="Key">The key's name.</param>
/// <param name="Value">The weighted mean of its triads.</param>
/// <param name="Chords">The triads I to vii°.</param>
public sealed record KeyScore(string Key, double? Value, IReadOnlyList<double?> Chords);

/// <summary>
/// Tong and Tojo's Dissonance Index of Triads (2019). Every chord is moved to one bass frequency, so that only its tuning
/// counts and not its register. The defaults are the paper's.
/// </summary>
public sealed record TriadIndex
{
    /// <summary>The model. A pair sum counts only the pairs across tones, as in the paper's equation 4.</summary>
    public Model Model
    {
        get;
        init => field = value is PairModel pairs ? pairs with { CrossToneOnly = true } : Setting.Given(value, "the model");
    } = Models.Vassilakis with { CrossToneOnly = true };

    /// <summary>The timbre. The paper does not state its number of partials; five reproduce its tables.</summary>
    public Timbre Timbre { get; init => field = Setting.Given(value, "the timbre"); } = Timbre.Harmonics(5, ratio: 0.9);

    /// <summary>The frequency of every chord's bass.</summary>
    public double BassHz { get; init => field = BadInputException.Within(value, 20, 5000, "the bass", "Hz"); } = 263;

    /// <summary>The chords and their weights.</summary>
    public Repertoire Repertoire { get; init => field = Setting.Given(value, "the repertoire"); } = Repertoire.Popular;

    /// <summary>The mean and spread of a tuning.</summary>
    /// <exception cref="BadInputException">The tuning has no octave, or no fifths or thirds near enough to pure.</exception>
    public TuningScore Score(Tuning tuning)
    {
        var value = Valuer(tuning);
        return Combine(Repertoire.Groups, [.. Repertoire.Groups.SelectMany(group => group.Voicings).Select(value)]);
    }

    /// <summary>The index in each major key, in fifths from C: twelve keys, or up to 31 for a tuning with more notes.</summary>
    /// <exception cref="BadInputException">The index means nothing in any key.</exception>
    public IReadOnlyList<KeyScore> Keys(Tuning tuning)
    {
        var value = Valuer(tuning);
        var everyChord = Repertoire.OfKeys([1, 1, 1, 1, 1, 1, 1], Repertoire.PopularKeys);
        int count = Math.Clamp(tuning.Notes, 12, 31);
        BadInputException? lacking = null;
        KeyScore[] keys = [.. Enumerable.Range(0, count).Select(step => step > count / 2 ? step - count : step).Select(place =>
        {
            var groups = Repertoire.InKey(place).Groups;
            return new KeyScore(
                KeyName(tuning.Notes == 12 && place < -1 ? place + 12 : place),
                OrNull(() => Combine(groups, [.. groups.Select(group => value(group.Voicings[0]))]).Mean),
                [.. everyChord.InKey(place).Groups.Select(group => OrNull(() => value(group.Voicings[0])))]);
        })];
        return keys.Any(key => key.Value is not null) ? keys : throw lacking!;

        double? OrNull(Func<double> compute)
        {
            try
            {
                return compute();
            }
            catch (BadInputException error)
            {
                lacking ??= error;
                return null;
            }
        }
    }

    /// <summary>The score from one value per voicing, in the order of the groups.</summary>
    internal static TuningScore Combine(ChordGroup[] groups, ReadOnlySpan<double> values)
    {
        double total = 0, mean = 0, spread = 0;
        foreach (var group in groups)
        {
            // Measured from the first value, so that equal values have a spread of exactly 0.
            double weight = 0, sum = 0, squares = 0;
            for (int v = 0; v < group.Voicings.Length; v++)
            {
                double share = group.Voicings[v].Weight, offset = values[v] - values[0];
                (weight, sum, squares) = (weight + share, sum + share * offset, squares + share * offset * offset);
            }

            total += group.Weight;
            mean += group.Weight * (values[0] + sum / weight);
            spread += group.Weight * Math.Sqrt(Math.Max(0, squares / weight - sum * sum / (weight * weight)));
            values = values[group.Voicings.Length..];
        }

        return new(mean / total, spread / total);
    }

    /// <summary>The model's value for tones at intervals above the bass frequency. Those too high to hear are left out.</summary>
    internal double Measure(params IEnumerable<double> cents)
    {
        double[] tones = [.. cents.Select(interval => BassHz * Cents.ToRatio(interval)).Where(hz => hz <= Limits.MaxToneHz)];
        return tones.Length == 0 ? 0 : Model.Measure(Sound.Of(Chord.FromHz(tones), Timbre));
    }

    /// <summary>Values a tuning's chords, measuring each different one once.</summary>
    internal Func<Voicing, double> Valuer(Tuning tuning)
    {
        var finder = new ChordFinder(tuning);
        var known = new Dictionary<double[], double>(EqualityComparer<double[]>.Create(
            (a, b) => a.AsSpan().SequenceEqual(b), cents => HashCode.Combine(cents.Length, cents[0], cents[^1])));
        return chord =>
        {
            double[] cents = Array.ConvertAll(finder.CentsAboveBass(chord), interval => Math.Round(interval, 6));
            return known.TryGetValue(cents, out double value) ? value : known[cents] = Measure([0, .. cents]);
        };
    }

    private static string KeyName(int fifthsFromC) =>
        new Note('C', 0, 4).Above(fifthsFromC, ChordFinder.Key(fifthsFromC)).ToString()[..^1];
}
