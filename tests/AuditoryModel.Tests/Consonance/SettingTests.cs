namespace AuditoryModel.Tests;

public class SettingTests
{
    private static readonly Dictionary<string, Func<object>> Bad = new()
    {
        ["curve's A"] = () => Models.Sethares with { Curve = default },
        ["curve's B must be above"] = () => Models.Vassilakis with { Curve = new(3.5, 3.5, 0.021, 19) },
        ["curve's S1"] = () => Models.Sethares with { Curve = new(3.5, 5.75, double.NaN, 19) },
        ["curve's S2"] = () => Models.Sethares with { Curve = new(3.5, 5.75, 0, 0) },
        ["band factor"] = () => Models.Hutchinson with { Curve = default },
        ["band exponent"] = () => Models.Hutchinson with { Curve = HutchinsonCurve.Standard with { BandExponent = 2 } },
        ["curve's peak"] = () => Models.Marjieh with { Curve = HutchinsonCurve.Standard with { Peak = 0 } },
        ["curve's cutoff"] = () => Models.Marjieh with { Curve = HutchinsonCurve.Standard with { Cutoff = 0 } },
        ["the cutoff"] = () => Models.PlompLevelt with { Cutoff = 0 },
        ["intensity exponent"] = () => Models.Vassilakis with { IntensityExponent = double.NaN },
        ["depth exponent"] = () => Models.Vassilakis with { DepthExponent = -1 },
        ["slow beat boundary"] = () => Models.Marjieh with { SlowBeatBoundary = double.PositiveInfinity },
        ["slow beat liking"] = () => Models.Marjieh with { SlowBeatLiking = double.NaN },
        ["alpha must"] = () => Models.Bernini with { Alpha = 2 },
        ["alpha where"] = () => Models.Bernini with { AlphaLowerLouder = double.NaN },
        ["base tone"] = () => new Sweep(0),
        ["the base tone"] = () => new Sweep(440) with { BaseHz = double.NaN },
        ["start of the sweep"] = () => new Sweep(440) { FromCents = double.NaN },
        ["end of the sweep"] = () => new Sweep(440) { ToCents = double.PositiveInfinity },
        ["step"] = () => new Sweep(440) { StepCents = 0 },
        ["level"] = () => new Sweep(440) { Level = null! },
        ["timbre"] = () => new TriadIndex { Timbre = null! },
        ["model"] = () => new TriadIndex { Model = null! },
        ["repertoire"] = () => new TriadIndex { Repertoire = null! },
        ["spread"] = () => new DesignLimits { MaxSpread = double.NaN },
        ["fifth's error"] = () => new DesignLimits { MaxFifthErrorCents = double.NaN },
    };

    public static TheoryData<string> Names => [.. Bad.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_bad_setting_is_refused_by_name_where_it_is_set(string name) =>
        Assert.Contains(name, Assert.Throws<BadInputException>(Bad[name]).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("saw")]
    [InlineData("am:440,depth=0")]
    [InlineData("harmonics:5,ratio=0")]
    public void Settings_at_the_ends_of_their_ranges_give_numbers(string timbre)
    {
        Model[] models =
        [
            Models.Sethares with { Curve = new(0.001, 1000, 1e-6, 0) },
            Models.Hutchinson with { Curve = new(0.001, 0, 0.001, double.PositiveInfinity) },
            Models.Vassilakis with { IntensityExponent = 0, DepthExponent = 0 },
            Models.Vassilakis with { IntensityExponent = 10, DepthExponent = 100 },
            Models.Marjieh with { SlowBeatBoundary = 0, SlowBeatLiking = 0 },
            Models.Bernini with { Alpha = 0, AlphaLowerLouder = 1 },
        ];
        double[] values = Models.Measure(Sound.Of(Chord.Parse("A4 Bb4"), Timbre.Parse(timbre)), models);
        Assert.All(values, value => Assert.True(double.IsFinite(value)));
    }
}
