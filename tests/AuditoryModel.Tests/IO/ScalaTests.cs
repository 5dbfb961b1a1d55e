using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using CsCheck;

namespace AuditoryModel.Tests;

public class ScalaTests : Scratch
{
    [FactNeeding(Needs.SharedData)]
    public void Every_sample_scale_gives_the_listed_result()
    {
        var listed = Regex.Matches(
            File.ReadAllText(Sample("SOURCES.md")), @"\| (\S+\.scl) \| (?:(\d+) notes, last (\S+) c|error)");
        Assert.Equal(Directory.GetFiles(Sample(""), "*.scl", SearchOption.AllDirectories).Length, listed.Count);
        Assert.All(listed, row =>
        {
            if (!row.Groups[2].Success)
            {
                Assert.Matches(
                    @"^line \d+: ", Assert.Throws<BadInputException>(() => ScalaFile.Read(Sample(row.Groups[1].Value))).Message);
                return;
            }

            var tuning = ScalaFile.Read(Sample(row.Groups[1].Value));
            Assert.Equal($"{row.Groups[2]} {row.Groups[3]}", Invariant($"{tuning.Notes} {tuning.PeriodCents:F3}"));
        });
    }

    [FactNeeding(Needs.SharedData)]
    public void Every_sample_map_is_read_or_refused_by_Scalas_rules()
    {
        // The last two put an x on their reference key.
        string[] refused =
            [
                "blank-line.kbm",
                "empty-bad.kbm",
                "garbage-key.kbm",
                "mapping-whitekeys-from-59-a440.kbm",
                "mapping-whitekeysalt-from-59-a440.kbm",
            ];
        Assert.All(Directory.GetFiles(Sample(""), "*.kbm", SearchOption.AllDirectories), file =>
        {
            if (refused.Contains(Path.GetFileName(file)))
            {
                Assert.Matches(@"^line \d+: ", Assert.Throws<BadInputException>(() => KeyboardMapFile.Read(file)).Message);
                return;
            }

            var map = KeyboardMapFile.Read(file);
            Assert.Equal(map.ReferenceHz, new Keyboard(Temperaments.Equal(31), map).KeyHz(map.ReferenceKey));
        });
    }

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("31edo.scl", "31edo_meantone.kbm", 81, 880)]
    [InlineData("kbm-wrapping-7822/31edo2.scl", "kbm-wrapping-7822/31edo2-subset.kbm", 61, 418.2936581199)]
    [InlineData("kbm-wrapping-7822/31edo2.scl", "kbm-wrapping-7822/31edo2-subset-57.kbm", 61, 418.2936581199)]
    public void Keys_have_the_frequencies_that_Surge_tests_for(string scale, string map, int key, double hz) =>
        Assert.Equal(
            hz, Run.Json("temperament", "frequencies", Sample(scale), "--kbm", Sample(map))[key].Number("frequency_hz"), 1e-5);

    [Theory]
    [InlineData("! c\r\n\r\n 2 \r\n! c\r\n\t3/2 a fifth, 702.0\r\n2\r\n", "701.955 1200")]
    [InlineData("d\n4\n408.\n-5.0\n1/2\n.5 cents", "408 -5 -1200 0.5")]
    [InlineData("d\n2\n3 / 2 ! spaced\n3/1\n7/4\n", "701.955 1901.955")]
    [InlineData("d\n1\n55340232221128654848/36893488147419103232", "701.955")]
    [InlineData("no notes\n0\n", "")]
    public void Reads_what_Scala_allows(string text, string cents) =>
        Assert.Equal(
            Repository.Numbers(cents),
            ScalaFile.Read(Save("a.scl", text)).Degrees.Skip(1).Select(degree => Math.Round(degree.Cents, 3)));

    [Theory]
    [InlineData("iso-8859-1")]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void Reads_any_encoding_with_or_without_its_mark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] text = encoding.GetBytes("! x\nTempérament\n1\n2/1\n");
        Assert.Equal("Tempérament", ScalaFile.Read(Save("a.scl", text)).Description);
        Assert.Equal("Tempérament", ScalaFile.Read(Save("a.scl", [.. encoding.GetPreamble(), .. text])).Description);
    }

    [Theory]
    [InlineData("d\n2\n-3/2\n2/1", "line 3: both terms")]
    [InlineData("d\n2\n3/0\n2/1", "line 3: both terms")]
    [InlineData("d\n2\n3/2/1\n2/1", "line 3: '3/2/1' is not a pitch")]
    [InlineData("d\n2\n1.5/1\n2/1", "line 3: '1.5/1' is not a pitch")]
    [InlineData("d\n2\n701,955\n2/1", "line 3: '701,955' has a comma")]
    [InlineData("d\n2\n3:2\n2/1", "line 3: '3:2' is not a pitch")]
    [InlineData("d\n!\n3\n3/2\n2/1", "line 5: too few pitches")]
    [InlineData("d\n2000000000\n", "line 2: the number of notes is 2000000000, and the limits are 0 and 4096")]
    [InlineData("", "is empty")]
    public void An_error_names_the_line(string text, string message) =>
        Assert.StartsWith(
            message, Assert.Throws<BadInputException>(() => ScalaFile.Read(Save("a.scl", text))).Message,
            StringComparison.Ordinal);

    [Fact]
    public void Whole_cents_are_written_with_their_dot()
    {
        Run.Ok("temperament", "export", "equal", "-o", At("equal.scl"));
        Assert.Contains(" 700.0", File.ReadAllLines(At("equal.scl")));
        Assert.Equal(700, ScalaFile.Read(At("equal.scl")).CentsAt(7));
    }

    [Fact]
    public void Writing_then_reading_a_scale_is_the_identity()
    {
        var intervals = Gen.OneOf(
            Gen.Select(Gen.Double[-5, 5], Gen.Int[-30, 4], (digits, exponent) =>
                Interval.FromCents(digits * Math.Pow(10, exponent))),
            Gen.Int[-2400, 2400].Select(cents => Interval.FromCents(cents)),
            Gen.Select(Gen.Int[0, 90], Gen.Int[0, 140], (threes, twos) =>
                Interval.FromRatio(BigInteger.Pow(3, threes), BigInteger.One << twos)));
        Property.Holds(Gen.Select(Property.OneOf("", "12", "Grüße ♭, 3/2 !"), intervals.Array[0, 40]), 200, example =>
        {
            var tuning = new Tuning("t", example.Item1, example.Item2);
            var back = ScalaFile.Parse(ScalaFile.Format(tuning, "t.scl"), "t");
            Assert.Equal(tuning.Description, back.Description);
            Assert.Equal(tuning.Degrees, back.Degrees);
        });
    }

    [Fact]
    public void Writing_then_reading_a_map_is_the_identity() =>
        Property.Holds(
            Gen.Select(Gen.Int[-9, 40].Array[0, 24], Gen.Int[0, 127], Gen.Double[1, 2000], Gen.Int[-5, 50]), 200, example =>
            {
                var (degrees, key, hz, octave) = example;
                var map = new KeyboardMap
                {
                    Pattern = [.. degrees.Select((degree, index) => index > 0 && degree % 3 == 0 ? (int?)null : degree)],
                    FirstKey = key / 2,
                    MiddleKey = key,
                    ReferenceKey = key,
                    ReferenceHz = hz,
                    DegreesPerPattern = octave,
                };
                Assert.Equal(map, KeyboardMapFile.Parse(KeyboardMapFile.Format(map)));
            });

    [Fact]
    public void A_map_wraps_by_its_formal_octave_and_leaves_missing_entries_silent()
    {
        Assert.Equal(-2, KeyboardMapFile.Parse("4\n0\n127\n60\n60\n261.6\n7\n0\n2\n4\n5\n").Degree(59));
        Assert.Equal(-1, KeyboardMapFile.Parse("0\n0\n127\n60\n69\n440\n0\n").Degree(59));

        var keyboard = new Keyboard(Temperaments.Equal(4), KeyboardMapFile.Parse("4\n60\n68\n60\n60\n100\n4\n0\nx\n2\n"));
        Assert.Equal([100, null, 100 * Math.Sqrt(2), null, 200, 440], new[] { 60, 61, 62, 63, 64, 69 }.Select(keyboard.KeyHz));
    }

    private static string Sample(string name) => Repository.Shared($"data/formats/scala/{name}");
}
