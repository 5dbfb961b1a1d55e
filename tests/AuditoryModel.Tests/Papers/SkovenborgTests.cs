namespace AuditoryModel.Tests;

/// <summary>
/// What Skovenborg and Nielsen (2002) state. The two fifths were used in calibration; the rest was not fitted to directly.
/// </summary>
public class SkovenborgTests
{
    private static readonly double[] Semitones = [.. Enumerable.Range(0, 13).Select(step => 100.0 * step)];

    [Fact]
    public void The_just_fifth_scores_87_and_the_tempered_61()
    {
        Assert.Equal(87, Sc(701.955, Timbre.Saw), 0.5);
        Assert.Equal(61, Sc(700, Timbre.Saw), 0.5);
    }

    [Fact]
    public void Most_tempered_intervals_score_below_30() =>
        Assert.InRange(Semitones[1..^1].Count(cents => Sc(cents, Timbre.Saw) < 30), 6, 11);

    [Fact]
    public void Pure_tones_are_roughest_near_a_quarter_of_a_critical_band()
    {
        double roughest = Enumerable.Range(0, 31).Select(step => 10.0 * step).MinBy(cents => Sc(cents, Timbre.Sine));
        Assert.InRange(440 * (Cents.ToRatio(roughest) - 1) / 115, 0.2, 0.3);
    }

    [Fact]
    public void Harmonic_tones_span_about_twice_the_range_of_pure_tones()
    {
        Assert.InRange(Range(Timbre.Saw) / Range(Timbre.Sine), 1.5, 2.5);

        static double Range(Timbre timbre) =>
            Semitones.Max(cents => Sc(cents, timbre)) - Semitones.Min(cents => Sc(cents, timbre));
    }

    [Fact]
    public void Unlike_in_the_paper_the_pure_octave_scores_just_below_the_unison() =>
        Assert.InRange(Sc(0, Timbre.Sine) - Sc(1200, Timbre.Sine), 0, 3);

    [Fact]
    public void Equation_1_as_printed_keeps_tempered_intervals_far_above_30()
    {
        var literal = Models.SensoryConsonance with { Averaging = ChannelAveraging.Decibels };
        Assert.All(Semitones, cents => Assert.InRange(literal.Measure(Dyad(cents, Timbre.Saw)), 45, 110));
    }

    [Fact]
    public void The_pitch_of_all_four_kinds_of_stimulus_is_right()
    {
        var stimuli = SoundTable.Read(Path.Combine(Repository.Root, "stimuli", "skovenborg-pitch.csv"));
        Assert.Equal(4, stimuli.Select(row => row.Timbre.ToString()).Distinct().Count());
        Assert.All(stimuli, row =>
            Assert.InRange(Pitch.Of(row.ToSound()).FrequencyHz.CentsFrom(row.Chord.FrequenciesHz[0]), 0, 10));
    }

    [Theory]
    [InlineData(1200, 1900)]
    [InlineData(2800, 3300)]
    public void Figures_1_and_2_show_a_steady_fifth_and_a_tritone_that_beats_near_1_5_and_3_kHz(double lowHz, double highHz)
    {
        Assert.InRange(DeepestBeatDb(701.955), 0, 1);
        Assert.InRange(DeepestBeatDb(600), 6, 50);

        double DeepestBeatDb(double cents)
        {
            var cochleagram = Cochleagram.Of(Dyad(cents, Timbre.Saw));
            float[,] levels = cochleagram.ToArray();
            return cochleagram.ChannelsHz.Index().Where(channel => channel.Item > lowHz && channel.Item < highHz).Max(channel =>
            {
                float[] course = [.. Enumerable.Range(100, 800).Select(frame => levels[frame, channel.Index])];
                return course.Max() - course.Min();
            });
        }
    }

    private static Sound Dyad(double cents, Timbre timbre) => Sound.Of(Chord.FromHz(440, 440 * Cents.ToRatio(cents)), timbre);

    private static double Sc(double cents, Timbre timbre) => Dyad(cents, timbre).Sc();
}
