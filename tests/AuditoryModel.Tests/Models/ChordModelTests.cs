using CsCheck;

namespace AuditoryModel.Tests;

public class ChordModelTests
{
    private static readonly Model[] TwelveTone = [new Gill(), new RootAmbiguity(), new Huron(), new JohnsonLaird()];
    private static readonly Model[] OfNotes = [.. TwelveTone, new Stolzenburg(), new Bowling(), new HarmonicEntropy()];
    private static readonly Model[] OfSpectra = [new Milne(), new ComplexSonorousness(), new PureSonorousness()];
    private static readonly Model[] All = [.. OfNotes, .. OfSpectra];

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("gill", "keys")]
    [InlineData("gill", "midi")]
    [InlineData("root-ambiguity", "keys")]
    [InlineData("complex-sonorousness", "keys")]
    [InlineData("pure-sonorousness", "keys")]
    [InlineData("stolzenburg", "midi")]
    [InlineData("bowling", "midi")]
    [InlineData("huron", "keys")]
    [InlineData("johnson-laird", "keys")]
    public void Bowlings_chords_match_the_R_package_incon(string id, string pitches) =>
        Assert.All(Repository.SharedRows("reference/incon_expected.csv"), row =>
            AssertMatches(id, row.Number(id), Keys(Repository.Numbers(row[pitches]))));

    [FactNeeding(Needs.SharedData)]
    public void Milne_matches_incon_but_where_incon_counts_the_octave_as_a_second_pitch_class()
    {
        var model = new Milne();
        var differing = Repository.SharedRows("reference/incon_expected.csv")
            .Select(row => (Keys: Repository.Numbers(row["midi"]), Expected: row.Number("milne")))
            .Where(row => !(Math.Abs(model.Measure(Keys(row.Keys)) - row.Expected) <= 0.005))
            .ToList();
        Assert.Equal(23, differing.Count);
        Assert.All(differing, row =>
        {
            Assert.Equal(12, row.Keys[^1] - row.Keys[0], 0.001);

            // Just over half a cent off, the octave is a second pitch class here too.
            AssertMatches("milne", row.Expected, Keys([.. row.Keys[..^1], row.Keys[0] + 12.0051]));
        });
    }

    [Theory]
    [InlineData("gill", 0.4666667)]
    [InlineData("milne", 0.7021341)]
    [InlineData("root-ambiguity", 1.870829)]
    [InlineData("complex-sonorousness", 0.309965)]
    [InlineData("pure-sonorousness", 0.6157366)]
    [InlineData("stolzenburg", 2)]
    [InlineData("bowling", 62.36788)]
    [InlineData("huron", 2.22)]
    [InlineData("johnson-laird", 1)]
    public void C_major_matches_incon(string id, double expected) => AssertMatches(id, expected, Notes("C4 E4 G4"));

    [Theory]
    [InlineData("C4 G4", 3, 2)]
    [InlineData("C4 C#4", 16, 15)]
    [InlineData("C4 F#4", 7, 5)]
    [InlineData("C4 E5", 5, 2)]
    public void Gill_follows_the_papers_formula_for_dyads(string chord, double x, double y) =>
        Assert.Equal((x + y - 1) / (x * y), new Gill().Measure(Notes(chord)), 1e-12);

    // From the npm package harmonic-entropy 0.2.1 with series 'tenney', a = 1 and res = 1.
    [Theory]
    [InlineData(10_000, 0.01, 0, 2.465362)]
    [InlineData(10_000, 0.01, 50, 4.805703)]
    [InlineData(10_000, 0.01, 386, 4.484572)]
    [InlineData(10_000, 0.01, 600, 4.581704)]
    [InlineData(10_000, 0.01, 702, 4.121855)]
    [InlineData(10_000, 0.01, 1200, 3.324185)]
    [InlineData(10_000, 0.01, 1902, 3.689637)]
    [InlineData(1000, 0.015, 100, 3.096916)]
    [InlineData(1000, 0.015, 702, 2.046712)]
    public void Harmonic_entropy_matches_the_npm_package(int mostProduct, double spread, double cents, double expected)
    {
        var model = new HarmonicEntropy { MostProduct = mostProduct, SpreadCents = Cents.FromRatio(1 + spread) };
        Assert.Equal(expected, model.Measure(Dyad(cents)), 0.001);
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(3, 2)]
    [InlineData(4, 3)]
    [InlineData(5, 3)]
    [InlineData(5, 4)]
    public void Harmonic_entropy_has_a_minimum_within_a_cent_of_a_simple_ratio(double numerator, double denominator)
    {
        var model = new HarmonicEntropy();
        double just = Cents.FromRatio(numerator / denominator);
        Assert.InRange(Enumerable.Range(-100, 201).MinBy(tenths => model.Measure(Dyad(just + tenths / 10.0))), -10, 10);
    }

    [Fact]
    public void Harmonic_entropy_of_a_chord_is_the_mean_over_its_dyads()
    {
        var model = new HarmonicEntropy();
        double sum = model.Measure(Dyad(300)) + model.Measure(Dyad(400)) + model.Measure(Dyad(700));
        Assert.Equal(sum / 3, model.Measure(Notes("G4 C4 E4")), 1e-9);
    }

    [Theory]
    [InlineData("C4 E4 G4 Bb4", new[] { 0, 386.3, 702, 968.8 })]
    [InlineData("C4 G4", new[] { 0, 737.6 })]
    public void Semitones_are_counted_from_the_bass_at_any_pitch(string written, double[] cents)
    {
        var tuned = Sound.Of(Chord.FromHz([.. cents.Select(size => 427.5 * Cents.ToRatio(size))]), Timbre.Sine);
        Assert.Equal(Models.Measure(Notes(written), TwelveTone), Models.Measure(tuned, TwelveTone));
    }

    [Fact]
    public void A_model_has_no_value_without_what_it_needs()
    {
        Assert.All(TwelveTone, model => Assert.Equal(double.NaN, Read(model, Dyad(350))));
        Assert.All(OfNotes, model => Assert.Equal(double.NaN, Read(model, Sound.Of([new(440, 1), new(660, 1)]))));
        Assert.Equal(double.NaN, Read(new Bowling(), Notes("C4")));
        Assert.Equal(double.NaN, Read(new HarmonicEntropy(), Notes("C4")));
        Assert.All(OfSpectra, model => Assert.Equal(0, model.Read(new PartialSet(0))));
    }

    [Fact]
    public void A_repeated_note_counts_once() => Assert.All(
        All.Where(model => model is not (HarmonicEntropy or Sonorousness)),
        model => Assert.Equal(model.Measure(Notes("C4 E4 G4")), model.Measure(Notes("G4 E4 C4 E4"))));

    [Fact]
    public void Any_chord_of_whole_semitones_has_a_value() => Property.Holds(Gen.Int[0, 136].Array[2, 256], 8, keys =>
    {
        var chord = Chord.FromHz([.. keys.Select(key => 8 * Cents.ToRatio(100 * key))]);
        Assert.All(Models.Measure(Sound.Of(chord, Timbre.Sine), All), value => Assert.True(double.IsFinite(value)));
    });

    [Fact]
    public void Settings_at_the_ends_of_their_ranges_give_numbers()
    {
        Model[] models =
        [
            new Stolzenburg { Tolerance = 0.001 }, new Stolzenburg { Tolerance = 0.1 }, new Milne { SpreadCents = 1 },
            new HarmonicEntropy { MostProduct = 100, SpreadCents = 1 }, new PureSonorousness { StrongestDb = 0 },
        ];
        var chord = Chord.FromHz([.. Enumerable.Range(0, 256).Select(t => 8 * Math.Pow(2700, Math.Sqrt(t / 255.0)))]);
        Assert.All(Models.Measure(Sound.Of(chord, Timbre.Sine), models), value => Assert.True(double.IsFinite(value)));
        Assert.Throws<BadInputException>(() => new Stolzenburg { Tolerance = 0 });
        Assert.Throws<BadInputException>(() => new Huron { ToleranceCents = 50 });
        Assert.Throws<BadInputException>(() => new HarmonicEntropy { MostProduct = int.MaxValue });
    }

    [Fact]
    public void Reading_allocates_nothing_once_warm() => Assert.All(All, model =>
    {
        var partials = PartialSet.Of(Notes("G4 C4 E4").Tones!, Level.Default);
        Func<double> read = model.Input is NotesInput ? () => model.Read(partials.FundamentalsHz!) : () => model.Read(partials);
        read();
        long before = GC.GetAllocatedBytesForCurrentThread();
        read();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    });

    [Theory]
    [InlineData("C4 E4 G4")]
    [InlineData("G3 B3 D4 F4")]
    [InlineData("A4 Bb4")]
    public void Audio_is_within_5_percent_of_notes(string chord) => Assert.All(
        OfSpectra, model => Assert.Equal(1, model.Measure(Notes(chord).AsRecording()) / model.Measure(Notes(chord)), 0.05));

    private static Sound Notes(string chord) => Sound.Of(Chord.Parse(chord), Timbre.Harmonics(11));

    private static Sound Keys(double[] keys) =>
        Sound.Of(Chord.FromHz([.. keys.Select(key => 440 * Cents.ToRatio(100 * (key - 69)))]), Timbre.Harmonics(11));

    private static Sound Dyad(double cents) => Sound.Of(Chord.FromHz(220, 220 * Cents.ToRatio(cents)), Timbre.Sine);

    private static double Read(Model model, Sound sound) => model.Input.Measure(sound, [model])[0];

    private static void AssertMatches(string id, double expected, Sound sound) => Assert.Equal(
        expected, All.Single(model => model.Info.Id == id).Measure(sound),
        id == "milne" ? 0.005 : 5e-5 * Math.Abs(expected) + 1e-12);
}
