using System.Globalization;
using System.Numerics;

namespace AuditoryModel;

/// <summary>The catalogue of temperaments, each built from its definition.</summary>
public static class Temperaments
{
    private static readonly double Fifth = Cents.FromRatio(1.5), Sixth = Cents.FromRatio(5.0 / 3);
    private static readonly double PythagoreanComma = 12 * Fifth - 7 * 1200, SyntonicComma = Cents.FromRatio(81.0 / 80);

    // By how much 19 pure major sixths exceed 14 octaves, and six of them a fourth.
    private static readonly double SixthComma = 19 * Sixth - 14 * 1200, FourthComma = 6 * Sixth - 4 * 1200 - (1200 - Fifth);

    /// <summary>Every named temperament.</summary>
    public static IReadOnlyList<Tuning> All { get; } =
    [
        new("equal", "Twelve equal semitones", Equal(12).Degrees.Skip(1)),
        new("just", "Five-limit just intonation, with B flat at 9/5",
            new[] { (16, 15), (9, 8), (6, 5), (5, 4), (4, 3), (45, 32), (3, 2), (8, 5), (5, 3), (9, 5), (15, 8), (2, 1) }
                .Select(ratio => Interval.FromRatio(ratio.Item1, ratio.Item2))),
        PureFifths("pythagorean", "Pure fifths from D flat to F sharp", flats: 5),
        PureFifths("sanfen-sunyi", "Eleven pure fifths upward from C", flats: 0),
        Fifths("meantone", "Quarter-comma meantone from D flat to F sharp", flats: 5, _ => -SyntonicComma / 4),
        Fifths("meantone-conventional", "Quarter-comma meantone from E flat to G sharp", flats: 3, _ => -SyntonicComma / 4),
        Fifths("werckmeister3", "Werckmeister III: C-G-D-A and B-F# narrowed by a quarter of the Pythagorean comma", flats: 0,
            from => from is 0 or 1 or 2 or 5 ? -PythagoreanComma / 4 : 0),
        Fifths("kirnberger2", "Kirnberger II: D-A-E narrowed by half the syntonic comma, and C#-Ab by the schisma", flats: 4,
            from => from is 2 or 3 ? -SyntonicComma / 2 : 0),
        Fifths("vallotti", "Vallotti: F-C-G-D-A-E-B narrowed by a sixth of the Pythagorean comma", flats: 1,
            from => from <= 4 ? -PythagoreanComma / 6 : 0),
        Sixths("li-p1", "Li's P1: 19 tones from pure major sixths, with the comma on the 18th", from =>
            from == 17 ? -SixthComma : 0),
        Sixths("li-p2", "Li's P2: 19 tones with a pure fourth and fifth on the tonic",
            from => from is >= 6 and <= 12 ? (2 * FourthComma - SixthComma) / 7 : -FourthComma / 6),
        Li("li-p3", "Li's P3: 19 tones with three pure fifths", -FourthComma / 6),

        // The paper does not state P4's parameter. This value was fitted to the errors that it quotes.
        Li("li-p4", "Li's P4: 19 tones with no fifth more than 9.4 cents narrow", -0.7497),
    ];

    /// <summary>The octave in equal steps.</summary>
    public static Tuning Equal(int notes)
    {
        BadInputException.Within(notes, 1, Limits.MaxTuningNotes, "the number of notes");
        return InOctave(Invariant($"{notes}edo"), Invariant($"{notes} equal divisions of the octave"),
            Enumerable.Range(1, notes - 1).Select(step => Interval.FromCents(1200.0 * step / notes)));
    }

    /// <summary>Li's 19-tone family (equation 4), in which nine major sixths are tempered by <paramref name="aCents"/>.</summary>
    public static Tuning Li(double aCents) =>
        Li(Invariant($"li:a={aCents}"), Invariant($"Li's 19-tone family with a = {aCents} cents"), aCents);

    /// <summary>The temperament with a catalogued name, <c>19edo</c> or <c>li:a=-1</c>; null if there is none.</summary>
    public static Tuning? Find(string name)
    {
        name = name.Trim().ToLowerInvariant();
        if (name.EndsWith("edo", StringComparison.Ordinal)
            && double.TryParse(name[..^3].TrimEnd('-'), NumberStyles.None, CultureInfo.InvariantCulture, out double notes))
        {
            return Equal((int)BadInputException.Within(notes, 1, Limits.MaxTuningNotes, "the number of notes"));
        }

        if (name.StartsWith("li:", StringComparison.Ordinal)
            && double.TryParse(name[3..].TrimStart('a', '='), NumberStyles.Float, CultureInfo.InvariantCulture, out double a))
        {
            return Li(a);
        }

        return All.FirstOrDefault(tuning => tuning.Name == name);
    }

    internal static Tuning InOctave(string name, string description, IEnumerable<Interval> degrees) =>
        new(name, description, degrees.OrderBy(degree => degree.Cents).Append(Interval.FromRatio(2, 1)));

    private static Tuning Li(string name, string description, double a)
    {
        BadInputException.Within(a, -100, 100, "Li's a", "cents");
        return Sixths(name, description, from => from is <= 6 or 12 or 18 ? a : -0.9 * a - SixthComma / 10);
    }

    private static Tuning PureFifths(string name, string description, int flats) =>
        InOctave(name, description, Enumerable.Range(-flats, 12).Where(place => place != 0).Select(place =>
        {
            BigInteger threes = BigInteger.Pow(3, Math.Abs(place)), twos = BigInteger.One << (int)(threes.GetBitLength() - 1);
            return place > 0 ? Interval.FromRatio(threes, twos) : Interval.FromRatio(2 * twos, threes);
        }));

    private static Tuning Fifths(string name, string description, int flats, Func<int, double> tempering) =>
        Chain(name, description, -flats, 12, from => Fifth + tempering(from));

    private static Tuning Sixths(string name, string description, Func<int, double> tempering) =>
        Chain(name, description, 0, 19, from => Sixth + tempering(from));

    /// <summary>A chain of notes numbered from C, each a generator above the one before, brought into one octave.</summary>
    private static Tuning Chain(string name, string description, int first, int count, Func<int, double> generatorAbove) =>
        InOctave(name, description, Enumerable.Range(first, count).Where(place => place != 0).Select(place =>
        {
            double cents = Math.Sign(place) * Enumerable.Range(Math.Min(0, place), Math.Abs(place)).Sum(generatorAbove);
            return Interval.FromCents(Math.Round(cents - 1200 * Math.Floor(cents / 1200), 9));
        }));
}
