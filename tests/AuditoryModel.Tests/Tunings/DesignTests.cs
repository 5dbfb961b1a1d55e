using CsCheck;

namespace AuditoryModel.Tests;

public class DesignTests : Scratch
{
    private static readonly Tuning[] Catalogued = [.. Temperaments.All.Where(tuning => tuning.Notes == 12)];

    [Fact]
    public void At_Werckmeisters_spread_the_mean_reaches_0_3990_and_the_file_scores_the_same()
    {
        var designed = Run.Json("temperament", "design", "--max-spread", "0.01256", "-o", At("mine.scl"))[0];
        Assert.InRange(designed.Number("mean"), 0, 0.3990);
        Assert.InRange(designed.Number("spread"), 0, 0.01256);
        Assert.Equal(designed.ToString(), Run.Json("temperament", "rank", At("mine.scl"))[0].ToString());
    }

    [Fact]
    public void A_design_keeps_its_limits_and_is_never_worse_than_a_catalogued_tuning_that_does()
    {
        var cases = Gen.Select(
            Property.OneOf(0, 0.004, 0.02, 1), Property.OneOf(1.96, 4, 11, 50),
            Property.OneOf("vassilakis", "hutchinson", "harmonicity"));
        Property.Holds(cases, 6, example =>
        {
            var (spread, fifth, id) = example;
            var index = new TriadIndex { Model = Models.Find(id) };
            var designed = new TuningDesigner(index).Design(new() { MaxSpread = spread, MaxFifthErrorCents = fifth });
            Assert.True(Keeps(designed));
            Assert.All(Catalogued.Where(Keeps), known => Assert.True(Consonance(designed) >= Consonance(known) - 1e-9));

            double Consonance(Tuning tuning) => index.Model.Info.AsConsonance(index.Score(tuning).Mean);

            bool Keeps(Tuning tuning) => index.Score(tuning).Spread <= spread
                && Purity.Errors(tuning).All(error => error.Interval != "fifth" || Math.Abs(error.ErrorCents) <= fifth + 1e-6);
        });
    }

    [Fact]
    public void The_same_seed_gives_the_same_tuning_on_any_number_of_threads()
    {
        Assert.Equal(On(1), On(3));

        static IReadOnlyList<Interval> On(int threads)
        {
            using var cap = Cores.Limit(threads);
            return new TuningDesigner(new()).Design(new() { MaxSpread = 0.01, Seed = 5 }).Degrees;
        }
    }

    [Fact]
    public void For_two_chords_the_design_makes_them_pure_and_leaves_no_wolf_among_the_unused_notes()
    {
        var designed =
            new TuningDesigner(new() { Repertoire = Repertoire.OfPiece([([60, 64, 67], 1), ([64, 68, 71], 1)]) }).Design(new());
        Assert.Equal(386.314, designed.CentsAt(4), 0.01);
        Assert.Equal(701.955, designed.CentsAt(7), 0.01);
        Assert.Equal(2 * 386.314, designed.CentsAt(8), 0.01);
        Assert.All(Purity.Errors(designed).Where(error => error.Interval == "fifth"), error =>
            Assert.InRange(error.ErrorCents, -12, 6));
    }

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("bwv269.mid")]
    [InlineData("bwv347.mid")]
    [InlineData("bwv846-prelude.mid")]
    public void The_design_for_a_piece_beats_every_catalogued_tuning_on_it(string piece)
    {
        var index = new TriadIndex { Repertoire = MidiPiece.Read(Repository.Shared($"data/midi/{piece}")) };
        double designed = index.Score(new TuningDesigner(index).Design(new())).Mean;
        Assert.All(Catalogued, known => Assert.True(designed < index.Score(known).Mean));
    }
}
